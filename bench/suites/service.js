import { compareWithPino } from "../against-pino.js";
import { compare, printTable, printFigure, runCase } from "../measure.js";

await compareWithPino({
  title: "A service's JSON lines, ns a line",
  file: "service.js",
  scenarios: ["flat", "redacted", "in a span", "to a function", "3 kB", "error"],
});

const ns = await compare(["printf", "history"], (scenario) =>
  runCase("service.js", ["emitlog buffered", scenario]),
);
printTable(
  "The same printf call in that service",
  ["Call", "ns"],
  [
    ["Written, buffered", ns.printf],
    ["Hidden, and kept by history", ns.history],
  ],
);
printFigure("Kept, as a share of written", ns.history / ns.printf);
