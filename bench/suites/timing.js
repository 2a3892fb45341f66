import { compare, printTable, runCase } from "../measure.js";

const ns = await compare(["bare", "logger off", "logger on"], (mode) =>
  runCase("timed.js", [mode]),
);
printTable("A timed call, with buffered JSON to a file", ["Call", "ns"], Object.entries(ns));
