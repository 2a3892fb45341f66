import { printRatio, printTable, sampleInTurns, toMeans } from "../measure.js";
import "../on-demand/install.js";

const samples = await sampleInTurns(
  [
    "emitlog",
    "pino sync",
    "emitlog buffered",
    "pino async",
    "pino sync batched",
    "emitlog buffered, with requestContext",
  ],
  (peer) => ["fastify.js", peer],
);
printTable(
  "A Fastify app",
  ["Logger", "Requests a second"],
  Object.entries(toMeans(samples)).map(([peer, time]) => [peer, 1 / time]),
);
printRatio(samples, "emitlog", "pino sync");
printRatio(samples, "emitlog buffered", "pino async");
printRatio(samples, "emitlog buffered", "pino sync batched");
