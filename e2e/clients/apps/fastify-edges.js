// Requests that Fastify reports only to its own logger. They are injected, as an app's tests do.
import log from "emitlog";
import { requestLogger } from "emitlog/adapters/fastify";
import logService from "emitlog/node/service";
import Fastify from "fastify";
import { Readable } from "node:stream";
import { setTimeout as sleep } from "node:timers/promises";

logService();

async function* tear() {
  yield "start";
  await sleep(10);
  throw new Error("torn");
}

const fail = (message) => () => Promise.reject(new Error(message));

const app = Fastify({ genReqId: ({ url }) => `own${url}` });
app.register(process.argv[2] ? requestLogger(log.notice) : requestLogger());
app.get("/late", (_, reply) => (reply.send("ok"), sleep(20).then(fail("late"))));
app.get("/handler", { errorHandler: fail("second") }, fail("first"));
app.get("/stream", (_, reply) => reply.send(Readable.from(tear())));
app.get("/warns", async (_, reply) => (reply.log.warn({ err: new Error("handled") }), "ok"));

for (const url of ["/late", "/handler", "/stream", "/warns"]) {
  await app.inject(url).catch(() => {});
  await sleep(100);
}
