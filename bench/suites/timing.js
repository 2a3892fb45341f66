import { compare, printTable, printTarget, runCase } from "../measure.js";

const ns = await compare(["bare", "logger off", "logger on"], (mode) =>
  runCase("timed.js", [mode]),
);
printTable("A timed call, with buffered JSON to a file", ["Call", "ns"], Object.entries(ns));
printTarget(
  "ns added while off, at most 10",
  ns["logger off"] - ns.bare,
  ns["logger off"] - ns.bare <= 10,
);
