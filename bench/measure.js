import { spawnSync } from "node:child_process";
import { fileURLToPath } from "node:url";

export const ROUNDS = Number(process.env.BENCH_ROUNDS ?? 5);

export const casePath = (file) => fileURLToPath(new URL(`cases/${file}`, import.meta.url));

/** Runs a file of `cases/` in a process of its own. It gives its result as JSON, on stdout or descriptor 3. */
export function runCase(file, args, nodeOptions = []) {
  const { status, output } = spawnSync(
    process.execPath,
    [...nodeOptions, casePath(file), ...args],
    {
      env: { PATH: process.env.PATH },
      encoding: "utf8",
      stdio: ["ignore", "pipe", "inherit", "pipe"],
    },
  );
  if (status !== 0) throw new Error(`${file} ${args.join(" ")} failed`);
  return JSON.parse(output[3] || output[1]);
}

export const geometricMean = (numbers) =>
  Math.exp(numbers.reduce((sum, n) => sum + Math.log(n), 0) / numbers.length);

/**
 * The least time for each name. A shared machine has slow spells, which only ever add time, and the
 * names take turns so that each gets the same chances.
 */
export async function compare(names, measure, rounds = ROUNDS) {
  const samples = names.map(() => []);
  for (let round = 0; round < rounds; round++) {
    for (const [index, name] of names.entries()) samples[index].push(await measure(name));
  }
  return Object.fromEntries(names.map((name, index) => [name, Math.min(...samples[index])]));
}

export const show = (number) =>
  number >= 100 ? Math.round(number).toLocaleString("en") : number.toFixed(number >= 10 ? 1 : 2);

export function printTable(title, header, rows) {
  const line = (cells) =>
    `| ${cells.map((cell) => (typeof cell === "number" ? show(cell) : cell)).join(" | ")} |`;
  console.log(
    [`\n## ${title}\n`, line(header), line(header.map(() => "---")), ...rows.map(line), ""].join(
      "\n",
    ),
  );
}

export const printFigure = (description, value) => console.log(`- ${description}: ${show(value)}`);
