import { printRatio, printTable, sampleInTurns, toMeans } from "../measure.js";

const samples = await sampleInTurns(
  [
    "none",
    "pino-http defaults",
    "requestLogger",
    "pino-http",
    "requestLogger buffered",
    "pino-http batched",
  ],
  (peer) => ["http.js", peer],
);
printTable(
  "An HTTP server",
  ["Request logging", "Requests a second"],
  Object.entries(toMeans(samples)).map(([peer, time]) => [peer, 1 / time]),
);
printRatio(samples, "requestLogger", "pino-http");
printRatio(samples, "requestLogger buffered", "pino-http batched");
