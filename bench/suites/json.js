import { compare, geometricMean, printTable, printTarget, runCase } from "../measure.js";

const SCENARIOS = ["plain", "printf", "flat", "nested", "error", "scoped", "new scope"];
const PINO_MODES = ["pino sync", "pino async", "pino sync batched"];
const PEERS = ["writeSync", "emitlog", "emitlog buffered", ...PINO_MODES, "LogTape", "winston"];

const results = [];
for (const scenario of SCENARIOS) {
  results.push(await compare(PEERS, (peer) => runCase("json.js", [peer, scenario])));
}
const unbuffered = results.map((ns) => ns["pino sync"] / ns.emitlog);
const buffered = results.map(
  (ns) => Math.min(...PINO_MODES.map((mode) => ns[mode])) / ns["emitlog buffered"],
);

printTable(
  "JSON lines to a file, ns a line",
  ["Scenario", ...PEERS, "× pino sync", "buffered × best pino"],
  results.map((ns, index) => [
    SCENARIOS[index],
    ...Object.values(ns),
    unbuffered[index],
    buffered[index],
  ]),
);
printTarget(
  "Unbuffered, worst scenario, at least 1",
  Math.min(...unbuffered),
  Math.min(...unbuffered) >= 1,
);
printTarget(
  "Unbuffered, geometric mean, at least 1.3",
  geometricMean(unbuffered),
  geometricMean(unbuffered) >= 1.3,
);
printTarget(
  "Buffered, geometric mean, at least 2.2",
  geometricMean(buffered),
  geometricMean(buffered) >= 2.2,
);

const features = await compare(
  ["emitlog buffered", "emitlog in context", "emitlog redacting", "emitlog matching"],
  (peer) => runCase("json.js", [peer, "flat"]),
);
printTable(
  "What features cost, with five flat fields",
  ["Setting", "ns"],
  Object.entries(features),
);
