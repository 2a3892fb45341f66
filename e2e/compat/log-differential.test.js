import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { ROOT, run } from "../../test-support/subprocess.js";

/** What a program prints on npm `log` with `log-node`, and on our two packages. */
function runBoth(source, env) {
  return Promise.all(
    ["", "@emitlog/"].map(async (scope) => {
      const prelude = `const load = (name) => require("${scope}" + name), log = load("log"), logNode = load("log-node");`;
      const { stdout, stderr, code } = await run(prelude + source, { env });
      expect(code, stderr).toBe(0);
      return stdout + stderr;
    }),
  );
}

const EVERY_LOGGER = `
  const names = ["db", "db:pool", "db:pool:idle", "dbx", "shop", "shop:pay"];
  log.debug.get("db:pool");
  logNode({ defaultNamespace: "shop" });
  for (const logger of [log, ...names.map((name) => log.get(name))])
    for (const level of [...load("log/levels"), "warn"]) logger[level]("at %s", level);`;

const SAME = {
  messages: `logNode();
    const error = Object.assign(new Error("boom"), { stack: "Error: boom\\n    at here" });
    const cycle = { a: 1 }; cycle.cycle = cycle;
    for (const logger of [log.notice, log.warning.get("a"), log.error]) for (const tokens of [
      [], [""], ["plain\\nlines"], ["%s|%d|%i|%f", "é", 1.5, 2.7, "3.5"], ["%d %s %s", "x", null, undefined], ["100%%"], ["a%%b%sc", 1],
      ["%s %s", "one"], ["%z", ], ["%o", [1, { a: 2 }]], ["%O", new Map([[1, new Set([2])]])], ["%#s and %#s", "raw\\n", "\\x1b[32mgreen\\x1b[39m"],
      ["m", 1, true, null, undefined, 2n, Symbol("s")], [{ a: { b: { c: { d: { e: { f: 1 } } } } } }], [error], ["failed", error], [cycle],
      [Array.from({ length: 40 }, (_, n) => ({ n }))], [undefined], [function named() {}, new Date(0), /x/, Buffer.from("a")],
    ]) logger(...tokens);`,
  switching: `logNode();
    const a = log.get("a").error, { restore } = a.disable();
    a("no"); a.get("b")("no"); a.warning("yes"); restore(); a.get("b")("yes");
    const shown = log.debug.get("c").enable(); log.debug.get("c:d")("yes"); shown.restore(); log.debug.get("c:d")("no");
    log.error.isEnabled = false; a("no"); delete log.error.isEnabled; a("yes");`,
  events: `const emitter = load("log/lib/emitter");
    emitter.on("init", ({ logger }) => console.log("init", logger.level, logger.namespace));
    emitter.on("log", ({ logger, messageTokens }) => console.log(logger.levelIndex, logger.namespaceTokens, logger.isEnabled, messageTokens));
    logNode(); log.get("a:b").error.debug("x", 1); log.get("a").notice("y");
    console.log(log.get("a").getAllInitializedLevels().map(({ level }) => level), log.isLevelInitialized("warning"), log.isNamespaceInitialized("a:b"));`,
  subclass: `const Base = load("log-node/lib/writer");
    class Writer extends Base {
      isLoggerEnabled(logger) { return logger.level !== "error"; }
      setupLevelMessageDecorator(logger) { logger.messageContentDecorator = (text) => "<" + text + ">"; }
      resolveMessageTimestamp(event) { event.messageTimestamp = "T"; }
      writeMessage(event) { console.log(JSON.stringify([event.message, event.messageContent])); }
    }
    Writer.levelPrefixes = { ...Base.levelPrefixes, debug: "D" };
    Writer.resolveNamespaceMessagePrefix = (logger) => logger.namespaceTokens.join("/");
    new Writer(); log.get("a:b").debug("x %d y", 1); log.error("no"); log.info("z");`,
  entries: `console.log(load("log/levels"), load("log/levels.json"), load("log/lib/level-symbols"), load("log/is-logger")(log),
      load("log/ensure-logger")(log) === log, load("log/lib/get-master-writer")(), load("log/lib/get-default-namespace.js")());
    load("log/lib/setup-visibility")("error", ["a"]); console.log(log.warn.isEnabled, log.get("a").debug.isEnabled);`,
};

const COLORS = [{}, { FORCE_COLOR: "1" }, { FORCE_COLOR: "2" }];
const SETTINGS = [
  {},
  { LOG_LEVEL: "debug" },
  { LOG_LEVEL: "error", LOG_DEBUG: "db,-db:pool,db:pool:idle" },
  { DEBUG: "shop:*" },
  { LOG_LEVEL: "error", LOG_DEBUG: "*,-db" },
];

describe.each(COLORS)("with %j, both print the same", (colors) => {
  const expectSame = async (source, env) => {
    const [theirs, ours] = await runBoth(source, { ...colors, ...env });
    expect(theirs).not.toBe("");
    expect(ours).toBe(theirs);
  };
  test.each(Object.keys(SAME))("for %s", (name) => expectSame(SAME[name]));
  // Errors are left out: that an exclusion hides them in `log` is one of the differences below.
  test.each(SETTINGS)("for %j", (env) =>
    expectSame(EVERY_LOGGER.replace("logger[level]", 'level !== "error" && logger[level]'), env),
  );
  test("for errors", () => expectSame(EVERY_LOGGER));
  test.each(["abs", "rel", "1"])("for LOG_TIME=%s", (LOG_TIME) =>
    expectSame(
      `let now = 0; globalThis.Date = class extends Date { constructor(...given) { super(...(given.length ? given : [now])); } static now() { return now; } };
      logNode(); for (now of [7, 1234, 12345, 61234, 3601234, 90000000]) log.notice("m");`,
      { LOG_TIME },
    ),
  );
});

// Each is named by words that its row in the docs must have.
const DIFFERENT = [
  ["`LOG_LEVEL=INFO`", "log.info('m')", { LOG_LEVEL: "INFO" }, "", "i m\n"],
  ["`LOG_LEVEL=loud`", "", { LOG_LEVEL: "loud" }, "", /Invalid LOG_LEVEL/],
  ["`LOG_TIME=diff`", "log.notice('m')", { LOG_TIME: "diff" }, /^\.\d{3} i m/, "+0ms i m\n"],
  ['`LOG_DEBUG="a b*"`', "log.get('bc').info('m')", { LOG_DEBUG: "a b*" }, "", "i bc m\n"],
  ["`LOG_DEBUG=-a`", "log.get('a').error('m')", { LOG_DEBUG: "-a" }, "", "× a m\n"],
  ["`LOG_DEBUG=-a,a`", "log.get('a').info('m')", { LOG_DEBUG: "-a,a" }, "i a m\n", ""],
  ["`DIAGNOSTICS`", "log.get('a').info('m')", { DIAGNOSTICS: "a" }, "", "i a m\n"],
  [
    "`LOG_INSPECT_DEPTH=0`",
    "log.notice({ a: { b: 1 } })",
    { LOG_INSPECT_DEPTH: "0" },
    "i { a: { b: 1 } }\n",
    "i { a: [Object] }\n",
  ],
  [
    "`FORCE_COLOR=2`",
    "log.notice('m')",
    { FORCE_COLOR: "2", TERM: "xterm" },
    "\x1b[33mi\x1b[39m m\n",
    "\x1b[33mℹ\x1b[39m m\n",
  ],
  ["A left-over string", "log.notice('m', 'a')", {}, "i m 'a'\n", "i m a\n"],
  ["A left-over string", "log.notice('m', 'a')", { FORCE_COLOR: "1" }, /\x1b\[32m'a'/, / m a\n/],
  ["An object, then a format", "log.notice({}, '%d', 1)", {}, "i {} '%d' 1\n", "i {} 1\n"],
  ["`%j`", "log.notice('%j', { a: [1] })", {}, 'i { "a": [ 1 ] }\n', 'i {"a":[1]}\n'],
  ["`%j`", "log.notice('%j', 1)", { FORCE_COLOR: "1" }, /\x1b\[33m1/, / 1\n/],
  ["`%s` of an object", "log.notice('%s', { a: 1 })", {}, "i [object Object]\n", "i { a: 1 }\n"],
  ["`%s` of a backslash", "log.notice('%s', '\\\\')", {}, "i \\\\\n", "i \\\n"],
  ["`%d` of a `BigInt`", "log.notice('%d %i', 1n, null)", {}, "i 1 0\n", "i 1n NaN\n"],
  ["`%5d`", "log.notice('%5d %x', 1, 255)", {}, "i 1 %x\n", "i     1 ff\n"],
  ["`%20d`", "log.notice('/a%20d', {})", {}, "i /aNaN\n", "i /a%20d {}\n"],
  [
    "A value that throws",
    "log.notice('%s', { toString() { throw 1; } })",
    {},
    "i <invalid>\n",
    "i [Unreadable]\n",
  ],
  [
    "A line break in an error",
    "log.notice(Object.assign(new Error(), { stack: 'Error\\nb\\n    at c' }))",
    {},
    /\nb\n/,
    /\n {2}b\n/,
  ],
  [
    "An error with properties",
    "log.error('x', Object.assign(new TypeError('bad'), { stack: 'TypeError: bad\\n    at f', code: 1 }))",
    {},
    /^× x { TypeError: bad/,
    "× x TypeError: bad\n    at f\n    code: 1\n",
  ],
  ["`%d` of an error", "log.notice('%d', { a: 1 })", {}, "i NaN\n", "i %d { a: 1 }\n"],
  ["A format string's later line", "log.notice('a\\n× b')", {}, "i a\n× b\n", "i a\n  × b\n"],
  [
    "Control characters in a format string",
    "log.notice('\\x1b[2J')",
    {},
    "i \x1b[2J\n",
    "i \\x1B[2J\n",
  ],
  [
    "A request, a promise",
    "log.notice(Promise.resolve(1))",
    {},
    "i Promise { 1 }\n",
    "i [Promise]\n",
  ],
  [
    "`getAllInitializedNamespaces()`",
    "log.get('a:b'); console.log(log.getAllInitializedNamespaces().length)",
    {},
    "1\n",
    "2\n",
  ],
  [
    "`restore()`",
    "const a = log.get('a').error; const { restore } = a.disable(); restore(); a.disable(); restore(); a('m')",
    {},
    "× a m\n",
    "",
  ],
  [
    "`disable()`",
    "log.debug.disable(); log.debug.get('a')('m')",
    { LOG_DEBUG: "a" },
    "* a m\n",
    "",
  ],
  [
    "`register(writer)`",
    "const master = load('log/lib/get-master-writer'); try { master.register(master()); } catch { console.log('threw'); }",
    {},
    "threw\n",
    "",
  ],
];

test.each(DIFFERENT)("a documented difference: %s", async (words, source, env, ...expected) => {
  const matchers = expected.map((text) =>
    typeof text === "string" ? text : expect.stringMatching(text),
  );
  expect(await runBoth(`logNode(); ${source}`, env)).toEqual(matchers);
  expect(readFileSync(join(ROOT, "docs/from-log.md"), "utf8")).toContain(words);
});

test("later arguments keep the places that they have in log", async () => {
  const formats = ["%.2f", "%5d", "%x", "%ld", "%lld", "%u", "%c", "%z", "%-8s", "%d", "%e"];
  const calls = [
    ...formats.flatMap((format) =>
      ["9.5", 7, "n/a", null, true].map((value) => [`${format} <%s>`, value, "tea"]),
    ),
    ["%*d <%s>", 4, 1, "tea"],
    ["%.*f <%s>", 1, 2.55, "tea"],
    ["%*.*f <%s>", "x", 1, 2.55, "tea"],
    ["%d <%s>", { a: 1 }, "tea"],
  ];
  for (const output of await runBoth(
    `logNode(); for (const call of ${JSON.stringify(calls)}) log.notice(...call);`,
  ))
    expect(output.match(/<[^>]*>/g)).toEqual(calls.map(() => "<tea>"));
});
