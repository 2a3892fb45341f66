// The production recipe with rotation and a throttle, for ten million calls that the filter shows.
import log from "@emitlog/log";
import logNode from "@emitlog/log-node";
import { withContext } from "@emitlog/log-node/context";
import { commonSecrets } from "@emitlog/log/redact";
import { readdirSync, writeSync } from "node:fs";
import { setImmediate as nextTurn } from "node:timers/promises";

const [destination, total] = [process.argv[2], Number(process.argv[3])];
logNode({
  format: "json",
  destination,
  fields: { service: "shop" },
  redact: commonSecrets,
  collect: true,
  history: 200,
  rotate: { size: "10M", every: "day", keep: 1000 },
  throttle: { limit: 10_000, interval: 1000 },
});

const [http, db] = [log.get("http"), log.get("db")];
const error = new Error("declined");

/** Ten records, of which a failed request has one from its history. */
async function handle(id) {
  db.debug("connecting");
  http.notice("request %d", id, { password: "hunter2" });
  console.log("from a dependency", id);
  await null;
  db.notice(`a message of its own for ${id}`);
  for (let attempt = 0; attempt < 5; attempt++) db.warning("retry %d", attempt);
  if (id % 100 === 0) return http.error("failed", error);
  db.notice("saved", { rows: 3 });
  http.notice("done");
}

const samples = [];
for (let id = 1; id <= total / 10; id++) {
  await withContext({ requestId: `r${id}` }, () => handle(id));
  if (id % 20 === 0) await nextTurn();
  if (id % (total / 50)) continue;
  globalThis.gc();
  const { heapUsed, rss } = process.memoryUsage();
  samples.push([id * 10, heapUsed / 1e6, rss / 1e6, String(readdirSync("/dev/fd").length)]);
}
writeSync(3, JSON.stringify(samples));
