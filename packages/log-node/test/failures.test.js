// An error that leaves a context takes the context's fields and history along.
import log from "@emitlog/log";
import { addContext, getContext, withContext } from "@emitlog/log-node/context";
import { batch } from "@emitlog/log/batch";
import { timed } from "@emitlog/log/timing";
import fc from "fast-check";
import { setTimeout as sleep } from "node:timers/promises";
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

test("an error that several jobs throw belongs to the one that catches it, and never to another request", async () => {
  const { lines } = startJson({ level: "notice" });
  const error = new Error("no");
  for (const job of [1, 2])
    await withContext({ job }, () => failLater(error)).catch(() => log.error("failed", error));
  withContext({ job: 3 }, () => log.error("seen", error));
  expect(summarize(lines)).toEqual(["failed 1", "failed 2", "seen 3"]);
});

test("jobs that await one rejection each log it with their own fields and history", async () => {
  const { lines } = startJson({ level: "notice", history: 5 });
  const connection = sleep(5).then(() => Promise.reject(new Error("no")));
  async function runJob(job) {
    try {
      await withContext({ job }, async () => (log.debug("working"), await connection));
    } catch (error) {
      log.error("failed", error);
      await sleep(1);
      log.error("too late to tell", error);
    }
  }
  await Promise.all([1, 2, 3].map(runJob));
  expect(summarize(lines)).toEqual([
    ...[1, 2, 3].flatMap((job) => [`working ${job}`, `failed ${job}`]),
    ...Array(3).fill("too late to tell undefined"),
  ]);
});

test("an error's context adds to the running one, and hides nothing newer", async () => {
  const { last } = startJson();
  await withContext({ state: "refunded" }, async () => {
    addContext({ step: "start" });
    const error = await withContext({ state: "charging", step: "pay" }, failLater).catch(
      (error) => error,
    );
    addContext({ state: "refunded", by: "job" });
    log.error("failed", error);
  });
  expect(last()).toMatchObject({ state: "refunded", step: "pay", by: "job" });
});

test("inherit: false starts afresh", () => {
  const { lines } = startJson({ level: "notice", history: 5 });
  function background() {
    log.debug("own");
    log.error("failed");
    return getContext();
  }
  const fields = withContext(
    { user: 1 },
    () => (log.debug("request's"), withContext({ job: 2 }, background, { inherit: false })),
    { level: "info" },
  );
  expect([fields, summarize(lines)]).toEqual([{ job: 2 }, ["own 2", "failed 2"]]);
});

test("a poller that plans each turn within the last keeps its memory flat", async () => {
  const { stdout } = await run(
    withLog(`const { withContext, getContext } = require("@emitlog/log-node/context");
    logNode({ history: 50 });
    let start;
    const held = () => (gc(), process.memoryUsage().heapUsed);
    const poll = (turn) => withContext({ turn }, () => {
      log.debug("polling %s", "x".repeat(200) + turn);
      if (turn === 1000) start = held();
      if (turn < 30_000) setImmediate(poll, turn + 1);
      else console.log(JSON.stringify([held() - start, getContext()]));
    });
    withContext({ queue: "q" }, () => poll(0));`),
    { flags: ["--expose-gc"] },
  );
  const [growth, fields] = JSON.parse(stdout);
  expect(growth).toBeLessThan(2e6);
  expect(fields).toEqual({ queue: "q", turn: 30_000 });
});

test.each([
  ["a batch's timer", (see) => ({ outputs: [batch({ interval: 1, flush: see })] })],
  ["a full batch", (see) => ({ outputs: [batch({ maxRecords: 1, flush: see })] })],
  ["a buffer", (see) => ({ buffer: true, destination: { write: see } })],
  [
    "the throttle's timer",
    (see) => ({
      throttle: { limit: 1, interval: 1000 },
      outputs: [({ fields }) => fields.suppressed && see()],
    }),
  ],
])("what runs for %s belongs to no request", async (_, toOptions) => {
  const seen = [];
  startJson(toOptions(() => void seen.push(getContext())));
  withContext({ job: 1 }, () => [log.notice("m"), log.notice("m")]);
  await expect.poll(() => seen[0]).toEqual({});
});

const step = fc.record({
  kind: fc.constantFrom("await", "catch", "throw", "race", "add"),
  depth: fc.integer({ min: 1, max: 3 }),
  error: fc.nat(2),
  ticks: fc.nat(3),
  lateness: fc.nat(3),
});
const jobs = fc.array(
  fc.record({ isWrapped: fc.boolean(), steps: fc.array(step, { maxLength: 4 }) }),
  { minLength: 2, maxLength: 5 },
);

test("no line of overlapping jobs has another job's field", async () => {
  const { lines } = startJson({ level: "notice", history: 5 });
  const wait = async (ticks) => {
    for (let left = ticks; left; left--) await (left === 3 ? new Promise(setImmediate) : null);
  };
  async function runStep(owner, errors, { kind, depth, error, ticks, lateness }) {
    const nest = (left, task) =>
      left ? withContext({ [`level${left}`]: owner }, () => nest(left - 1, task)) : task();
    const failNow = () => {
      addContext({ added: owner });
      log.debug("working", { owner });
      throw errors[error];
    };
    const start = () => nest(depth, kind === "throw" ? failNow : () => wait(ticks).then(failNow));
    const report = async (thrown) => (
      lateness && (await wait(lateness)),
      log.error("failed", { owner }, thrown)
    );
    if (kind === "catch") return start().catch(report);
    try {
      await (kind === "race" ? Promise.race([start()]) : start());
    } catch (thrown) {
      if (kind === "add" && getContext().job) addContext({ added: owner });
      await report(thrown);
    }
  }
  let attributed = 0;
  await fc.assert(
    fc.asyncProperty(jobs, async (plans) => {
      lines.length = 0;
      const errors = [0, 1, 2].map(() => new Error("shared"));
      await Promise.all(
        plans.map(({ isWrapped, steps }, index) => {
          const work = async () => {
            for (const each of steps) await runStep(index + 1, errors, each);
          };
          return isWrapped ? withContext({ job: index + 1 }, work) : work();
        }),
      );
      for (const { owner, job, added, level1, level2, level3 } of lines.map(JSON.parse)) {
        expect(
          [job, added, level1, level2, level3].filter((value) => value && value !== owner),
        ).toEqual([]);
        attributed += Number(!!level1);
      }
    }),
    { seed: 31, numRuns: 300 },
  );
  expect(attributed).toBeGreaterThan(1000);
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

describe("with a promise that others watch or share", () => {
  const report = (error) => log.error("failed", error);
  const WAITS = [
    ["catch()", (promise) => promise.catch(report)],
    [
      "await",
      async (promise) => {
        try {
          await promise;
        } catch (error) {
          report(error);
        }
      },
    ],
  ];

  test.each(WAITS)(
    "the error of a timed function keeps its context and history, after %s",
    async (_, wait) => {
      const { lines } = startJson({ level: "notice", history: 5 });
      await wait(
        withContext(
          { job: 1 },
          timed(log.notice, () => failLater()),
        ),
      );
      await wait(timed(log.notice, () => withContext({ job: 2 }, failLater))());
      expect(summarize(lines).filter((line) => !line.startsWith("anonymous"))).toEqual([
        "working 1",
        "failed 1",
        "working 2",
        "failed 2",
      ]);
    },
  );

  test("a fresh context that passes its promise on through another keeps its error", async () => {
    const { lines } = startJson({ level: "notice", history: 5 });
    await withContext({ job: 1 }, () =>
      withContext({ job: 2 }, failLater, { inherit: false }),
    ).catch(report);
    expect(summarize(lines)).toEqual(["working 2", "failed 2"]);
  });

  test("a timed task's rejection that nobody handles still ends the process", async () => {
    const source = `logNode(); const { timed } = require("@emitlog/log/timing");
      require("@emitlog/log-node/context").withContext({}, timed(log.notice, async () => { throw new Error("lost") }))`;
    expect((await run(withLog(source))).code).toBe(1);
  });

  test("jobs that return one cached promise get their own context or none, however they interleave", async () => {
    const { lines } = startJson({ level: "notice" });
    const job = fc.record({ turns: fc.nat(4), isAwaited: fc.boolean(), delay: fc.nat(2) });
    const property = fc.asyncProperty(
      fc.array(job, { minLength: 2, maxLength: 4 }),
      fc.nat(6),
      async (jobs, turns) => {
        const pass = async (count) => {
          while (count--) await null;
        };
        const cached = pass(turns).then(() => Promise.reject(new Error("down")));
        cached.catch(() => {});
        lines.length = 0;
        await Promise.all(
          jobs.map(async ({ turns, isAwaited, delay }, job) => {
            await pass(turns);
            const promise = withContext({ job }, () => cached);
            const own = (error) => log.error("%d", job, error);
            if (!isAwaited) return promise.catch(own);
            try {
              await promise;
            } catch (error) {
              if (delay) await pass(delay);
              own(error);
            }
          }),
        );
        const records = lines.map(JSON.parse);
        expect(records).toHaveLength(jobs.length);
        expect(records.filter(({ msg, job }) => job !== undefined && msg !== `${job}`)).toEqual([]);
      },
    );
    await fc.assert(property, { seed: 37, numRuns: 1000 });
  });
});
