import { compareWithPino } from "../against-pino.js";
import { compareInTurns, printTable, printFigure } from "../measure.js";

await compareWithPino({
  title: "A service's JSON lines, ns a line",
  file: "service.js",
  scenarios: ["flat", "redacted", "in a span", "to a function", "3 kB", "error"],
});

const ns = await compareInTurns(["printf", "history"], (scenario) => [
  "service.js",
  "emitlog buffered",
  scenario,
]);
printTable(
  "The same printf call in that service",
  ["Call", "ns"],
  [
    ["Written, buffered", ns.printf],
    ["Hidden, and kept by history", ns.history],
  ],
);
printFigure("Kept, as a share of written", ns.history / ns.printf);
