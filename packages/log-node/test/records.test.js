import log from "@emitlog/log";
import fc from "fast-check";
import { IncomingMessage } from "node:http";
import { Socket } from "node:net";
import { inspect } from "node:util";
import { runInNewContext } from "node:vm";
import { describe, expect, test, vi } from "vitest";
import { memory, start, startJson } from "./start.js";

const fail = () => {
  throw new Error("unreadable");
};
const anything = fc.anything({
  key: fc.oneof(
    fc.string({ unit: "binary", maxLength: 4 }),
    fc.constantFrom("level", "_level", "__level", "msg", "err", "...", "__proto__", "toJSON"),
  ),
  stringUnit: "binary",
  withBigInt: true,
  withBoxedValues: true,
  withDate: true,
  withMap: true,
  withSet: true,
  withNullPrototype: true,
  withSparseArray: true,
  withTypedArray: true,
});

/** `JSON.parse` keeps the last of two equal keys, so a line with such a pair comes back shorter. */
function expectValid(line) {
  const countKeys = (json) => json.replace(/"(?:[^"\\]|\\.)*"/g, "").split(":").length;
  expect(countKeys(JSON.stringify(JSON.parse(line)))).toBe(countKeys(line));
  expect(line).not.toMatch(/[\0-\x1f\x7f-\x9f\u2028\u2029]/);
}

test("a line has its keys in order", () => {
  const { lines } = startJson();
  const error = Object.assign(new Error("no funds"), { code: "E_FUNDS", stack: "…" });
  log.get("shop:pay").error("declined", { orderId: 7 }, error);
  expect(lines[0].replace(/^{"time":"\d{4}-\d\d-\d\dT[\d:]{8}\.\d{3}Z",/, "")).toBe(
    '"level":"error","ns":"shop:pay","msg":"declined","orderId":7,"err":{"name":"Error","message":"no funds","stack":"…","code":"E_FUNDS"}}',
  );
});

test("a stubbed clock loses no line", () => {
  const { lines } = startJson();
  const stub = vi.spyOn(Date, "now").mockReturnValue(undefined);
  log.info("m");
  stub.mockRestore();
  expect(JSON.parse(lines[0])).toMatchObject({ time: "1970-01-01T00:00:00.000Z", msg: "m" });
});

describe("arguments", () => {
  const error = new Error("x");
  const err = { name: "Error", message: "x", stack: error.stack };
  test.each([
    [["could not save:", error], { msg: "could not save:", err }],
    [[error], { msg: "x", err }],
    [[error, "failed %d times", 2], { msg: "failed 2 times", err }],
    [[{ id: 1 }, "done"], { msg: "done", id: 1 }],
    [[{ err: error }, "failed"], { msg: "failed", err }],
    [["m", { err: "text" }], { msg: "m", _err: "text" }],
    [["m", { err: error }, error], { msg: "m", _err: err, err }],
    [["m", { a: 1 }, "word", [2], { a: 3 }], { msg: "m word [ 2 ]", a: 3 }],
    [["%o", { a: 1 }], { msg: "{ a: 1 }" }],
    [["m", { level: 1, _level: 2, ns: 3 }], { msg: "m", __level: 1, _level: 2, _ns: 3 }],
    [["m", { hidden: 1, toJSON: () => ({ shown: 1 }) }], { msg: "m", shown: 1 }],
    [["m", runInNewContext("({ a: 1 })")], { msg: "m", a: 1 }],
    [["m", ...Array.from({ length: 20 }, (_, n) => ({ n }))], { msg: "m", n: 19 }],
    [[], { msg: "" }],
  ])("case %#", (tokens, expected) => {
    const { last, lines } = startJson();
    log.info(...tokens);
    expect(last()).toEqual({ level: "info", ...expected });
    expectValid(lines[0]);
  });

  test("later fields win, and built-in keys stay true", () => {
    const { last, lines } = startJson({ fields: { a: 0, service: "s" } });
    log.with({ a: 1 }).info("m", { a: 2, level: "x" });
    expect(last()).toEqual({ level: "info", msg: "m", service: "s", a: 2, _level: "x" });
    expectValid(lines[0]);
  });

  test("keys renames, and frees the usual name", () => {
    const { last } = startJson({ keys: { level: "severity", msg: "message" } });
    log.info("m", { level: 1, severity: 2 });
    expect(last()).toEqual({ severity: "info", message: "m", level: 1, _severity: 2 });
  });
});

describe("values", () => {
  const shared = { n: 1 };
  const loop = { list: [] };
  loop.list.push(loop);
  const revoked = Proxy.revocable({}, {});
  revoked.revoke();
  const hostile = new Proxy({}, new Proxy({}, { get: () => fail }));
  const errorLike = (message, more) =>
    expect.objectContaining({ message, stack: expect.any(String), ...more });

  test.each([
    ["BigInt", 10n, "10"],
    ["Set", new Set([1]), [1]],
    [
      "Map",
      new Map([
        ["a", 1],
        [1, 2],
        ["1", 3],
      ]),
      { a: 1, 1: 2, "1#2": 3 },
    ],
    ["Headers", new Headers({ a: "b" }), { a: "b" }],
    ["Date", [new Date(0), new Date(NaN)], ["1970-01-01T00:00:00.000Z", null]],
    [
      "binary data",
      [Buffer.from([1]), new Uint16Array([2]), new ArrayBuffer(3)],
      [{ type: "Buffer", data: [1] }, [2], "[ArrayBuffer: 3 bytes]"],
    ],
    [
      "what JSON lacks",
      [NaN, undefined, Symbol("s"), fail, /a/g, Object(1), Promise.resolve()],
      [null, null, "Symbol(s)", "[Function: fail]", "/a/g", 1, "[Promise]"],
    ],
    [
      "a request",
      Object.assign(new IncomingMessage(new Socket()), { method: "GET", url: "/a?token=1" }),
      "[IncomingMessage: GET /a]",
    ],
    [
      "an instance",
      new (class {
        a = 1;
      })(),
      { a: 1 },
    ],
    ["a repeated object", { first: shared, second: shared }, { first: { n: 1 }, second: { n: 1 } }],
    ["a cycle", loop, { list: ["[Circular]"] }],
    [
      "toJSON that returns its object",
      {
        a: 1,
        toJSON() {
          return this;
        },
      },
      { a: 1, toJSON: "[Function: toJSON]" },
    ],
    [
      "what throws",
      {
        get a() {
          return fail();
        },
        b: { toJSON: fail },
        c: hostile,
        d: revoked.proxy,
        e: 1,
      },
      { a: "[Unreadable]", b: "[Unreadable]", c: "[Unreadable]", d: "[Unreadable]", e: 1 },
    ],
    ["a deep error", { e: new Error("x", { cause: 5 }) }, { e: errorLike("x", { cause: 5 }) }],
    [
      "another realm's error",
      runInNewContext("new TypeError('x')"),
      errorLike("x", { name: "TypeError" }),
    ],
    [
      "AggregateError",
      new AggregateError([new Error("a")], "all"),
      errorLike("all", { errors: [errorLike("a")] }),
    ],
    [
      "an error with toJSON",
      Object.assign(new Error("x"), { socket: 1, toJSON: () => ({ status: 500 }) }),
      { name: "Error", message: "x", stack: expect.any(String), status: 500 },
    ],
  ])("%s", (_, value, expected) => {
    const { last } = startJson();
    log.info("m", { value, after: 1 });
    expect(last()).toEqual({ level: "info", msg: "m", value: expected, after: 1 });
  });

  test.each(["json", "text", "pretty"])(
    "what throws on every read loses no line in %s",
    (format) => {
      const { lines, reports } = start({ format });
      const unlisted = new Proxy({}, { ownKeys: fail });
      for (const value of [
        hostile,
        revoked.proxy,
        unlisted,
        new Proxy(new Error("e"), { get: fail }),
      ]) {
        lines.length = 0;
        log.with(value).error("%s %d %j %o", value, value, value, value, value, { survivor: 1 });
        expect(lines.join()).toContain("survivor");
      }
      expect(reports).toEqual([]);
    },
  );
});

describe("for any value", () => {
  test("there is one valid line, and the value is untouched", () => {
    const { lines, reports } = startJson();
    fc.assert(
      fc.property(fc.array(anything, { maxLength: 3 }), fc.object(), (tokens, bound) => {
        const before = inspect(tokens, { depth: null, showHidden: true });
        lines.length = 0;
        log.with(bound).info(...tokens);
        expect(lines).toHaveLength(1);
        expectValid(lines[0]);
        expect(JSON.parse(lines[0]).level).toBe("info");
        expect(inspect(tokens, { depth: null, showHidden: true })).toBe(before);
      }),
    );
    expect(reports).toEqual([]);
  });

  test("plain JSON comes back as it went in", () => {
    const { last } = startJson();
    fc.assert(
      fc.property(fc.jsonValue({ stringUnit: "binary", maxDepth: 8 }), (value) => {
        log.info("m", { value });
        expect(JSON.stringify(last().value)).toBe(JSON.stringify(value));
      }),
    );
  });

  test("a line is valid and within any limit", async () => {
    const big = fc.oneof(anything, fc.string({ unit: "binary", minLength: 100, maxLength: 900 }));
    await fc.assert(
      fc.asyncProperty(
        fc.integer({ min: 256, max: 1500 }),
        big,
        fc.array(big),
        fc.dictionary(fc.string({ unit: "grapheme" }), big),
        async (bytes, first, list, fields) => {
          const { lines, writer } = startJson({ limits: { bytes, depth: 4 } });
          log.get("a").info(first, { list }, fields, new Error("e", { cause: list }));
          await writer.close();
          expectValid(lines[0]);
          expect(Buffer.byteLength(lines[0])).toBeLessThan(bytes);
        },
      ),
    );
  });
});

describe("limits", () => {
  test("depth", () => {
    const { last } = startJson({ limits: { depth: 2 } });
    log.info("m", { a: { b: { c: { d: 1 }, n: 1 } } });
    expect(last().a).toEqual({ b: { c: "[Truncated]", n: 1 } });
  });

  test("a huge value leaves room for the others", () => {
    const { last } = startJson({ limits: { bytes: 8000 } });
    log.info("m".repeat(9000), { text: "é".repeat(9000), list: Array(9000).fill(1), id: 7 });
    const record = last();
    expect(record).toMatchObject({
      msg: expect.stringMatching(/^m+\[Truncated]$/),
      text: expect.stringMatching(/^é+\[Truncated]$/),
      id: 7,
    });
    expect(record.list.at(-1)).toBe("[Truncated]");
  });
});

describe("transform", () => {
  test("changes or drops a record in every format, and cannot reach the caller's objects", () => {
    const [text, json] = [memory(), memory()];
    start({
      outputs: [{ destination: text }, { destination: json, format: "json" }],
      fields: { service: "s" },
      transform(record) {
        if (record.message === "noise") return null;
        delete record.fields.user.email;
        return { ...record, level: "warning", fields: { ...record.fields, added: 1 } };
      },
    });
    const user = { id: 1, email: "e" };
    log.error("noise");
    log.error("%d tries", 2, { user });
    expect(text.lines).toEqual(["‼ 2 tries { user: { id: 1 } } added=1"]);
    expect(json.lines.map(JSON.parse)).toEqual([
      {
        time: expect.any(String),
        level: "warning",
        msg: "2 tries",
        service: "s",
        user: { id: 1 },
        added: 1,
      },
    ]);
    expect(user.email).toBe("e");
  });

  test("one that returns its record changes no JSON line", async () => {
    const write = async (tokens, transform) => {
      const { last, writer } = startJson({ transform });
      log.with({ a: 1 }).info(...tokens);
      await writer.close();
      return last();
    };
    const token = fc.oneof(
      fc.jsonValue(),
      fc.constantFrom("%s", "%o", new Error("a"), new Error("b")),
    );
    await fc.assert(
      fc.asyncProperty(fc.array(token, { maxLength: 4 }), async (tokens) => {
        expect(await write(tokens, (record) => record)).toEqual(await write(tokens));
      }),
    );
  });

  test("a changed message is data", () => {
    const { lines } = start({
      transform: (record) => ({ ...record, message: `%s ${record.message}` }),
    });
    log.error("%s", "a\nb");
    expect(lines).toEqual(["× %s a\\nb"]);
  });

  test("one that throws is reported once, and loses no line", () => {
    const { lines, reports } = start({ transform: fail });
    log.error("a");
    log.error("b");
    expect([lines, reports]).toEqual([
      ["× a", "× b"],
      [expect.stringContaining("transform failed")],
    ]);
  });
});
