// A writer remembers keys and its own fields from line to line, so each case is repeated.
import log from "@emitlog/log";
import { withContext } from "@emitlog/log-node/context";
import emitter from "@emitlog/log/lib/emitter";
import { lazy } from "@emitlog/log/values";
import fc from "fast-check";
import { expect, onTestFinished, test, vi } from "vitest";
import { memory, start, startJson } from "./start.js";

const repeat = (task) => Array.from({ length: 300 }, (_, index) => task(index));

/** Starts a writer with JSON lines and records. `last()` gives the fields of both, which must agree. */
function startBoth(options) {
  const [json, records] = [memory(), []];
  const outputs = [{ format: "json", destination: json }, (record) => records.push(record)];
  const { writer } = start({ outputs, level: "info", ...options });
  function last() {
    const line = JSON.parse(json.lines.at(-1));
    for (const key of ["time", "level", "msg"]) delete line[key];
    expect(records.at(-1).fields).toEqual(line);
    return line;
  }
  return { writer, last, records, lines: json.lines };
}

test("an object or a lazy among inherited fields is read for each line", () => {
  const state = { n: 0 };
  const { last } = startBoth({ fields: { a: 1, state, b: 2 } });
  const scoped = log.with({ d: 4, now: lazy(() => state.n) });
  withContext({ c: 3, list: [state] }, () =>
    repeat((n) => {
      state.n = n;
      scoped.info("m");
      expect(last()).toEqual({ a: 1, state: { n }, b: 2, c: 3, list: [{ n }], d: 4, now: n });
    }),
  );
});

test("a call overrides a prepared field for its own line only", () => {
  const { last, lines } = startBoth({ fields: { a: 1, b: 1 } });
  const scoped = log.with({ c: 1 });
  withContext({ b: 2 }, () => {
    repeat(() => scoped.info("m"));
    scoped.info("m", { a: 9, c: undefined });
    expect([last(), lines.at(-1).match(/"a"/g)]).toEqual([{ a: 9, b: 2 }, ['"a"']]);
    scoped.info("m");
    expect(last()).toEqual({ a: 1, b: 2, c: 1 });
  });
});

test("a renamed field gives way to a later one of that name", () => {
  const { last } = startJson({ fields: { level: 1 } });
  repeat(() => log.info("m"));
  expect(last()).toMatchObject({ level: "info", _level: 1 });
  log.info("m", { _level: 2 });
  expect(last()).toMatchObject({ level: "info", __level: 1, _level: 2 });
});

test("an output that changes its record changes no later one", () => {
  const { last, records } = startBoth({ fields: { a: 1 } });
  repeat(() => {
    log.info("m");
    expect(last()).toEqual({ a: 1 });
    records.at(-1).fields.a = 2;
  });
});

test("a listener may change the bound fields", () => {
  const { last } = startBoth();
  const scoped = log.with({ a: 1 });
  repeat(() => scoped.info("m"));
  emitter.once("log", ({ fields }) => Object.assign(fields, { a: 2, b: 3 }));
  scoped.info("m");
  scoped.info("m");
  expect(last()).toEqual({ a: 2, b: 3 });
});

test("a later writer applies its own settings to the same context and scope", async () => {
  const scoped = log.with({ pin: 1234 });
  await withContext({ token: "t" }, async () => {
    for (const [options, expected] of [
      [{ fields: { a: 1 } }, { a: 1, token: "t", pin: 1234 }],
      [{ redact: ["pin", "token"] }, { token: "[redacted]", pin: "[redacted]" }],
    ]) {
      const { last, writer } = startBoth(options);
      repeat(() => scoped.info("m"));
      expect(last()).toEqual(expected);
      await writer.close();
    }
  });
});

test("prepared fields count towards the limit", () => {
  const fields = Object.fromEntries(repeat((n) => [`key${n}`, "é".repeat(20)]));
  const { lines, records } = startBoth({ fields, limits: { bytes: 2000 } });
  repeat(() => log.info("m"));
  for (const json of [lines.at(-1), JSON.stringify(records.at(-1).fields)]) {
    expect(Buffer.byteLength(json)).toBeLessThan(2000);
    expect(JSON.parse(json)["..."]).toBe("[Truncated]");
  }
});

test("the 300th line is the same as the first, whatever the fields", async () => {
  const key = fc.constantFrom("a", "b", "level", "_level", "err", "pin", "__proto__", "é");
  const fields = fc.dictionary(
    key,
    fc.oneof(fc.jsonValue({ maxDepth: 1 }), fc.constant(undefined)),
  );
  await fc.assert(
    fc.asyncProperty(fields, fields, fields, fields, async (base, context, bound, called) => {
      const { lines, records, writer } = startBoth({ fields: base, redact: ["pin"] });
      const scoped = log.with(bound);
      withContext(context, () => repeat(() => scoped.info("m", called)));
      await writer.close();
      const [first, last] = [lines[0], lines.at(-1)].map((line) => line.slice(34));
      expect([last, records.at(-1).fields]).toEqual([first, records[0].fields]);
    }),
    { numRuns: 60 },
  );
});

test.each([
  ["ecs", "trace.id", "span.id"],
  ["gcp", "logging.googleapis.com/trace", "logging.googleapis.com/spanId"],
])("each %s line has the ids of its own span", (format, traceKey, spanKey) => {
  const { lines } = start({ format, limits: { bytes: 2000 } });
  const request = { method: "GET", path: "/", status: 200, durationMs: 1 };
  const call = fc.record({
    trace_id: fc.constantFrom("t1", "t2", undefined),
    span_id: fc.constantFrom("s1", "s".repeat(16)),
    others: fc.constantFrom({}, {}, request, { user: { id: 1 } }, { long: "x".repeat(3000) }),
  });
  fc.assert(
    fc.property(call, ({ others, ...ids }) => {
      for (const fields of [{}, others, {}]) {
        log.notice("m", { ...ids, ...fields });
        const line = JSON.parse(lines.at(-1));
        expect([line[traceKey], line[spanKey]]).toEqual([
          ids.trace_id,
          ids.trace_id && ids.span_id,
        ]);
        expect(lines.at(-1).includes("GET")).toBe(fields === request);
      }
    }),
  );
});

test("an ecs field set is judged by the value that wins", () => {
  const { lines } = start({ format: "ecs", fields: { user: "nobody", host: { name: "db1" } } });
  log.notice("m", { user: { name: "ada" }, host: "db2" });
  const { user, _user, host, _host } = JSON.parse(lines[0]);
  expect([user, _user, host, _host]).toEqual([{ name: "ada" }, undefined, undefined, "db2"]);
});

test("nothing is parsed on the way to any output", () => {
  const destination = memory();
  const lineOutputs = ["text", "json", "pretty", String].map((format) => ({ format, destination }));
  start({ outputs: [...lineOutputs, () => {}], redact: ["pin"], transform: (record) => record });
  // Reading a stack for the first time parses the test's source map.
  const error = Object.assign(new Error("e"), { stack: "Error: e" });
  const parse = vi.spyOn(JSON, "parse");
  log.with({ a: [1] }).error("%j %o", { pin: 1 }, { pin: 2 }, { b: {} }, error);
  const { calls } = parse.mock;
  parse.mockRestore();
  expect([calls, destination.lines.length > 4]).toEqual([[], true]);
});

test("history formats primitives only when it writes them, and shows each line's own time", () => {
  vi.useFakeTimers({ now: 1000 });
  const h = vi.fn(String);
  const { lines } = start({ format: "json", history: 2, formatters: { h } });
  for (const n of [1, 2, 3]) {
    log.with({ n }).debug("%h", n);
    vi.advanceTimersByTime(1000);
  }
  expect(h).not.toHaveBeenCalled();
  log.error("failed");
  vi.useRealTimers();
  expect(lines.map(JSON.parse).map(({ time, msg, n }) => [Date.parse(time), msg, n])).toEqual([
    [2000, "2", 2],
    [3000, "3", 3],
    [4000, "failed", undefined],
  ]);
});

test.each([
  ["the writer's", (state) => [{ fields: { state } }, (task) => task(log)]],
  ["the context's", (state) => [{}, (task) => withContext({ state }, () => task(log))]],
  ["a scope's", (state) => [{}, (task) => task(log.with({ state }))]],
])("history keeps an object among %s fields as it was", (_, arrange) => {
  const state = { n: 1 };
  const [options, run] = arrange(state);
  const { lines } = start({ format: "json", history: 2, ...options });
  run((logger) => {
    logger.debug("before");
    state.n = 2;
    logger.error("after");
  });
  expect(lines.map((line) => JSON.parse(line).state.n)).toEqual([1, 2]);
});

test.each(["json", "logfmt", "ecs"])(
  "in %s, the walk that writes bytes and the one that copies agree",
  async (format) => {
    const key = fc.constantFrom(
      "a",
      "b",
      "level",
      "_level",
      "err",
      "pin",
      "url",
      "trace_id",
      "é",
      "x y",
    );
    const value = fc.oneof(
      fc.anything({
        key,
        maxDepth: 3,
        withMap: true,
        withSet: true,
        withBigInt: true,
        withDate: true,
      }),
      fc.constantFrom("?pin=1", new Error("pin=1"), new URLSearchParams("pin=1&pin=2")),
    );
    const fields = fc.dictionary(key, value, { maxKeys: 3 });
    vi.useFakeTimers();
    onTestFinished(() => vi.useRealTimers());
    await fc.assert(
      fc.asyncProperty(fields, fields, fields, fields, async (base, context, bound, called) => {
        const { lines, writer } = start({ format, fields: base, redact: ["pin", "a.b"] });
        const write = () => withContext(context, () => log.with(bound).notice("m", called));
        write();
        // For a listener, the line is made from a copy.
        const listener = () => {};
        emitter.on("log", listener);
        write();
        emitter.off("log", listener);
        await writer.close();
        expect(lines).toEqual([lines[1], lines[0]]);
      }),
    );
  },
);
