import log from "@emitlog/log";
import { describe, expect, test } from "vitest";
import { memory, start, startJson } from "./start.js";

const at = (error, ...frames) =>
  Object.assign(error, { stack: [`${error.name}: ${error.message}`, ...frames].join("\n    at ") });

class CardDeclined extends Error {}

test("err has the class, inherited properties, and a cause that is a method", () => {
  const { last } = startJson();
  function Legacy() {}
  Legacy.prototype = Object.assign(Object.create(Error.prototype), {
    constructor: Legacy,
    status: 400,
    helper() {},
    cause: () => new RangeError("inner"),
  });
  const errorOf = (error) => (log.error(error), last().err);
  expect(errorOf(new CardDeclined("no"))).toMatchObject({ name: "Error", type: "CardDeclined" });
  expect(errorOf(Object.assign(new CardDeclined("no"), { type: "card.own" })).type).toBe(
    "card.own",
  );
  expect(errorOf(new TypeError("no"))).not.toHaveProperty("type");
  expect(errorOf(new Legacy())).toEqual({
    name: "Error",
    type: "Legacy",
    message: "",
    status: 400,
    cause: expect.objectContaining({ message: "inner" }),
  });
  expect(Object.keys(errorOf(new DOMException("no", "AbortError")))).toEqual([
    "name",
    "type",
    "message",
    "stack",
    "code",
  ]);
});

describe.each([
  {},
  { redact: ["pin"] },
  { format: "pretty" },
  { format: "pretty", redact: ["pin"] },
  { transform: (record) => record },
])("with %j", (options) => {
  const members = [at(new CardDeclined("two\nlines"), "h (c.js:3)"), "text"];
  const cause = at(new AggregateError(members, "all"), "g (b.js:2)");
  const error = Object.assign(at(new TypeError("bad", { cause }), "f (a.js:1)"), { code: "E" });

  /** The lines as `text` has them. `pretty` has the error below its line, and further in. */
  function asText(lines) {
    if (!options.format) return lines;
    const [first, headline, ...details] = lines;
    expect(first).toContain("ERROR   x");
    return [`× x ${headline.slice(4)}`, ...details.map((line) => line.slice(2))];
  }

  test.each([
    ["an argument", () => log.error("x", error)],
    ["a placeholder's", () => log.error("x %s", error)],
    ["the first argument", () => log.error(error, "x")],
    ["the field err", () => log.error({ err: error }, "x")],
    ["a bound field", () => log.with({ err: error }).error("x")],
  ])("an error that is %s has the one layout", (_, call) => {
    const { lines } = start(options);
    call();
    expect(asText(lines)).toEqual([
      "× x TypeError: bad",
      "    at f (a.js:1)",
      "    code: 'E'",
      "  Caused by: AggregateError: all",
      "    at g (b.js:2)",
      "  Error 1 of 2: CardDeclined: two",
      "    lines",
      "      at h (c.js:3)",
      "  Error 2 of 2: text",
    ]);
  });

  test.each(["Error\n    at f (a.js:1)", "    at f (a.js:1)"])(
    "the stack %j gets the name and the message",
    (stack) => {
      const { lines } = start(options);
      log.error("x", Object.assign(new Error("no such table"), { name: "DatabaseError", stack }));
      expect(asText(lines)).toEqual(["× x DatabaseError: no such table", "    at f (a.js:1)"]);
    },
  );
});

test("fields and pairs stay on the first line, and each further error has its heading", () => {
  const { lines } = start();
  log
    .with({ id: 7, last: at(new Error("c"), "h") })
    .error("x", at(new Error("a"), "f"), at(new Error("b"), "g"), { n: 1 });
  expect(lines).toEqual([
    '× x Error: a Error: b { n: 1 } id=7 last="Error: c"',
    "    at f",
    "  Error: b",
    "    at g",
    "  Error: c",
    "    at h",
  ]);
});

test("a terminal dims the frames of Node.js and of dependencies", () => {
  const destination = memory({ isTTY: true });
  start({ destination, env: { TERM: "xterm" } });
  log.notice(
    at(new Error("e"), "f (/app/a.js:1)", "g (/app/node_modules/b/b.js:2)", "h (node:events:3)"),
  );
  expect(destination.lines.slice(1).map((line) => line.includes("\x1b[90m"))).toEqual([
    false,
    true,
    true,
  ]);
});
