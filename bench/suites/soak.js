import { readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { file } from "../cases/time-lines.js";
import { printFigure, printTable, runCase } from "../measure.js";

const TOTAL = 10_000_000;

// A folder of its own, since other suites leave files beside `file`.
const folder = join(dirname(file), "soak");
const samples = runCase("soak.js", [join(folder, "app.log"), TOTAL], ["--expose-gc"]);
printTable("A soak", ["Records", "Heap, MB", "Resident, MB", "Descriptors"], samples);

const files = readdirSync(folder);
let [written, counted] = [0, 0];
for (const name of files) {
  const text = readFileSync(join(folder, name), "utf8");
  if (text.includes("hunter2")) throw new Error(`${name} holds a secret`);
  for (const line of text.split("\n").slice(0, -1)) {
    const { suppressed } = JSON.parse(line);
    if (suppressed) counted += suppressed;
    else written++;
  }
}
printFigure("Files", files.length);
printFigure("Written", written);
printFigure("Counted as left out", counted);
if (written + counted !== TOTAL) throw new Error(`That is not ${TOTAL} in all`);
