// An error that leaves a context takes the context's fields and history along.
import log from "@emitlog/log";
import { withContext } from "@emitlog/log-node/context";
import { describe, expect, test } from "vitest";
import { run, withLog } from "../../../test-support/subprocess.js";
import { MODES } from "./modes.js";
import { startJson } from "./start.js";

const summarize = (lines) => lines.map(JSON.parse).map(({ msg, job }) => `${msg} ${job}`);

function fail(error = new Error("no")) {
  log.debug("working");
  throw error;
}
const failLater = async (error) => (await null, fail(error));

describe.each([
  ["as an argument", (error) => log.error("failed", error)],
  ["as err", (err) => log.error({ err }, "failed")],
  ["as error", (error) => log.error("failed", { error })],
  ["as a cause", (cause) => log.error("failed", new Error("wrapped", { cause }))],
])("logged %s", (_, report) => {
  test.each([
    ["catch()", () => withContext({ job: 1 }, failLater).catch(report)],
    [
      "a chain",
      () =>
        withContext({ job: 1 }, failLater)
          .then(() => {})
          .catch(report),
    ],
    ["await", () => (async () => await withContext({ job: 1 }, failLater))().catch(report)],
    ["Promise.all", () => Promise.all([withContext({ job: 1 }, failLater)]).catch(report)],
    ["a throw", () => (async () => withContext({ job: 1 }, fail))().catch(report)],
    [
      "two contexts",
      () => withContext({ job: 0 }, async () => withContext({ job: 1 }, failLater)).catch(report),
    ],
    [
      "an outer context",
      () => withContext({ job: 0 }, () => withContext({ job: 1 }, failLater).catch(report)),
    ],
  ])("after %s, the error has its job's fields and history", async (_, work) => {
    const { lines } = startJson({ level: "notice", history: 5 });
    log.debug("startup");
    await work();
    log.notice("later");
    expect(summarize(lines)).toEqual(["working 1", "failed 1", "later undefined"]);
  });
});

test("an error that several jobs throw belongs to the latest, and never to another request", async () => {
  const { lines } = startJson({ level: "notice" });
  const error = new Error("no");
  for (const job of [1, 2])
    await withContext({ job }, () => failLater(error)).catch(() => log.error("failed", error));
  withContext({ job: 3 }, () => log.error("seen", error));
  expect(summarize(lines)).toEqual(["failed 1", "failed 2", "seen 3"]);
});

test("withContext returns the task's very promise", async () => {
  const promise = Promise.resolve(7);
  expect(withContext({}, () => promise)).toBe(promise);
  expect([await promise, Object.getPrototypeOf(promise)]).toEqual([7, Promise.prototype]);
});

test.each([
  ["nobody handles", "withContext({}, reject)", 1],
  ["only Promise.resolve takes", "Promise.resolve(withContext({}, reject))", 1],
  ["only finally follows", "withContext({}, reject).finally(() => {})", 1],
  [
    "the task handles",
    "withContext({}, () => { const p = reject(); p.catch(() => {}); return p })",
    0,
  ],
])("a rejection that %s ends the process as it would have", async (_, source, code) => {
  const start = `const { withContext } = require("@emitlog/log-node/context"), reject = async () => { throw new Error("no") };`;
  expect(await run(start + source)).toMatchObject({ code });
});

test("Node.js does not show our code as the place of a crash", async () => {
  const { stderr } = await run(
    withLog(
      'require("@emitlog/log-node/context").withContext({}, () => { throw new Error("no") })',
    ),
  );
  expect(stderr.trim()).toMatch(/^Error: no\n +at \[eval]/);
});

describe.each(MODES)("$name", ({ runWith }) => {
  test("a crash has nothing of an earlier job whose error was handled", async () => {
    const { records } = await runWith(
      "{ collect: true, history: 5 }",
      `try { withContext({ job: 1 }, () => { log.debug("working"); throw new Error("handled") }) } catch {}
      throw new Error("other");`,
    );
    expect(records).toEqual(["error process Uncaught exception Error: other"]);
  });

  test.each(['throw "no"', 'return Promise.reject(new Error("no"))'])(
    "a crash by %s has its job's history",
    async (crash) => {
      const { records } = await runWith(
        "{ collect: true, history: 5 }",
        `withContext({ job: 1 }, () => { log.debug("working"); ${crash} })?.then(() => {})`,
      );
      expect(records).toEqual(["debug working job=1", expect.stringMatching(/^error .*job=1/)]);
    },
  );

  test("the throttle's count brings out no history", async () => {
    const { records } = await runWith(
      "{ throttle: { limit: 1 }, history: 5 }",
      'log.error("a"); log.error("a"); log.debug("unrelated");',
    );
    expect(records).toEqual(["error a", 'error Left out 1 record like "a" suppressed=1']);
  });
});
