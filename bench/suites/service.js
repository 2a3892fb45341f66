import { compareWithPino } from "../against-pino.js";
import { compare, printTable, printTarget, runCase } from "../measure.js";

await compareWithPino({
  title: "A service's JSON lines, ns a line",
  file: "service.js",
  scenarios: ["flat", "redacted", "in a span", "to a function", "3 kB", "error"],
  unbufferedMean: 1.6,
  bufferedMean: 2.5,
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
printTarget(
  "Kept, as a share of written, at most 0.33",
  ns.history / ns.printf,
  3 * ns.history <= ns.printf,
);
