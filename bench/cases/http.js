// Seconds for each request to a `node:http` server that writes its JSON line to a file.
import { execFile } from "node:child_process";
import { once } from "node:events";
import { createServer } from "node:http";
import { promisify } from "node:util";
import { casePath } from "../measure.js";
import { countLines, file } from "./time-lines.js";

async function emitlog(buffer) {
  const writer = (await import("@emitlog/log-node")).default({
    format: "json",
    destination: file,
    buffer,
  });
  const { requestLogger } = await import("@emitlog/log-node/http");
  return [
    requestLogger((await import("@emitlog/log")).default.get("http").notice),
    () => writer.close(),
  ];
}

async function pinoHttp(options, isTrimmed = true) {
  const destination = (await import("pino")).default.destination({
    dest: file,
    sync: true,
    ...options,
  });
  // The same few fields as ours, in place of all headers.
  const serializers = {
    req: ({ id, method, url }) => ({ id, method, url }),
    res: ({ statusCode }) => ({ statusCode }),
  };
  const middleware = (await import("pino-http")).default(
    isTrimmed ? { base: null, serializers, wrapSerializers: false } : {},
    destination,
  );
  return [middleware, () => destination.flushSync()];
}

const peers = {
  none: () => [(_, __, next) => next()],
  requestLogger: () => emitlog(false),
  "requestLogger buffered": () => emitlog(true),
  "pino-http defaults": () => pinoHttp({}, false),
  "pino-http": () => pinoHttp(),
  "pino-http batched": () => pinoHttp({ minLength: 8192 }),
};

const [middleware, finish] = await peers[process.argv[2]]();
const [WARM_UP, COUNT] = [20_000, 60_000];
let [served, start] = [0, 0];
const server = createServer((request, response) => {
  if (++served === WARM_UP) start = performance.now();
  middleware(request, response, () => response.end("ok"));
}).listen(0, "127.0.0.1");
await once(server, "listening");

await promisify(execFile)(
  process.execPath,
  [casePath("http-client.js"), server.address().port, WARM_UP + COUNT],
  { timeout: 120_000 },
);
await finish?.();
const seconds = (performance.now() - start) / 1000;
server.close();
if (finish && countLines() !== WARM_UP + COUNT)
  throw new Error(`Only ${countLines()} lines were written`);
console.log(seconds / COUNT);
