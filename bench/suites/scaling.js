import { compare, printTable, runCase } from "../measure.js";

const ns = await compare([10, 100, 1000, 10_000], (size) => runCase("scaling.js", ["size", size]));
printTable(
  "Time by a record's size",
  ["Objects in the record", "ns for each"],
  Object.entries(ns).map(([size, time]) => [size, time / size]),
);

const [early, late] = runCase("scaling.js", ["memory"], ["--expose-gc"]);
printTable(
  "Memory by the number of lines",
  ["Lines", "Heap, MB"],
  [
    ["1 million", early],
    ["10 million", late],
  ],
);
