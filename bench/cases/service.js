// One scenario of a service's JSON lines: always with four writer fields, and three of a request.
import { trace } from "@opentelemetry/api";
import { AsyncLocalStorage } from "node:async_hooks";
import { openPinoFile } from "./peer-files.js";
import { file, timeLines } from "./time-lines.js";

const [peer, scenario, format = "json"] = process.argv.slice(2);

const service = { service: "shop", env: "production", version: "1.42.0", region: "eu-west-1" };
const request = {
  requestId: "c6af9ac6-7b61-11e6-9a41-93e812345678",
  userId: 4711,
  route: "/orders",
};
const flat = (index) => ({ orderId: index, user: "ada", total: 19.99, paid: true });
const nested = (index) => ({
  user: { id: index, name: "Ada", password: "hunter2" },
  headers: { host: "shop.example", accept: "application/json", authorization: "Bearer abc.def" },
});
const rows = Array.from({ length: 40 }, (_, n) => ({
  id: 1000 + n,
  sku: `sku-${20_000 + n}`,
  name: `Green tea ${n}`,
  price: (999 + 25 * n) / 100,
  inStock: n % 3 > 0,
}));
const cause = new Error("connection refused");
const error = Object.assign(new Error("could not reach the store", { cause }), { code: "E_STORE" });

let received = 0;
const receive = (record) => void (record && received++);

/** What is logged, and how each logger is set up for it. */
const { value, ours, pino, count } = {
  flat: { value: flat },
  redacted: {
    value: nested,
    ours: () => ({ redact: ["password", "authorization"] }),
    pino: { redact: ["user.password", "headers.authorization"] },
  },
  "in a span": {
    value: flat,
    ours: async () => ({ transform: (await import("@emitlog/log-node/otel")).traceFields }),
    pino: {
      mixin() {
        const { traceId, spanId } = trace.getActiveSpan().spanContext();
        return { trace_id: traceId, span_id: spanId };
      },
    },
  },
  "to a function": { value: flat, ours: () => ({ outputs: [receive] }) },
  "3 kB": { value: (index) => ({ page: index, rows }), count: 30_000 },
  error: { value: () => error, count: 100_000 },
  printf: {},
  // More calls, or compiling the path of the 201 lines at the end would be much of the time.
  history: { ours: () => ({ history: 200 }), count: 2_000_000 },
}[scenario];

async function emitlog(buffer) {
  const { default: logNode } = await import("@emitlog/log-node");
  const { withContext } = await import("@emitlog/log-node/context");
  const options = { format, level: "info", destination: file, fields: service, buffer };
  const writer = logNode({ ...options, ...(await ours?.()) });
  const logger = (await import("@emitlog/log")).default.get("shop");
  const printf = scenario === "history" ? logger.debug : logger.info;
  // The error is logged at `info`, as for pino. An `error` line would also flush the buffer.
  const write = value
    ? (index) => logger.info("order received", value(index))
    : (index) => printf("fetched %d rows from %s", index, "orders");
  const finish = () => {
    if (scenario === "history") logger.error("failed");
    return writer.close();
  };
  return withContext(request, () => time(write, finish));
}

// No pid or hostname, and its default numeric time. The request's child is made once.
async function withPino() {
  const [destination, finish] =
    scenario === "to a function"
      ? [{ write: (line) => receive(JSON.parse(line)) }]
      : await openPinoFile(peer);
  const root = (await import("pino")).default(
    { base: { name: "shop", ...service }, ...pino },
    destination,
  );
  const loggers = new AsyncLocalStorage();
  const write = (index) => loggers.getStore().info(value(index), "order received");
  return loggers.run(root.child(request), () => time(write, finish));
}

async function time(write, finish) {
  const counting = {
    "to a function": { countWritten: () => received },
    // The last 200, and the error.
    history: { expected: 201 },
  }[scenario];
  const run = () => timeLines(write, finish, count, counting);
  if (scenario !== "in a span") return run();
  new (await import("@opentelemetry/sdk-trace-node")).NodeTracerProvider().register();
  return trace.getTracer("bench").startActiveSpan("order", run);
}

console.log(await (peer.startsWith("pino") ? withPino() : emitlog(peer.endsWith("buffered"))));
