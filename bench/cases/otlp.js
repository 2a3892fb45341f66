// Records to an OTLP server in another process. With "load" it gives the milliseconds to load and start,
// and with "steady" the percentage that is lost at 10,000 records a second when each reply takes 100 ms.
import { fork } from "node:child_process";
import { once } from "node:events";
import { createRequire } from "node:module";
import { setTimeout } from "node:timers/promises";
import { casePath } from "../measure.js";
import { startClock, TURNS } from "./turns.js";

const [peer, protocol, task] = process.argv.slice(2);
const require = createRequire(import.meta.url);
const requireSdk = createRequire(new URL("../on-demand/", import.meta.url));

// Each burst fits the SDK's default queue, and is flushed, so that neither side drops a record.
const [BURST, WARM_UP, COUNT] = [2048, 50, 160];

const server = fork(casePath("otlp-server.js"), [task === "steady" ? "100" : "0"]);
const url = `http://127.0.0.1:${(await once(server, "message"))[0]}/v1/logs`;

function logTo(output) {
  const writer = require("@emitlog/log-node")({ outputs: [output] });
  const logger = require("@emitlog/log").get("shop").notice;
  return [(fields) => logger("order saved", fields), () => writer.flush()];
}

function sdk() {
  const { BatchLogRecordProcessor, LoggerProvider } = requireSdk("@opentelemetry/sdk-logs");
  const { OTLPLogExporter } = requireSdk(
    `@opentelemetry/exporter-logs-otlp-${protocol === "http/json" ? "http" : "proto"}`,
  );
  const provider = new LoggerProvider({
    processors: [new BatchLogRecordProcessor({ exporter: new OTLPLogExporter({ url }) })],
  });
  if (peer.startsWith("otel()")) return logTo(require("@emitlog/log-node/otel").otel({ provider }));
  const logger = provider.getLogger("shop");
  const write = (attributes) =>
    logger.emit({ severityNumber: 10, severityText: "notice", body: "order saved", attributes });
  return [write, () => provider.forceFlush()];
}

const start = performance.now();
const [write, flush] =
  peer === "otlp()" ? logTo(require("@emitlog/log/otlp").otlp({ url, protocol })) : sdk();

async function writeBursts(count) {
  for (let burst = 0; burst < count; burst++) {
    for (let orderId = 0; orderId < BURST; orderId++)
      write({ orderId, user: "ada", total: 19.99, paid: true });
    await flush();
  }
}

async function writeSteadily(total) {
  const begin = performance.now();
  for (let orderId = 0; orderId < total; await setTimeout(1)) {
    const due = Math.min(total, 10 * (performance.now() - begin));
    while (orderId < due) write({ orderId: orderId++, user: "ada", total: 19.99, paid: true });
  }
  await flush();
}

const countReceived = async () => Number(await (await fetch(url)).text());

if (task === "load") console.log(performance.now() - start);
else if (task === "steady") {
  await writeSteadily(50_000);
  console.log(100 - (await countReceived()) / 500);
} else {
  await writeBursts(WARM_UP);
  const clock = startClock();
  let elapsed;
  for (let turn = 0; turn < TURNS; turn++) {
    await writeBursts(COUNT / TURNS);
    elapsed = clock.endTurn();
  }
  const received = await countReceived();
  if (received !== BURST * (WARM_UP + COUNT)) throw new Error(`The server got ${received} records`);
  console.log(elapsed / (BURST * COUNT));
}
server.disconnect();
