import { compare, printTable, runCase } from "../measure.js";

const ns = await compare([10, 100, 1000, 10_000], (size) => runCase("scaling.js", [size]));
printTable(
  "Time by a record's size",
  ["Objects in the record", "ns for each"],
  Object.entries(ns).map(([size, time]) => [size, time / size]),
);
