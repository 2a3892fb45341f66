import { compare, printTable, printFigure, runCase } from "../measure.js";

const ns = await compare(["writeSync", "emitlog", "debug", "log-node"], (peer) =>
  runCase("text.js", [peer]),
);
printTable("A text line to a file", ["Logger", "ns"], Object.entries(ns));
printFigure("Times as fast as log-node", ns["log-node"] / ns.emitlog);
