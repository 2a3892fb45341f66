import { printRatio, printTable, sampleInTurns, toMeans } from "../measure.js";

const NAMES = ["wait", "drop", "wait buffered", "drop buffered"];

const samples = await sampleInTurns(NAMES, (name) => ["pipe.js", ...name.split(" ")]);
printTable(
  "JSON lines to a pipe that has room",
  ["overflow", "ns a line"],
  Object.entries(toMeans(samples)),
);
printRatio(samples, "drop", "wait");
printRatio(samples, "drop buffered", "wait buffered");
