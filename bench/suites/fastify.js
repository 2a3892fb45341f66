import { compare, printTable, runCase } from "../measure.js";
import "../on-demand/install.js";

const seconds = await compare(
  [
    "emitlog",
    "pino sync",
    "emitlog buffered",
    "pino async",
    "pino sync batched",
    "emitlog buffered, with requestContext",
  ],
  (peer) => runCase("fastify.js", [peer]),
);
printTable(
  "A Fastify app",
  ["Logger", "Requests a second"],
  Object.entries(seconds).map(([peer, time]) => [peer, 1 / time]),
);
