import fc from "fast-check";
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { ROOT, run } from "../../test-support/subprocess.js";

const require = createRequire(import.meta.url);
const [theirs, ours] = [require("debug"), require("@emitlog/log-debug")];

beforeEach(() => {
  vi.useFakeTimers({ now: 0 });
  for (const createDebug of [theirs, ours]) {
    createDebug.colors = [1, 2, 3, 20, 200];
    createDebug.formatters.h = (value) => `<${typeof value}>`;
  }
});
afterEach(() => vi.useRealTimers());

/** What two calls print, the second one `pause` later. */
function print(createDebug, { namespace = "app", useColors = false, args, pause = 0 }) {
  const debug = Object.assign(createDebug(namespace), { enabled: true, useColors });
  const write = vi.spyOn(process.stderr, "write").mockImplementation(() => true);
  try {
    for (const time of [1000, 1000 + pause]) {
      vi.setSystemTime(time);
      debug(...args);
    }
    return write.mock.calls.map(([text]) => text);
  } finally {
    write.mockRestore();
  }
}

const words = (characters, maxLength) =>
  fc.string({ unit: fc.constantFrom(...characters), maxLength });

test("any namespace list enables the same namespaces", () => {
  fc.assert(
    fc.property(words("aab::**-,, .[B\n", 14), words("aab:.[B-", 5), (list, namespace) => {
      const observe = (createDebug) => {
        const debug = createDebug(namespace);
        createDebug.enable(list);
        const seen = [
          debug.enabled,
          createDebug.enabled(namespace),
          process.env.DEBUG,
          createDebug.disable(),
          debug.enabled,
        ];
        createDebug.enable(seen[3]);
        return [
          ...seen,
          debug.enabled,
          debug.extend("x").namespace,
          debug.extend("x", "/").enabled,
          createDebug.disable(),
        ];
      };
      expect(observe(ours)).toEqual(observe(theirs));
    }),
    { numRuns: 3000 },
  );
});

test("any message prints the same, with and without colour", () => {
  // A `%` in data or before a letter is where the two differ on purpose.
  const text = words("ab '\"\né", 6);
  const value = fc.anything({
    key: text,
    values: [text, fc.double(), fc.boolean(), fc.constantFrom(null, undefined)],
    withMap: true,
    withSet: true,
    maxDepth: 4,
  });
  const format = fc
    .array(
      fc.constantFrom("%s", "%d", "%i", "%j", "%o", "%O", "%h", "%z", "%% ", "text", " ", "\n"),
    )
    .map((parts) => parts.join(""));
  const args = fc
    .tuple(
      fc.oneof(format, format, value, fc.constant(new Error("e"))),
      fc.array(value, { maxLength: 4 }),
    )
    .map(([first, rest]) => [first, ...rest]);
  fc.assert(
    fc.property(
      fc.record({
        namespace: words("ab:B /é", 8),
        useColors: fc.boolean(),
        args,
        pause: fc.nat(2e8),
      }),
      (call) => {
        expect(print(ours, call)).toEqual(print(theirs, call));
      },
    ),
    { numRuns: 1500 },
  );
});

test.each([
  {},
  { DEBUG_COLORS: "1" },
  { DEBUG_COLORS: "yes", FORCE_COLOR: "2" },
  { DEBUG_DEPTH: "0" },
  { DEBUG_DEPTH: "null", DEBUG_SHOW_HIDDEN: "on", DEBUG_HIDE_DATE: "true" },
])("the variables %j have the same effect", async (env) => {
  const source = (
    name,
  ) => `Date.now = () => 1; Date.prototype.toISOString = () => "T"; const createDebug = require("${name}");
    for (const name of ["app", "app:db", "lib"]) createDebug(name)("%O", { a: { b: { c: { d: [1] } } } }, { e: { f: 1 } }); console.log(createDebug.inspectOpts);`;
  const [expected, actual] = await Promise.all(
    ["debug", "@emitlog/log-debug"].map((name) =>
      run(source(name), { env: { DEBUG: "app*", ...env } }),
    ),
  );
  expect(expected.stderr).toContain("app:db");
  expect(actual).toEqual(expected);
});

const line =
  (...args) =>
  (createDebug) => {
    try {
      return print(createDebug, { args })[0].slice(29, -1);
    } catch {
      return "throws";
    }
  };

test.each([
  ["A `%` in the data", line("%o", { "%j": "%j %%" }, 1), "{ '1': '%j %' }", "{ '%j': '%j %%' } 1"],
  ["`%%` before a letter", line("100%%d", 5), "1005", "100%d 5"],
  ["A value that cannot be formatted", line("%j", 1n), "throws", "%j 1n"],
  ["A namespace that ends in `*`", (createDebug) => createDebug("always*").enabled, false, true],
])("a documented difference: %s", (words, observe, ...expected) => {
  expect([observe(theirs), observe(ours)]).toEqual(expected);
  expect(readFileSync(join(ROOT, "docs/from-debug.md"), "utf8")).toContain(words);
});
