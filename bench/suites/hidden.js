import { compare, printTable, runCase } from "../measure.js";

const ns = await compare(
  ["emitlog", "emitlog, where no output wants it", "pino", "debug", "winston", "LogTape", "log"],
  (peer) => runCase("hidden.js", [peer]),
);
printTable("A hidden call", ["Logger", "ns"], Object.entries(ns));
