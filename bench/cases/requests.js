// A server's lines: each request gets a new context or child, and logs three lines in it.
import { randomUUID } from "node:crypto";
import { openLogTapeFile, openPinoFile, openWinstonFile } from "./peer-files.js";
import { file, timeLines } from "./time-lines.js";

const [peer, scenario] = process.argv.slice(2);

const REQUESTS = 100_000;
const LINES_EACH = 3;

const service = { service: "shop", env: "production", version: "1.42.0", region: "eu-west-1" };
// As flat strings, which is how a header's value arrives.
const ids = Array.from({ length: 1000 }, () => Buffer.from(randomUUID()).toString());
const addsContext = scenario.endsWith("addContext");
const hasSecrets = scenario.endsWith("commonSecrets");

const request = (index) => ({ requestId: ids[index % 1000], userId: index, route: "/orders" });
const received = () => ({ method: "POST", path: "/orders" });
const order = hasSecrets
  ? (index) => ({
      user: { id: index, name: "Ada", password: "hunter2" },
      headers: { host: "shop.example", authorization: "Bearer abc.def" },
    })
  : (index) => ({ orderId: index, user: "ada", total: 19.99, paid: true });
const completed = (index) => ({ status: 201, durationMs: (index % 5000) / 100 });

const withChildren = (root) => (index) => {
  const logger = root.child(request(index));
  logger.info(received(), "request received");
  if (addsContext) logger.setBindings({ plan: "pro" });
  logger.info(order(index), "order saved");
  logger.info(completed(index), "request completed");
};

async function emitlog(buffer) {
  const { default: logNode } = await import("@emitlog/log-node");
  const { addContext, withContext } = await import("@emitlog/log-node/context");
  const { asPino } = await import("@emitlog/log-adapters/pino");
  const { commonSecrets } = await import("@emitlog/log/redact");
  const options = { format: "json", level: "info", destination: file, fields: service, buffer };
  const writer = logNode({ ...options, redact: hasSecrets ? commonSecrets : undefined });
  const logger = (await import("@emitlog/log")).default.get("shop");
  const inContext = (index) =>
    withContext(request(index), () => {
      logger.info("request received", received());
      if (addsContext) addContext({ plan: "pro" });
      logger.info("order saved", order(index));
      logger.info("request completed", completed(index));
    });
  return [
    scenario.startsWith("asPino") ? withChildren(asPino(logger)) : inContext,
    () => writer.close(),
  ];
}

// No pid or hostname, and its default numeric time. The child is passed by hand, which costs nothing.
async function pino() {
  const [destination, finish] = await openPinoFile(peer);
  const redact = hasSecrets ? { redact: ["user.password", "headers.authorization"] } : {};
  const options = { base: { name: "shop", ...service }, ...redact };
  return [withChildren((await import("pino")).default(options, destination)), finish];
}

/** winston and LogTape take the message first. Each is given its child by hand too. */
const withMessageFirst = (createChild) => (index) => {
  const logger = createChild(request(index));
  logger.info("request received", received());
  logger.info("order saved", order(index));
  logger.info("request completed", completed(index));
};

async function winston() {
  const [root, finish] = await openWinstonFile({ defaultMeta: { name: "shop", ...service } });
  return [withMessageFirst((fields) => root.child(fields)), finish];
}

async function LogTape() {
  const [logger, finish] = await openLogTapeFile(peer);
  const root = logger.with(service);
  return [withMessageFirst((fields) => root.with(fields)), finish];
}

const peers = { emitlog: () => emitlog(peer.endsWith("buffered")), pino, winston, LogTape };
const [handle, finish] = await peers[peer.split(" ")[0]]();
console.log(await timeLines(handle, finish, REQUESTS, { linesEach: LINES_EACH }));
