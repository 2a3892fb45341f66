import { compareInTurns, printTable, printFigure } from "../measure.js";

const ns = await compareInTurns(["writeSync", "emitlog", "debug", "log-node"], (peer) => [
  "text.js",
  peer,
]);
printTable("A text line to a file", ["Logger", "ns"], Object.entries(ns));
printFigure("Times as fast as log-node", ns["log-node"] / ns.emitlog);
