import { compare, printTable, printTarget, runCase } from "../measure.js";

const ns = await compare(["emitlog", "pino", "debug", "LogTape", "log"], (peer) =>
  runCase("hidden.js", [peer]),
);
printTable("A hidden call", ["Logger", "ns"], Object.entries(ns));
printTarget("Times as fast as log, at least 50", ns.log / ns.emitlog, ns.log / ns.emitlog >= 50);
printTarget("ns more than pino, at most 2", ns.emitlog - ns.pino, ns.emitlog - ns.pino <= 2);
