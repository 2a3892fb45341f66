import { printRatio, printTable, sampleInTurns, toMeans } from "../measure.js";

const PEERS = [
  "emitlog",
  "lean pino",
  "pino-http",
  "emitlog buffered",
  "lean pino batched",
  "pino-http batched",
];
const { none, ...samples } = await sampleInTurns(["none", ...PEERS], (peer) => ["server.js", peer]);
const added = Object.fromEntries(
  PEERS.map((peer) => [peer, samples[peer].map((time, round) => time - none[round])]),
);
printTable(
  "A server's requests",
  ["Logging", "CPU time added, µs"],
  [["none, for the whole request", toMeans({ none }).none], ...Object.entries(toMeans(added))],
);
printRatio(added, "emitlog", "lean pino");
printRatio(added, "emitlog", "pino-http");
printRatio(added, "emitlog buffered", "lean pino batched");
printRatio(added, "emitlog buffered", "pino-http batched");
