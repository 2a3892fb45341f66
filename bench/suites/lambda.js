import { compare, printTable, printTarget, runCase } from "../measure.js";

const ns = await compare(["emitlog", "Powertools"], (peer) => runCase("lambda.js", [peer]));
printTable("A Lambda JSON line to a file", ["Logger", "ns"], Object.entries(ns));
printTarget(
  "Times as fast as Powertools, at least 2",
  ns.Powertools / ns.emitlog,
  ns.Powertools / ns.emitlog >= 2,
);
