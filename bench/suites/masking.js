import { compareInTurns, printTable } from "../measure.js";

const SCENARIOS = ["prose", "query", "JSON", "inspected", "headers", "stack", "list"];

for (const rules of ["commonSecrets", "commonSecrets, cardNumbers and emails"]) {
  const rows = [];
  for (const scenario of SCENARIOS) {
    const ns = await compareInTurns([1, 10], (times) => ["masking.js", scenario, rules, times]);
    rows.push([scenario, ns[1], ns[10], ns[10] / ns[1]]);
  }
  printTable(
    `Masking with ${rules}, ns a line`,
    ["Text", "Usual size", "Ten times", "Ratio"],
    rows,
  );
}
