import log from "@emitlog/log";
import { capture } from "@emitlog/log/testing";
import { isTimed, startTimer, timed, timedMethod } from "@emitlog/log/timing";
import { execFile } from "node:child_process";
import { setTimeout as sleep } from "node:timers/promises";
import { promisify } from "node:util";
import ts from "typescript";
import { afterEach, beforeEach, describe, expect, test, vi } from "vitest";
import { run } from "../../../test-support/subprocess.js";

const error = new Error("boom");
const fail = () => {
  throw error;
};
let logs;
beforeEach(() => void (logs = capture()));
afterEach(() => {
  logs.restore();
  vi.restoreAllMocks();
});

const outcomes = () => logs.records.map(({ fields, error }) => [fields.fn, error]);

test("a sync function keeps this, name, length, statics, result and error", () => {
  function add(a, b) {
    return this.base + a + b;
  }
  const wrapped = timed(log.get("math"), Object.assign(add, { unit: "m" }));
  expect([wrapped.call({ base: 1 }, 2, 3), wrapped.name, wrapped.length, wrapped.unit]).toEqual([
    6,
    "add",
    2,
    "m",
  ]);
  expect([wrapped, add, null].map(isTimed)).toEqual([true, false, false]);
  expect(timed(log, fail, { name: "%s" })).toThrow(error);
  expect(logs.records).toMatchObject([
    {
      level: "info",
      namespace: "math",
      message: "add finished",
      fields: { fn: "add", durationMs: expect.any(Number) },
    },
    { message: "%s failed", error },
  ]);
});

test("what is thrown is in err, whatever it is", async () => {
  for (const thrown of ["text", undefined])
    await timed(log, () => Promise.reject(thrown))().catch(() => {});
  expect(logs.records.map(({ error }) => error.message)).toEqual(["text", "Not an error"]);
});

test("a class can be constructed and extended", () => {
  class Base {
    constructor() {
      this.target = new.target;
    }
  }
  const Timed = timed(log, Base);
  class Sub extends Timed {}
  expect([
    new Timed().target,
    new Sub().target,
    new Timed() instanceof Timed,
    new Sub() instanceof Base,
  ]).toEqual([Base, Sub, true, true]);
  expect(logs.records).toHaveLength(4);
});

test("while the logger is off it only calls through, and it can be switched on later", () => {
  const logger = log.get("later").debug;
  const { restore } = logger.disable();
  const callback = () => {};
  const wrapped = timed(logger, (given) => (given(), given), { kind: "callback", name: "f" });
  expect([wrapped(callback) === callback, outcomes()]).toEqual([true, []]);
  restore();
  wrapped(callback);
  expect(outcomes()).toEqual([["f", undefined]]);
});

describe("a promise", () => {
  test("is timed until it settles", async () => {
    expect(await timed(log, () => sleep(30, "value"), { name: "a" })()).toBe("value");
    await expect(timed(log, async () => fail(), { name: "b" })()).rejects.toBe(error);
    expect(outcomes()).toEqual([
      ["a", undefined],
      ["b", error],
    ]);
    expect(logs.records[0].fields.durationMs).toBeGreaterThan(20);
  });

  test("is returned itself, and another thenable is not started", async () => {
    const promise = Object.assign(Promise.resolve(1), { cancel() {} });
    const query = { then: vi.fn() };
    expect([timed(log, () => promise)() === promise, timed(log, () => query)() === query]).toEqual([
      true,
      true,
    ]);
    expect([await promise, Object.keys(promise), query.then.mock.calls]).toEqual([
      1,
      ["cancel"],
      [],
    ]);
  });

  test.each([
    ["ignored", "f()", 1],
    ["only given a then", "f().then(() => {})", 1],
    ["caught", "f().catch(() => {})", 0],
    ["awaited", "(async () => { try { await f(); } catch {} })()", 0],
    ["in allSettled", "Promise.allSettled([f()])", 0],
  ])("that rejects and is %s ends the process as it would unwrapped", async (_, use, expected) => {
    const { code, stderr } = await run(`require("@emitlog/log-node")();
      const f = require("@emitlog/log/timing").timed(require("@emitlog/log").notice, async function f() { throw new Error("boom"); }); ${use}`);
    expect([code, stderr]).toEqual([expected, expect.stringContaining("f failed")]);
  });
});

describe("a callback", () => {
  test.each([0, 1, 2])("in place %i is followed, on success and on failure", async (place) => {
    const wrapped = timed(
      log,
      (...args) => void setTimeout(() => args[place](...args.filter((_, at) => at !== place)), 1),
      { kind: "callback", name: "f" },
    );
    const call = (...values) =>
      new Promise((resolve) =>
        wrapped(...values.toSpliced(place, 0, (...given) => resolve(given))),
      );
    expect([await call(null, 7), await call(error, 0)]).toEqual([
      [null, 7],
      [error, 0],
    ]);
    expect(outcomes()).toEqual([
      ["f", undefined],
      ["f", error],
    ]);
  });

  test("that is called at once and twice gives one record, and keeps this, length and result", () => {
    const callback = vi.fn(function (_a, _b) {
      return this;
    });
    const results = timed(
      log,
      (done) => [done.length, done.call("self"), done.call("again", error)],
      { kind: "callback", name: "f" },
    )(callback);
    expect([results, outcomes()]).toEqual([[callback.length, "self", "again"], [["f", undefined]]]);
  });

  test("that is never called gives none, and a throw or a missing one ends the call", async () => {
    const options = { kind: "callback", name: "f" };
    timed(log, () => {}, options)(() => {});
    expect(outcomes()).toEqual([]);
    expect(() => timed(log, fail, options)(() => {})).toThrow(error);
    await timed(log, () => sleep(1), options)();
    expect(await promisify(timed(log, (done) => done(null, 1), options))()).toBe(1);
    expect(outcomes()).toEqual([
      ["f", error],
      ["f", undefined],
      ["f", undefined],
    ]);
  });
});

test("a printer replaces the message, and cannot break the call", () => {
  const printer = (logger, durationMs, args, [error, result]) =>
    logger("%s %j %s %s", typeof durationMs, args, error?.message, result);
  timed(log, (a) => a * 2, { printer })(4);
  expect(timed(log, fail, { printer })).toThrow(error);
  timed(log, () => {}, { printer: () => "returned", name: "f" })();
  const warn = vi.spyOn(console, "warn").mockImplementation(() => {});
  expect(timed(log, () => 1, { printer: fail, name: "g" })()).toBe(1);
  expect(logs.records.map(({ message }) => message)).toEqual([
    "number [4] undefined 8",
    "number [] boom undefined",
    "returned",
    "g finished",
  ]);
  expect(warn).toHaveBeenCalledOnce();
});

test("timedMethod is a standard decorator", async () => {
  const source =
    "class Users { #id = 7; @timedMethod(log) async find() { return this.#id; } @timedMethod(log, { name: 'x' }) save() { fail(); } }";
  const { outputText } = ts.transpileModule(source, { compilerOptions: { target: "es2022" } });
  const users = new Function("timedMethod", "log", "fail", `${outputText}; return new Users();`)(
    timedMethod,
    log,
    fail,
  );
  expect(await users.find()).toBe(7);
  expect(() => users.save()).toThrow(error);
  expect(outcomes()).toEqual([
    ["find", undefined],
    ["x", error],
  ]);
});

test("startTimer logs once, with the fields given to stop", () => {
  const stop = startTimer(log.with({ job: 1 }), "import");
  stop({ rows: 3 });
  stop();
  startTimer(log, "export")({ err: error });
  expect(logs.records).toMatchObject([
    { fields: { fn: "import", job: 1, rows: 3, durationMs: expect.any(Number) } },
    { error },
  ]);
});

test("timing a promise turns off none of V8's fast paths", async () => {
  const program = (use) =>
    run(
      `const { timed } = require("@emitlog/log/timing"); console.log("start"); (async () => { ${use} })();`,
      { flags: ["--trace-protector-invalidation"] },
    ).then(({ stdout }) => stdout);
  expect(await program("Promise.resolve().constructor = Promise;")).toMatch(/Promise/);
  expect(
    await program(
      'const f = timed(require("@emitlog/log"), async () => {}); await f(); f().then(() => {});',
    ),
  ).not.toMatch(/Promise/);
});

test("a Promise subclass with its own then is logged with its true outcome, once it is used", async () => {
  class Lazy extends Promise {
    constructor(start) {
      super((resolve) => resolve(null));
      this.start = start;
    }
    then(...handlers) {
      return (this.started ??= this.start()).then(...handlers);
    }
  }
  const promise = new Lazy(() => sleep(5).then(fail));
  const returned = timed(log, () => promise, { name: "f" })();
  await sleep(5);
  expect([returned === promise, "started" in promise, outcomes()]).toEqual([true, false, []]);
  await expect(returned).rejects.toBe(error);
  expect([outcomes(), Object.getPrototypeOf(promise)]).toEqual([[["f", error]], Lazy.prototype]);
});

test("timedMethod works under experimentalDecorators", async () => {
  const source =
    "class Users { id = 7; @timedMethod(log) async find() { return this.id; } @timedMethod(log) static save() { fail(); } }";
  const { outputText } = ts.transpileModule(source, {
    compilerOptions: { target: "es2022", experimentalDecorators: true },
  });
  const Users = new Function("timedMethod", "log", "fail", `${outputText}; return Users;`)(
    timedMethod,
    log,
    fail,
  );
  expect(await new Users().find()).toBe(7);
  expect(() => Users.save()).toThrow(error);
  expect(outcomes()).toEqual([
    ["find", undefined],
    ["save", error],
  ]);
});

test("promisify of a timed execFile is timed, and gives both outputs", async () => {
  const promise = promisify(timed(log, execFile, { kind: "callback" }))(process.execPath, [
    "-p",
    "1",
  ]);
  expect([promise.child.pid, await promise]).toEqual([
    expect.any(Number),
    { stdout: "1\n", stderr: "" },
  ]);
  expect(outcomes()).toEqual([["execFile", undefined]]);
});
