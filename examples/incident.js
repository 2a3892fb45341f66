// Writes an hour of a shop's log to stdout. At 14:32 the payment provider of one tenant starts to time out.
import log from "@emitlog/log";
import logNode from "@emitlog/log-node";
import { withContext } from "@emitlog/log-node/context";

const START = new Date(2026, 0, 2, 14).getTime();
const TENANTS = "amber birch cobalt dune ember fjord garnet heath indigo jade kelp lichen".split(
  " ",
);
const MINUTE = 60_000;
let time = START;

// The hour passes in a second, so each record gets the story's time.
logNode({
  level: "info",
  format: "json",
  destination: "stdout",
  buffer: true,
  transform: (record) => ({ ...record, time }),
});

// The same log comes out each time.
let seed = 7;
const random = () => (seed = (seed * 48_271) % 2_147_483_647) / 2_147_483_647;
const between = (least, most) => Math.round(least + random() * (most - least));

function finish(method, route, id, status, durationMs) {
  const path = route.replace(":id", id);
  const logger = log.get("http")[status < 500 ? "info" : "error"];
  logger("%s %s %d", method, path, status, { method, path, route, status, durationMs });
}

function pay(order, isDown) {
  const start = time;
  log.get("shop").info("charging order %d", order);
  if (isDown) {
    time += between(2000, 2100);
    log.get("payments").warning("no answer after %d ms, trying again", time - start);
  }
  const fails = isDown && random() < 0.7;
  time += fails ? between(2000, 2100) : between(80, 300);
  if (fails) {
    const cause = new Error("connect ETIMEDOUT 10.0.3.7:443");
    const error = new Error("no answer", { cause });
    cause.stack = `Error: ${cause.message}`;
    error.stack = `Error: ${error.message}\n    at charge (src/payments.js:41:11)`;
    log.get("payments").error("charge failed", error);
  }
  finish("POST", "/orders/:id/pay", order, fails ? 502 : 200, time - start);
}

for (let arrival = START; arrival < START + 60 * MINUTE - 5000;) {
  const [minute, kind, id] = [(arrival - START) / MINUTE, random(), between(1000, 9999)];
  time = arrival;
  const tenant = TENANTS[Math.floor(random() * TENANTS.length)];
  withContext({ requestId: between(2 ** 28, 2 ** 32 - 1).toString(16), tenant }, () => {
    if (kind < 0.1) pay(id, tenant === "cobalt" && minute >= 32 && minute < 47);
    else if (kind < 0.4) finish("GET", "/orders/:id", id, 200, between(8, 60));
    else finish("GET", "/products/:id", id, 200, between(2, 25));
  });
  arrival += between(1, 300 - 150 * Math.sin(minute / 19));
}
