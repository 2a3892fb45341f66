import { compare, printTable, printFigure, ROUNDS, runCase } from "../measure.js";

const PEERS = ["emitlog", "pino", "log with log-node", "emitlog for Lambda", "Powertools"];
const ms = {};
for (const loader of ["require", "import"]) {
  ms[loader] = await compare(
    PEERS,
    (peer) => runCase("startup.js", [peer, loader]),
    4 * ROUNDS + 1,
  );
}
printTable(
  "Loading and starting, ms",
  ["Logger", "require", "import"],
  PEERS.map((peer) => [peer, ms.require[peer], ms.import[peer]]),
);
for (const [loader, times] of Object.entries(ms)) {
  printFigure(`With ${loader}, share of pino's time`, times.emitlog / times.pino);
  printFigure(
    `With ${loader}, share of Powertools' time`,
    times["emitlog for Lambda"] / times.Powertools,
  );
}
