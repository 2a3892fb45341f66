import { compareInTurns, geometricMean, printTable } from "../measure.js";

const FORMATS = ["json", "pino", "gcp", "ecs", "datadog", "logfmt"];
const SCENARIOS = ["flat", "redacted", "in a span", "3 kB", "error"];

const results = [];
for (const scenario of SCENARIOS) {
  results.push(
    await compareInTurns(FORMATS, (format) => ["service.js", "emitlog buffered", scenario, format]),
  );
}
printTable(
  "The service's lines in each format, buffered, ns a line",
  ["Format", ...SCENARIOS, "× json's speed"],
  FORMATS.map((format) => [
    format,
    ...results.map((ns) => ns[format]),
    geometricMean(results.map((ns) => ns.json / ns[format])),
  ]),
);
