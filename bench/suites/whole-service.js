import {
  printFigure,
  printRatio,
  printTable,
  runCase,
  sampleInTurns,
  toMeans,
} from "../measure.js";

const PEERS = ["pino-http, redact", "pino-http, redact at the top", "pino-http, no redact"];
const { none, ...samples } = await sampleInTurns(["none", "logService", ...PEERS], (peer) => [
  "server.js",
  peer,
  "debug",
]);
const added = Object.fromEntries(
  Object.entries(samples).map(([peer, all]) => [
    peer,
    all.map((time, round) => time - none[round]),
  ]),
);
printTable(
  "A service with everything on",
  ["Logging", "CPU time added, µs"],
  [["none, for the whole request", toMeans({ none }).none], ...Object.entries(toMeans(added))],
);
for (const peer of PEERS) printRatio(added, "logService", peer);

const { memory, lines } = runCase("service-memory.js", [], ["--expose-gc"]);
printTable(
  "Its memory, if one request in ten fails",
  ["Requests", "Heap, MB", "Resident, MB"],
  memory,
);
printFigure("Lines", lines);
