// Seconds for each request to a Fastify app, which logs two lines of its own and one of the route's.
import { createRequire } from "node:module";
import { openPinoFile } from "./peer-files.js";
import { file } from "./time-lines.js";
import { timeRequests } from "./time-requests.js";

const Fastify = createRequire(new URL("../on-demand/", import.meta.url))("fastify");
const peer = process.argv[2];

async function emitlog() {
  const { default: logNode } = await import("@emitlog/log-node");
  const writer = logNode({ format: "json", destination: file, buffer: peer.includes("buffered") });
  const { asPino } = await import("@emitlog/log-adapters/pino");
  return [asPino((await import("@emitlog/log")).default.get("http").notice), () => writer.close()];
}

async function pino() {
  const [destination, finish] = await openPinoFile(peer);
  return [(await import("pino")).default({ base: { name: "http" } }, destination), finish];
}

const [loggerInstance, finish] = await (peer.startsWith("pino") ? pino() : emitlog());
const app = Fastify({ loggerInstance });
if (peer.endsWith("with requestContext"))
  app.register((await import("@emitlog/log-adapters/fastify")).requestContext);
app.get("/orders", (request, reply) => {
  request.log.info({ orderId: 7, user: "ada", total: 19.99 }, "order found");
  reply.send("ok");
});
await app.listen({ port: 0, host: "127.0.0.1" });
// So that the line about listening is counted as an earlier one.
await new Promise((resolve) => loggerInstance.flush(resolve));
console.log(await timeRequests(app.server, finish, 3));
