import log from "@emitlog/log";
import levels from "@emitlog/log/levels";
import setupVisibility from "@emitlog/log/lib/setup-visibility";
import fc from "fast-check";
import { expect, test } from "vitest";

const loggerFor = (namespace) => (namespace ? log.get(namespace) : log);
const threshold = (namespace) =>
  levels.findLast((level) => loggerFor(namespace)[level].isEnabled) ?? "none";

test.each([
  ["db", { db: "debug", "db:pool": "debug", dbx: "notice", "": "notice" }],
  ["db:*", { db: "debug", "db:pool": "debug" }],
  ["a b\tc,,d", { a: "debug", b: "debug", c: "debug", d: "debug", e: "notice" }],
  ["a*", { a: "debug", abc: "debug", "abc:d": "debug", ba: "notice" }],
  ["*:b", { "a:b": "debug", "x:y:b:c": "debug", b: "notice", "a:bc": "notice" }],
  ["*,-db", { "": "debug", a: "debug", db: "notice" }],
  ["x.z,oops[,(,a+", { xyz: "notice", aa: "notice" }],
  ["-a", { a: "notice" }],
  ["db:pool:x,-db:pool,db", { db: "debug", "db:pool": "notice", "db:pool:x": "debug" }],
  ["-db,db", { db: "notice" }],
  ["db=error,db=INFO,db:pool=none", { db: "info", "db:pool": "none" }],
  ["DB", { db: "debug" }],
])("the list %j", (list, expected) => {
  setupVisibility(undefined, [list]);
  expect(Object.fromEntries(Object.keys(expected).map((name) => [name, threshold(name)]))).toEqual(
    expected,
  );
});

const joined = (words, maxLength) =>
  fc.array(fc.constantFrom(...words), { minLength: 1, maxLength }).map((parts) => parts.join(":"));
const entry = fc.record({
  pattern: joined(["a", "b", "ab", "*", "a*", "*b", "a*b"], 3),
  effect: fc.constantFrom("-", "", "none", ...levels),
});
const spell = ({ pattern, effect }) =>
  effect === "-" ? `-${pattern}` : effect ? `${pattern}=${effect}` : pattern;

/** The documented rules, by sorting and regular expressions. */
function model(entries, base, namespace) {
  const starts = [
    "",
    ...namespace.split(":").map((_, index, tokens) => tokens.slice(0, index + 1).join(":")),
  ];
  const [winner] = entries
    .map(({ pattern, effect }, order) => {
      const expression = new RegExp(`^${pattern.replace(/:\*$/, "").replaceAll("*", ".*")}$`);
      return { effect, order, depth: starts.findIndex((start) => expression.test(start)) };
    })
    .filter(({ depth }) => depth >= 0)
    .sort(
      (a, b) => b.depth - a.depth || (b.effect === "-") - (a.effect === "-") || b.order - a.order,
    );
  return !winner || winner.effect === "-" ? base : winner.effect || "debug";
}

test("no list without a level in it can hide an error", () => {
  fc.assert(
    fc.property(fc.string({ unit: fc.constantFrom(..."ab*-:, [(\\.$\n") }), (list) => {
      setupVisibility("error", [list]);
      expect(log.get("a:b").error.isEnabled).toBe(true);
    }),
  );
});

// It leaves many loggers behind, which would slow each later filter.
test("any list follows the rules, for loggers made before it and after", () => {
  let run = 0;
  fc.assert(
    fc.property(
      fc.array(entry, { maxLength: 5 }),
      fc.constantFrom(...levels),
      joined(["a", "b", "ab", "aab"], 3),
      (entries, base, old) => {
        threshold(old);
        setupVisibility(base, entries.map(spell));
        for (const name of [old, `${old}:a${run++}b`])
          expect(threshold(name)).toBe(model(entries, base, name));
      },
    ),
  );
});
