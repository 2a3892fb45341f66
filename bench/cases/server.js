// Microseconds of CPU time for each request to a `node:http` server. Its requests overlap and await, and each
// gets a UUID, a context that reaches a library, two lines of that library's and a final record, all on a pipe.
// With the argument `debug`, each also makes four hidden calls with fields.
import { AsyncLocalStorage } from "node:async_hooks";
import { execFileSync, spawn } from "node:child_process";
import { randomUUID } from "node:crypto";
import { once } from "node:events";
import { closeSync, writeSync } from "node:fs";
import { createServer } from "node:http";
import { text } from "node:stream/consumers";
import { setImmediate as nextTurn } from "node:timers/promises";
import { file, redirect } from "./time-lines.js";
import { timeRequests } from "./time-requests.js";
import { readCpuTime } from "./turns.js";

const { default: log } = await import("@emitlog/log");
const { requestLogger } = await import("@emitlog/log-node/http");
const { commonSecrets } = await import("@emitlog/log/redact");

function onEmitlog(writer, middleware) {
  const store = log.get("store");
  return {
    middleware,
    write: (message, fields) => store.info(message, fields),
    debug: (message, fields) => store.debug(message, fields),
    finish: () => writer.close(),
  };
}

async function emitlog(buffer) {
  const options = { level: "info", format: "json", destination: "stdout", buffer };
  const writer = (await import("@emitlog/log-node")).default(options);
  return onEmitlog(writer, requestLogger(log.get("http")));
}

async function service() {
  const writer = (await import("@emitlog/log-node/service")).default({ name: "shop" });
  return onEmitlog(writer, requestLogger());
}

const base = { service: "shop" };
const secretKeys = [...new Set(commonSecrets.map((rule) => rule.replace(/[*~?]/g, "")))];
// Our rules hold at any depth, and in any spelling. pino's paths cannot, so these are the nearest that are of use.
const redact = secretKeys.flatMap((key) => [key, `*.${key}`]);

async function onPino(minLength, createMiddleware, options) {
  const { default: pino } = await import("pino");
  const destination = pino.destination({ dest: 1, sync: true, minLength });
  const storage = new AsyncLocalStorage();
  return {
    middleware: await createMiddleware(pino({ base: null, ...options }, destination), storage),
    write: (message, fields) => storage.getStore().info(fields, message),
    debug: (message, fields) => storage.getStore().debug(fields, message),
    finish: () => destination.flushSync(),
  };
}

const lean = (root, storage) => (request, response, next) => {
  const start = performance.now();
  const logger = root.child({ requestId: request.headers["x-request-id"] ?? randomUUID() });
  response.on("close", () => {
    const { method, url } = request;
    const [path, status] = [url.split("?", 1)[0], response.statusCode];
    const durationMs = Math.round((performance.now() - start) * 1000) / 1000;
    logger.info({ method, path, status, durationMs }, `${method} ${path} ${status}`);
  });
  storage.run(logger, next);
};

async function pinoHttp(logger, storage) {
  const middleware = (await import("pino-http")).default({
    logger,
    genReqId: (request) => request.headers["x-request-id"] ?? randomUUID(),
    // The same few fields as ours, in place of all headers on every line.
    quietReqLogger: true,
    wrapSerializers: false,
    serializers: {
      req: ({ method, url }) => ({ method, url }),
      res: ({ statusCode }) => ({ statusCode }),
    },
  });
  return (request, response, next) =>
    middleware(request, response, () => storage.run(request.log, next));
}

const peers = {
  none: () => ({ middleware: (_, __, next) => next(), write() {}, debug() {} }),
  emitlog: () => emitlog(false),
  "emitlog buffered": () => emitlog(true),
  logService: service,
  "lean pino": () => onPino(0, lean),
  "lean pino batched": () => onPino(8192, lean),
  "pino-http": () => onPino(0, pinoHttp),
  "pino-http batched": () => onPino(8192, pinoHttp),
  "pino-http, no redact": () => onPino(0, pinoHttp, { base }),
  "pino-http, redact at the top": () => onPino(0, pinoHttp, { base, redact: secretKeys }),
  "pino-http, redact": () => onPino(0, pinoHttp, { base, redact }),
};

execFileSync("mkfifo", [file]);
const reader = spawn("sh", ["-c", 'wc -l < "$0"', file], { stdio: ["ignore", "pipe", "inherit"] });
redirect(1);

const { middleware, write, debug, finish } = await peers[process.argv[2]]();
const hasDebug = process.argv[3] === "debug";
let orders = 0;
async function handle(response) {
  const id = ++orders;
  write("loading the order", { id, table: "orders" });
  if (hasDebug) {
    debug("cache miss", { key: `order:${id}`, ttl: 60 });
    debug("query", { sql: "select * from orders where id = $1", pool: "main" });
  }
  await nextTurn();
  if (hasDebug) {
    debug("rows read", { count: 1, durationMs: 1.25 });
    debug("cache filled", { key: `order:${id}`, bytes: 412 });
  }
  write("order loaded", { id, total: 19.99, isPaid: true });
  await null;
  response.end("ok");
}

const server = createServer((request, response) =>
  middleware(request, response, () => handle(response)),
);
await once(server.listen(0, "127.0.0.1"), "listening");
const countWritten = async () => (closeSync(1), Number(await text(reader.stdout)));
const seconds = await timeRequests(server, finish, finish ? 3 : 0, {
  countWritten,
  readTime: readCpuTime,
});
writeSync(3, `${seconds * 1e6}`);
