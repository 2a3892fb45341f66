import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { text } from "node:stream/consumers";
import { fileURLToPath } from "node:url";

export const ROUNDS = Number(process.env.BENCH_ROUNDS ?? 5);

export const casePath = (file) => fileURLToPath(new URL(`cases/${file}`, import.meta.url));

const env = { PATH: process.env.PATH };
const stdio = ["ignore", "pipe", "inherit", "pipe"];

/** A case gives its result as JSON, on stdout or descriptor 3. */
function readResult(file, args, status, stdout, third) {
  if (status !== 0) throw new Error(`${file} ${args.join(" ")} failed`);
  return JSON.parse(third || stdout);
}

/** Runs a file of `cases/` in a process of its own. What it prints on stdout has to match `expected`. */
export function runCase(file, args, nodeOptions = [], expected = /^/) {
  const command = [...nodeOptions, casePath(file), ...args];
  const { status, output } = spawnSync(process.execPath, command, { env, stdio, encoding: "utf8" });
  if (!expected.test(output[1])) throw new Error(`${file} ${args.join(" ")} printed ${output[1]}`);
  return readResult(file, args, status, output[1], output[3]);
}

/** Starts a case that works only during its turns. `takeTurn` resolves to whether it wants another. */
async function startCase([file, ...args]) {
  const child = spawn(process.execPath, [casePath(file), ...args], {
    env: { ...env, BENCH_TURNS: "1" },
    stdio: [...stdio, "pipe"],
  });
  const ending = Promise.all([once(child, "close"), text(child.stdout), text(child.stdio[3])]);
  const pauses = child.stdio[4][Symbol.asyncIterator]();
  let isOver = (await pauses.next()).done;
  return {
    async takeTurn() {
      if (isOver) return false;
      child.stdio[4].write(".");
      return !(isOver = (await pauses.next()).done);
    },
    result: () => ending.then(([[status], ...texts]) => readResult(file, args, status, ...texts)),
  };
}

/** By name, the result of each round. `caseOf` gives a name's file in `cases/`, followed by its arguments. */
export async function sampleInTurns(names, caseOf) {
  const samples = Object.fromEntries(names.map((name) => [name, []]));
  for (let round = 0; round < ROUNDS; round++) {
    const cases = [];
    for (const name of names) cases.push(await startCase(caseOf(name)));
    for (let isRunning = true; isRunning;) {
      isRunning = false;
      for (const { takeTurn } of cases) if (await takeTurn()) isRunning = true;
    }
    for (const [index, name] of names.entries()) samples[name].push(await cases[index].result());
  }
  return samples;
}

export const toMeans = (samples) =>
  Object.fromEntries(Object.entries(samples).map(([name, all]) => [name, geometricMean(all)]));

/** The mean time for each name. */
export const compareInTurns = async (names, caseOf) => toMeans(await sampleInTurns(names, caseOf));

export const geometricMean = (numbers) =>
  Math.exp(numbers.reduce((sum, n) => sum + Math.log(n), 0) / numbers.length);

/**
 * The least time for each name, for work that cannot be cut into turns. A shared machine has slow spells,
 * which only ever add time.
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

/** Prints how many times as fast `ours` is as `theirs`, with the least and the most of the rounds. */
export function printRatio(samples, ours, theirs) {
  const ratios = samples[theirs].map((time, round) => time / samples[ours][round]);
  const range = `${show(Math.min(...ratios))} to ${show(Math.max(...ratios))}`;
  console.log(`- ${ours}, times ${theirs}: ${show(geometricMean(ratios))} (${range})`);
}
