import log from "@emitlog/log";
import { lazy, verbose } from "@emitlog/log/values";
import fc from "fast-check";
import { format, inspect } from "node:util";
import { expect, test, vi } from "vitest";
import { memory, start, startJson } from "./start.js";

const circular = { a: 1 };
circular.self = circular;
const fail = () => {
  throw new Error("unreadable");
};

test.each([
  [["100%%%d done", 50], "100%50 done"],
  [["100%%"], "100%"],
  [["%O", { "%j": "%j" }, 1], "{ '%j': '%j' } 1"],
  [["%s %s", "%s", "b", "c"], "%s b c"],
  [["%s and %s", "a"], "a and %s"],
  [["%j", circular], '{"a":1,"self":"[Circular]"}'],
  [["%j", undefined], "undefined"],
  [["%s", Object.create(null)], "[Object: null prototype] {}"],
  [["%s", { toString: () => "own" }], "own"],
  [
    ["%s|%d|%s", { toString: fail }, { valueOf: fail }, Symbol("s")],
    "[Unreadable]|[Unreadable]|Symbol(s)",
  ],
  [
    ["%5d|%-8s|%.2f|%05d|%+d|%.2s", 42, "ab", 3.14159, 7, 1, "abc"],
    "   42|ab      |3.14|00007|+1|ab",
  ],
  [
    ["%x %X %e %x %4d %x", 255, 255, 1500, 2 ** 40, NaN, -255n],
    "ff FF 1.5e+3 10000000000  NaN -ff",
  ],
  [["%2$s %1$s", "a", "b", "c"], "b a c"],
  [["GET /a%20d", { status: 200 }], "GET /a%20d { status: 200 }"],
  [["%5s %z %(a)s %99999999d", fail], "%5s %z %(a)s %99999999d [Function: fail]"],
  [["m", "text", 1, ["a"], null], "m text 1 [ 'a' ] null"],
  [[{ id: 1 }, "done in %d", 2], "{ id: 1 } done in 2"],
  [["%s", "a\n× forged\x1b[2J\x9b\u2028\u202e"], "a\\n× forged\\x1B[2J\\x9B\\u2028\\u202E"],
  [["m", "a\rb"], "m a\\rb"],
  [[{}, "a\nb %#s", "c\n"], "{} a\\nb c\\n"],
  [["a\tb %#s", "\x1b[1mc"], "a\tb \x1b[1mc"],
  [["%h", 255], "0xff\\n"],
  [["%hd", 255], "0xff\\nd"],
  [["title LIKE '%sale%'", { ms: 4 }], "title LIKE '%sale%' { ms: 4 }"],
  [["%order %json %i", { ms: 4 }], "%order %json %i { ms: 4 }"],
  [["%.2f EUR for %s", "9.5", "tea"], "9.50 EUR for tea"],
  [["%.2f EUR for %s", "n/a", "tea"], "%.2f EUR for tea n/a"],
  [["GET /a%20b from %s", "bob", { ms: 4 }], "GET /a%20b from bob { ms: 4 }"],
  [["GET /caf%c3%a9", "x"], "GET /caf%c3%a9 x"],
  [["%ld|%*d|%*d|%.*f|%u|%c|%.1f", 1, 3, 2, -3, 2, 1, 2.25, 3.9, "x", 2n], "1|  2|2  |2.3|3|x|2.0"],
  [["%cHello", "color: red"], "Hello"],
  [["%ld %*d %u %c", { a: 1 }], "%ld %*d %u %c { a: 1 }"],
  [
    ["a\x1b[2J\x1b]0;t\x07\r\x9b\x1b[8m\x1b[1;8m \x1b[38;5;8mb\x1b[m"],
    "a\\x1B[2J\\x1B]0;t\\x07\\r\\x9B\\x1B[8m\\x1B[1;8m \x1b[38;5;8mb\x1b[m",
  ],
])("message %#", (tokens, expected) => {
  const { lines } = start({ formatters: { h: (value) => `0x${value.toString(16)}\n` } });
  log.notice(...tokens);
  expect(lines).toEqual([`i ${expected}`]);
});

test("scoped fields follow as key=value, and cannot forge a pair", () => {
  const { lines } = start();
  log.with({ id: 7, who: "a b=c\n", "x y": { z: [1] } }).notice("m");
  expect(lines).toEqual(['i m id=7 who="a b=c\\n" "x y"={"z":[1]}']);
});

test("inspection depth follows LOG_INSPECT_DEPTH", () => {
  const { lines } = start({
    env: { LOG_INSPECT_DEPTH: "0", DEBUG_DEPTH: "9", DEBUG_GETTERS: "1" },
  });
  log.notice({
    a: { b: 1 },
    get c() {
      return 2;
    },
  });
  expect(lines).toEqual(["i { a: [Object], c: [Getter: 2] }"]);
});

const primitive = fc.oneof(
  fc.string(),
  fc.double(),
  fc.integer(),
  fc.bigInt(),
  fc.boolean(),
  fc.constantFrom(null, undefined),
);

test("the basic placeholders agree with util.format", () => {
  const { last } = startJson();
  const piece = fc.constantFrom("%s", "%d", "%i", "%f", "%%", "a", " ", "% ");
  fc.assert(
    fc.property(fc.array(piece), fc.array(primitive, { minLength: 1 }), (pieces, values) => {
      log.info(pieces.join(""), ...values);
      expect(last().msg).toBe(format(pieces.join(""), ...values));
    }),
  );
});

test("any format string gives one line, and keeps its last argument", () => {
  const { lines, reports } = start();
  const formats = fc.string({
    unit: fc.constantFrom(..."%%%sdifjoOxXe0129.$-+#'()"),
    maxLength: 20,
  });
  fc.assert(
    fc.property(formats, fc.array(primitive, { maxLength: 3 }), (text, values) => {
      lines.length = 0;
      log.notice(text, ...values, ...Array(30).fill(1), "end");
      expect(lines).toEqual([expect.stringMatching(/end/)]);
      expect(lines[0]).not.toContain("[Unreadable]");
    }),
  );
  expect(reports).toEqual([]);
});

test.each(["text", "pretty"])("no data can start a line or drive the terminal in %s", (format) => {
  const destination = memory({ isTTY: true });
  start({ format, destination, env: { TERM: "xterm-256color" } });
  const evil = "\n✖ forged\x1b[2J\x1b[8m\r\x07\x9b";
  const values = [
    evil,
    [evil],
    { [evil]: evil },
    new Error(evil),
    { nested: new Error(evil) },
    Symbol(evil),
    new Map([[evil, evil]]),
    { [inspect.custom]: () => evil },
    { toString: () => evil },
    Object.defineProperty(() => {}, "name", { value: evil }),
    lazy(() => evil),
  ];
  for (const value of values) {
    for (const placeholder of ["%s", "%o", "%O", "%j", "%20s", ""]) {
      destination.lines.length = 0;
      log.with({ value, [evil]: 1 }).notice(`m ${placeholder}`, value);
      const [first, ...rest] = destination.lines.map((line) =>
        line.replace(/\x1b\[(0|1|22|3\d|39;1|90)m/g, ""),
      );
      expect([first, ...rest].join("")).not.toMatch(/[\0-\x1f\x7f-\x9f]/);
      expect(rest.filter((line) => !/^[ \]}]/.test(line))).toEqual([]);
    }
  }
});

test("lazy is computed only when written, and once for all outputs", () => {
  const [text, json] = [memory(), memory()];
  start({ outputs: [{ destination: text }, { destination: json, format: "json" }] });
  const compute = vi.fn(() => "v");
  log.debug("%s", lazy(compute), { a: lazy(compute) });
  expect(compute).not.toHaveBeenCalled();
  log.with({ b: lazy(compute) }).notice("%s", lazy(compute), { a: lazy(compute) }, lazy(fail));
  expect(compute).toHaveBeenCalledTimes(3);
  expect(text.lines).toEqual(["i v { a: 'v' } [Unreadable] b=v"]);
  expect(JSON.parse(json.lines[0])).toMatchObject({ msg: "v [Unreadable]", a: "v", b: "v" });
});

test.each([
  [{}, "i [Array: 3 items] [Object: a, b] [Buffer: 2 bytes] [Map: 0 items]"],
  [{ LOG_VERBOSE: "1" }, "i [ 1, 2, 3 ] { a: 1, b: 2 } <Buffer 00 00> Map(0) {}"],
])("verbose with %j", (env, line) => {
  const { lines } = start({ env });
  log.notice(...[[1, 2, 3], { a: 1, b: 2 }, Buffer.alloc(2), new Map()].map(verbose));
  expect(lines).toEqual([line]);
});

test.each([
  "× disk failed",
  "\x1b[91m✖\x1b[39m db down",
  "\u200bi m",
  "2026-01-02T03:04:05.678Z ‼ m",
  "+5ms * m",
  '{"level":"error"}',
])("a format string's later line %j is indented", (line) => {
  const { lines } = start();
  log.notice(`hello bob\n${line}\nplain\n%s`, "× too");
  log.notice("%#s", `raw\n${line}`);
  expect(lines).toEqual(["i hello bob", `  ${line}`, "plain", "  × too", "i raw", line]);
});

test("a placeholder does not cost the record its error", () => {
  const { last } = startJson();
  const error = new TypeError("bad");
  log.error("GET /wiki/%d0%b0 failed", error);
  expect(last()).toMatchObject({ msg: "GET /wiki/%d0%b0 failed", err: { message: "bad" } });
  log.error("failed: %s", error);
  expect(last()).toMatchObject({ msg: "failed: TypeError: bad", err: { stack: error.stack } });
  log.error("%o, then", error, new Error("other"));
  expect(last()).toMatchObject({
    msg: expect.stringMatching(/^TypeError: bad\n {4}at /),
    err: { message: "other" },
  });
});
