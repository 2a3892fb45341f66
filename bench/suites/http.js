import { compare, printTable, printFigure, runCase } from "../measure.js";

const seconds = await compare(
  [
    "none",
    "pino-http defaults",
    "requestLogger",
    "pino-http",
    "requestLogger buffered",
    "pino-http batched",
  ],
  (peer) => runCase("http.js", [peer]),
);
const rates = Object.fromEntries(Object.entries(seconds).map(([peer, time]) => [peer, 1 / time]));
printTable("An HTTP server", ["Request logging", "Requests a second"], Object.entries(rates));
for (const [ours, theirs] of [
  ["requestLogger", "pino-http"],
  ["requestLogger buffered", "pino-http batched"],
]) {
  printFigure(`${ours}, times ${theirs}`, rates[ours] / rates[theirs]);
}
