import { mkdtempSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { printFigure, printTable, runCase } from "../measure.js";

const TOTAL = 10_000_000;

const folder = mkdtempSync(join(tmpdir(), "emitlog-soak-"));
try {
  const samples = runCase("soak.js", [join(folder, "app.log"), TOTAL], ["--expose-gc"]);
  printTable("A soak", ["Records", "Heap, MB", "Resident, MB", "Descriptors"], samples);

  const files = readdirSync(folder);
  let [written, counted] = [0, 0];
  for (const file of files) {
    const text = readFileSync(join(folder, file), "utf8");
    if (text.includes("hunter2")) throw new Error(`${file} holds a secret`);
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
} finally {
  rmSync(folder, { recursive: true });
}
