import { compare, printTable, printFigure, ROUNDS, runCase } from "../measure.js";

const PAIRS = [
  ["emitlog", "pino"],
  ["emitlog's service recipe", "pino"],
  ["emitlog for Lambda", "Powertools"],
];
const PEERS = [...new Set(PAIRS.flat())];
const ms = {};
for (const loader of ["require", "import"]) {
  ms[loader] = await compare(
    PEERS,
    (peer) => runCase("startup.cjs", [peer, loader], [], /^\{.*"listening".*\}\n$/),
    4 * ROUNDS + 1,
  );
}
printTable(
  "To the first JSON line, ms",
  ["Logger", "require", "import"],
  PEERS.map((peer) => [peer, ms.require[peer], ms.import[peer]]),
);
for (const [loader, times] of Object.entries(ms)) {
  for (const [ours, theirs] of PAIRS)
    printFigure(`With ${loader}, ${ours}, times as soon as ${theirs}`, times[theirs] / times[ours]);
}
