import { expect, test } from "vitest";
import { Tail } from "../../packages/log-cli/src/output/tail.ts";
import { COMMAND, emitlog, findOnPath, lines, runCommand } from "../../test-support/subprocess.js";

/** The numbers that a tail formats, and those that it shows, of the lines 1 to 5,000. */
function tailOf(count, changesLayout = () => false, text = "") {
  const formatted = [];
  const print = ({ time }) => (formatted.push(time), `${time}\n`);
  const tail = new Tail(count, print, changesLayout);
  for (let time = 1; time <= 5000; time++) tail.add("log", { time, text }, "");
  return { shown: lines(tail.read()).map(Number), formatted };
}

test("a tail formats only the lines that it shows", () => {
  expect(tailOf(3)).toEqual({ shown: [4998, 4999, 5000], formatted: [4998, 4999, 5000] });
  expect(tailOf(0).formatted).toEqual([]);
  expect(tailOf(1000).formatted).toHaveLength(1000);
});

test("a line that changes the layout is formatted in its turn", () => {
  expect(tailOf(2, ({ time }) => time === 10).formatted).toEqual([8, 9, 10, 4999, 5000]);
});

test("a long line is kept as text, which may be far smaller than its record", () => {
  expect(tailOf(3, undefined, "x".repeat(5000)).formatted).toHaveLength(5000);
});

test("a long tail is kept as text", () => {
  const { shown, formatted } = tailOf(1001);
  expect(formatted).toHaveLength(5000);
  expect(shown).toEqual(formatted.slice(-1001));
});

const LOG = [
  ["01", "a"],
  ["01", "a:wider"],
  ["02", "a"],
  ["02", "a"],
  ["02", "a:much:wider"],
  ["03", "a"],
  ["03", "a"],
]
  .map(([day, ns], n) => ({
    time: `2026-01-${day}T03:04:05.000Z`,
    level: "info",
    ns,
    msg: `m${n}`,
  }))
  .map((record) => `${JSON.stringify(record)}\n`)
  .join("");

async function expectSameEnds(run) {
  const records = (await run("--raw=show")).stdout.split(/(?<=m\d\r?\n)/);
  expect(records).toHaveLength(7);
  for (const count of [1, 2, 4, 9])
    expect((await run(`--tail=${count}`)).stdout).toBe(records.slice(-count).join(""));
  return records;
}

test("the last lines have the columns that they have in the whole log", () =>
  expectSameEnds((flag) => emitlog([flag], LOG)));

test.skipIf(process.platform !== "linux" || !findOnPath("script"))(
  "on a terminal, they have the same lines of dates",
  async () => {
    const command = 'printf %s "$LOG" | "$NODE" "$COMMAND" --no-color "$FLAG"';
    const records = await expectSameEnds((FLAG) =>
      runCommand("script", ["-qec", command, "/dev/null"], {
        env: { NODE: process.execPath, COMMAND, LOG, FLAG, TZ: "UTC" },
        stdio: ["ignore", "pipe", "pipe"],
      }),
    );
    expect(records[5]).toMatch(/^2026-01-03\r\n/);
  },
);
