// The memory of an Express service over 100,000 overlapping requests, of which one in ten throws.
import log from "@emitlog/log";
import { withContext } from "@emitlog/log-node/context";
import { requestLogger } from "@emitlog/log-node/http";
import logService from "@emitlog/log-node/service";
import express from "express";
import { execFile } from "node:child_process";
import { once } from "node:events";
import { writeSync } from "node:fs";
import { setImmediate as nextTurn } from "node:timers/promises";
import { promisify } from "node:util";
import { casePath } from "../measure.js";
import { countLines, redirect } from "./time-lines.js";

const TOTAL = 100_000;

redirect(1);
const writer = logService({ name: "shop" });
const store = log.get("store");

async function load(id) {
  for (let step = 0; step < 4; step++) store.debug("loading", { id, step });
  await nextTurn();
  if (id % 10 === 0) throw new Error(`order ${id} is lost`, { cause: new Error("no answer") });
}

const memory = [];
let served = 0;
const app = express().use(requestLogger());
app.get("/orders", async (_request, response) => {
  const id = ++served;
  if (id % (TOTAL / 5) === 0) {
    globalThis.gc();
    const { heapUsed, rss } = process.memoryUsage();
    memory.push([id, heapUsed / 1e6, rss / 1e6]);
  }
  await withContext({ order: id }, () => load(id));
  response.end("ok");
});

const server = app.listen(0, "127.0.0.1");
await once(server, "listening");
const client = [casePath("http-client.js"), server.address().port, TOTAL];
await promisify(execFile)(process.execPath, client);
server.close();
await writer.close();
// A record for each request, and four lines of history for each that fails.
const lines = countLines();
if (lines !== 1.4 * TOTAL) throw new Error(`${lines} lines were written`);
writeSync(3, JSON.stringify({ memory, lines }));
