import { compareInTurns, printTable } from "../measure.js";

const ns = await compareInTurns(
  ["emitlog buffered", "pino async", "pino sync batched", "winston", "LogTape", "LogTape batched"],
  (peer) => ["requests.js", peer, "withContext"],
);
printTable("A request's buffered JSON line", ["Logger", "ns"], Object.entries(ns));
