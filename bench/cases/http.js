// Seconds for each request to a `node:http` server that writes its JSON line to a file.
import { once } from "node:events";
import { createServer } from "node:http";
import { file } from "./time-lines.js";
import { timeRequests } from "./time-requests.js";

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
const server = createServer((request, response) =>
  middleware(request, response, () => response.end("ok")),
);
await once(server.listen(0, "127.0.0.1"), "listening");
console.log(await timeRequests(server, finish, finish ? 1 : 0));
