import { compare, printTable, printTarget, runCase } from "../measure.js";

const ns = await compare(["writeSync", "emitlog", "debug", "log-node"], (peer) =>
  runCase("text.js", [peer]),
);
printTable("A text line to a file", ["Logger", "ns"], Object.entries(ns));
const ratio = ns["log-node"] / ns.emitlog;
printTarget("Times as fast as log-node, at least 2", ratio, ratio >= 2);
