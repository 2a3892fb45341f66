import { compare, printTable, printTarget, ROUNDS, runCase } from "../measure.js";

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
  const [node, lambda] = [
    times.emitlog / times.pino,
    times["emitlog for Lambda"] / times.Powertools,
  ];
  printTarget(`With ${loader}, share of pino's time, at most 0.5`, node, node <= 0.5);
  printTarget(`With ${loader}, share of Powertools' time, at most 0.33`, lambda, lambda <= 1 / 3);
}
