// With the argument "pino", the same app runs on pino.
import log from "@emitlog/log";
import { requestContext } from "@emitlog/log-adapters/fastify";
import { asPino } from "@emitlog/log-adapters/pino";
import { addContext, requestHeaders } from "@emitlog/log-node/context";
import Fastify, { type FastifyBaseLogger } from "fastify";
import { pino } from "pino";
import "./start.js";
import { save } from "./store.js";

const ours = asPino(log.get("http").notice);
const loggerInstance: FastifyBaseLogger = process.argv[2] === "pino" ? pino({ base: null }) : ours;
const app = Fastify({ loggerInstance, requestIdHeader: "x-request-id" });
app.register(requestContext, {
  responseHeader: "x-request-id",
  contextLevel: ({ headers }) => headers["x-debug"] && "debug",
});

app.addContentTypeParser("text/csv", (_, body, done) => {
  body.resume().on("end", () => (log.get("parser").notice("parsed"), done(null, {})));
});
app.post<{ Body: { id: string } }>("/orders", async ({ body, headers }, reply) => {
  await save(body.id, headers);
  return reply.code(201).send("ok");
});
app.register(async (scope) => scope.get("/orders/:id", () => "ok"), { prefix: "/shops/:shop" });
app.get("/headers", () => requestHeaders());
app.get("/detail", ({ id }) => (log.get("db").debug("detail for %s", id), "ok"));
app.get("/user-id", ({ log: requestLog }) => {
  (requestLog as typeof ours).setBindings({ plan: "pro" });
  addContext({ userId: 7 });
  return "ok";
});
app.get("/fail", () => Promise.reject(Object.assign(new Error("broken"), { code: "E_BROKEN" })));
app.get("/quiet", { logLevel: "warn" }, (request) => (request.log.warn("only this"), "ok"));
app.get("/loud", { logLevel: "debug" }, (request) => (request.log.debug("%d rows", 3), "ok"));
app.register(
  async (scope) =>
    scope.get("/user", (request) => (request.log.info({ user: { id: 7, pin: 1 } }, "seen"), "ok")),
  { logSerializers: { user: ({ id }: { id: number }) => `user ${id}` } } as object,
);
await app.listen({ port: 0, host: "127.0.0.1" });
