import { compare, printTable, printTarget, runCase } from "../measure.js";

const off = await compare(["log-debug", "debug"], (peer) => runCase("hidden.js", [peer]));
const on = await compare(["log-debug", "log-debug with a writer", "debug"], (peer) =>
  runCase("text.js", [peer]),
);
printTable(
  "The debug API, ns a call",
  ["Package", "Disabled", "Enabled, to a file"],
  Object.keys(on).map((peer) => [peer, off[peer] ?? "", on[peer]]),
);
const [disabled, enabled] = [
  off.debug / off["log-debug"],
  on.debug / Math.max(on["log-debug"], on["log-debug with a writer"]),
];
printTarget("Disabled, times as fast as debug, at least 5", disabled, disabled >= 5);
printTarget("Enabled, times as fast as debug, at least 1", enabled, enabled >= 1);
