// One scenario of JSON lines to a file, by one logger.
import { openSync, readFileSync, truncateSync, writeSync } from "node:fs";
import { openLogTapeFile, openPinoFile, openWinstonFile } from "./peer-files.js";
import { file, timeLines } from "./time-lines.js";

const [peer, scenario] = process.argv.slice(2);

const error = Object.assign(new Error("connection refused"), { code: "ECONNREFUSED" });
const flat = (index) => ({
  orderId: index,
  user: "ada",
  total: 19.99,
  paid: true,
  currency: "EUR",
});
const nested = (index) => ({
  order: {
    id: index,
    customer: { name: "Ada", tier: 2 },
    items: [
      { sku: "a-1", count: 2 },
      { sku: "b-7", count: 1 },
    ],
  },
});
const request = { requestId: "9f2c4e1a", route: "/orders" };

/** The scenarios, given how a logger spells what differs between loggers. */
function scenarios(logger, { child, withFields, printf, withError }) {
  const scoped = child(request);
  return {
    plain: () => logger.info("order received"),
    printf: printf ?? ((index) => logger.info("fetched %d rows from %s", index, "orders")),
    flat: (index) => withFields("order received", flat(index)),
    nested: (index) => withFields("order received", nested(index)),
    error: withError,
    scoped: () => scoped.info("order received"),
    "new scope": (index) => child({ requestId: index }).info("order received"),
  }[scenario];
}

async function emitlog(options) {
  const writer = (await import("@emitlog/log-node")).default({
    format: "json",
    level: "info",
    destination: file,
    ...options,
  });
  const logger = (await import("@emitlog/log")).default.get("shop");
  const write = scenarios(logger, {
    child: (fields) => logger.with(fields),
    withFields: (message, fields) => logger.info(message, fields),
    // At `info`, as for the peers. An `error` line would also flush the buffer.
    withError: () => logger.info("could not save", error),
  });
  return [write, () => writer.close()];
}

// No pid or hostname, and its default numeric time: pino's fastest line that has a name.
async function pino() {
  const { default: createPino } = await import("pino");
  const [destination, finish] = await openPinoFile(peer);
  const logger = createPino({ base: { name: "shop" } }, destination);
  const write = scenarios(logger, {
    child: (fields) => logger.child(fields),
    withFields: (message, fields) => logger.info(fields, message),
    withError: () => logger.info(error, "could not save"),
  });
  return [write, finish];
}

const peers = {
  emitlog: () => emitlog(),
  "emitlog buffered": () => emitlog({ buffer: true }),
  "emitlog redacting": () => emitlog({ buffer: true, redact: ["password", "order.card.number"] }),
  "emitlog matching": () => emitlog({ buffer: true, redact: [/\b\d{16}\b/] }),
  "emitlog in context": () => emitlog({ buffer: true }),
  "pino sync": pino,
  "pino async": pino,
  "pino sync batched": pino,

  async writeSync() {
    const [write, close] = await emitlog();
    write(10_000);
    await close();
    const line = readFileSync(file);
    truncateSync(file);
    const descriptor = openSync(file, "a");
    return [() => writeSync(descriptor, line)];
  },

  async LogTape() {
    const [logger, finish] = await openLogTapeFile(peer);
    const write = scenarios(logger, {
      child: (fields) => logger.with(fields),
      withFields: (message, fields) => logger.info(message, fields),
      printf: (index) => logger.info`fetched ${index} rows from ${"orders"}`,
      withError: () => logger.info("could not save", { error }),
    });
    return [write, finish];
  },

  async winston() {
    const [logger, finish] = await openWinstonFile({ hasPlaceholders: scenario === "printf" });
    const write = scenarios(logger, {
      child: (fields) => logger.child(fields),
      withFields: (message, fields) => logger.info(message, fields),
      withError: () => logger.info("could not save", error),
    });
    return [write, finish];
  },
};

const [write, finish] = await peers[peer]();
const run = () => timeLines(write, finish);
const { withContext } = await import("@emitlog/log-node/context");
console.log(await (peer.endsWith("context") ? withContext(request, run) : run()));
