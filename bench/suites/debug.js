import { compare, compareInTurns, printTable, runCase } from "../measure.js";

const off = await compare(["log-debug", "debug"], (peer) => runCase("hidden.js", [peer]));
const on = await compareInTurns(["log-debug", "log-debug with a writer", "debug"], (peer) => [
  "text.js",
  peer,
]);
printTable(
  "The debug API, ns a call",
  ["Package", "Disabled", "Enabled, to a file"],
  Object.keys(on).map((peer) => [peer, off[peer] ?? "", on[peer]]),
);
