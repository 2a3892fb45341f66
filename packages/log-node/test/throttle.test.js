import log from "@emitlog/log";
import logNode from "@emitlog/log-node";
import fc from "fast-check";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { run, withLog } from "../../../test-support/subprocess.js";
import { MODES } from "./modes.js";
import { startJson } from "./start.js";

const FLOOD = 'for (let n = 0; n < 100; n++) log.get("db").warning("retry %d", n);';
const PASSED = ["warning db retry 0", "warning db retry 1"];
const SUMMARY = 'warning db Left out 98 records like "retry %d" suppressed=98';

describe.each(MODES)("$name", ({ runWith }) => {
  test("the count comes when the interval ends, and then records pass again", async () => {
    const { records } = await runWith(
      "{ throttle: { limit: 2, interval: 500 } }",
      `${FLOOD} setTimeout(() => { log.notice("later"); log.get("db").warning("retry %d", 100) }, 600)`,
    );
    expect(records).toEqual([...PASSED, SUMMARY, "notice later", "warning db retry 100"]);
  });

  test.each([
    ["a natural exit, which it does not delay", ""],
    ["process.exit", "process.exit()"],
    ["close()", "writer.close()"],
    ["flush()", 'writer.flush().then(() => process.kill(process.pid, "SIGKILL"))'],
  ])("the count is written at %s", async (_, end) => {
    const { records } = await runWith("{ throttle: { limit: 2, interval: 1e9 } }", FLOOD + end);
    expect(records).toEqual([...PASSED, SUMMARY]);
  });

  test("the count is written at a crash, and later exit listeners lose nothing", async () => {
    const { records } = await runWith(
      "{ throttle: { limit: 2, interval: 1e9 }, collect: true }",
      `process.on("exit", () => log.get("db").warning("retry %d", 100)); ${FLOOD} throw new Error("x")`,
    );
    expect(records.slice(3)).toEqual([SUMMARY, "warning db retry 100"]);
  });
});

test("a batch delivers the count before a natural exit", async () => {
  const { stdout, stderr } = await run(
    withLog(`const flush = async (all) => { await null; for (const { fields } of all) console.log(fields) };
      logNode({ throttle: { limit: 1, interval: 1e9 }, outputs: [require("@emitlog/log/batch").batch({ flush })] });
      ${FLOOD}`),
  );
  expect([stdout, stderr]).toEqual(["{}\n{ suppressed: 99 }\n", ""]);
});

const parse = (lines) => lines.map((line) => JSON.parse(line));

test("each level, namespace and format string has its own count, and scopes share theirs", async () => {
  const { lines, writer } = startJson({ throttle: { limit: 1, interval: 1e9 } });
  const long = "x".repeat(5000);
  for (const id of [1, 2]) {
    log.with({ id }).notice("a");
    log.error("a");
    log.get("db").notice("a");
    log.notice({ id }, "b");
    log.notice(`${long}1${long}`);
    log.notice(`${long}2${long}`);
    log.notice(new Error("c"));
    log.notice(new Error("d"));
  }
  expect(lines).toHaveLength(8);
  await writer.flush();
  expect(parse(lines.slice(8))).toMatchObject(Array(8).fill({ suppressed: 1 }));
  expect(lines.slice(8).join()).not.toMatch(/"id"|x{300}/);
});

test("hidden calls are not counted, and stay in the history", () => {
  const { lines } = startJson({ level: "notice", history: 9, throttle: { limit: 1 } });
  for (const n of [1, 2]) log.debug("step %d", n);
  log.error("failed");
  expect(parse(lines).map(({ msg }) => msg)).toEqual(["step 1", "step 2", "failed"]);
});

test("the count's sample is masked before it is cut", async () => {
  const { lines, writer } = startJson({ throttle: { limit: 1 }, redact: [/sk_\d{20}/] });
  for (let n = 0; n < 2; n++) log.notice(`${"-".repeat(190)}sk_${"7".repeat(20)}`);
  await writer.flush();
  expect(lines).toHaveLength(2);
  expect(lines[1]).not.toContain("sk_7");
});

test("every call is written or counted, and no interval lets more through than the limit", async () => {
  vi.useFakeTimers();
  onTestFinished(() => vi.useRealTimers());
  const steps = fc.array(fc.tuple(fc.constantFrom("a", "b", "flush"), fc.nat(40)), {
    size: "large",
  });
  await fc.assert(
    fc.asyncProperty(steps, async (calls) => {
      const records = [];
      const writer = logNode({
        throttle: { limit: 2, interval: 100 },
        outputs: [(record) => records.push(record)],
      });
      for (const [format, pause] of calls) {
        if (format === "flush") await writer.flush();
        else log.notice(format);
        vi.advanceTimersByTime(pause);
      }
      await writer.close();
      const total = records.reduce((sum, { fields }) => sum + (fields.suppressed ?? 1), 0);
      expect(total).toBe(calls.filter(([format]) => format !== "flush").length);
      const times = records.filter(({ message }) => message === "a").map(({ time }) => time);
      // Five records span three intervals, and so all of the middle one.
      for (let at = 4; at < times.length; at++)
        expect(times[at] - times[at - 4]).toBeGreaterThanOrEqual(100);
    }),
    { seed: 17, numRuns: 50 },
  );
});

test("memory is bounded however many messages there are, and a flood among them stays throttled", async () => {
  const { stdout } = await run(
    withLog(`let total = 0, floods = 0;
      const count = ({ message, fields }) => { total += fields.suppressed ?? 1; floods += message === "flood" };
      const writer = logNode({ throttle: { limit: 1, interval: 1e9 }, outputs: [count] });
      for (let n = 0; n < 100_000; n++) { log.notice("unique " + n); log.notice("flood") }
      const passed = floods;
      for (let n = 0; n < 200_000; n++) log.notice("twice " + (n >> 1));
      for (let n = 0; n < 1000; n++) log.notice(String(n >> 1).padEnd(100_000, "x"));
      gc();
      const megabytes = process.memoryUsage().heapUsed / 1e6;
      writer.close();
      console.log(JSON.stringify({ total, passed, isSmall: megabytes < 25 }));`),
    { flags: ["--expose-gc"] },
  );
  expect(JSON.parse(stdout)).toEqual({ total: 401_000, passed: 1, isSmall: true });
});

test.each([
  true,
  5,
  {},
  { limit: 0 },
  { limit: 1.5 },
  { limit: 1, interval: "1s" },
  { limit: 1, every: 5 },
])("throttle: %j is a TypeError", (throttle) =>
  expect(() => logNode({ throttle })).toThrow(/^Invalid throttle/),
);
