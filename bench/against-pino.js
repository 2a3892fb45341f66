import { compareInTurns, geometricMean, printTable, printFigure } from "./measure.js";

const PINO_MODES = ["pino sync", "pino async", "pino sync batched"];

/** Runs each scenario of a case on emitlog, on pino and on `others`, and prints how they compare. */
export async function compareWithPino({ title, file, scenarios, others = [] }) {
  const peers = ["emitlog", "emitlog buffered", ...PINO_MODES, ...others];
  const results = [];
  for (const scenario of scenarios) {
    results.push(await compareInTurns(peers, (peer) => [file, peer, scenario]));
  }
  const unbuffered = results.map((ns) => ns["pino sync"] / ns.emitlog);
  const buffered = results.map(
    (ns) => Math.min(...PINO_MODES.map((mode) => ns[mode])) / ns["emitlog buffered"],
  );

  printTable(
    title,
    ["Scenario", ...peers, "× pino sync", "buffered × best pino"],
    results.map((ns, index) => [
      scenarios[index],
      ...Object.values(ns),
      unbuffered[index],
      buffered[index],
    ]),
  );
  printFigure("The worst scenario", Math.min(...unbuffered, ...buffered));
  printFigure("Unbuffered, geometric mean", geometricMean(unbuffered));
  printFigure("Buffered, geometric mean", geometricMean(buffered));
}
