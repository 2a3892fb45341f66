import log from "@emitlog/log";
import { asPino } from "@emitlog/log-adapters/pino";
import fc from "fast-check";
import pino from "pino";
import { expect, test } from "vitest";
import { memory, startJson } from "../../packages/log-node/test/start.js";

const LABELS = ["trace", "debug", "info", "warn", "error", "fatal"];
const LEVELS = { 10: "debug", 20: "debug", 30: "notice", 40: "warning", 50: "error", 60: "error" };

function comparable(line) {
  const { level, err, msg = "", ...fields } = JSON.parse(line);
  const error = err && { ...err, name: undefined, type: err.type ?? err.name };
  return { ...fields, time: 0, level: LEVELS[level] ?? level, msg: String(msg), error };
}

/** Gives a function that runs `use` on pino and on ours, and expects the same results and lines. */
function startBoth() {
  const { lines } = startJson({ level: "notice" });
  return (use) => {
    const theirs = memory();
    expect(use(asPino(log.notice))).toEqual(use(pino({ base: null }, theirs)));
    expect(lines.splice(0).map(comparable)).toEqual(theirs.lines.map(comparable));
  };
}

class Order {
  id = 7;
}
const error = Object.assign(new TypeError("bad"), { code: "E_BAD" });

test.each([
  [["plain"]],
  [[{ a: 1 }]],
  [[{ a: 1 }, "%s and %d", "x", 2]],
  [[new Order(), "an instance"]],
  [[{ msg: "inside" }]],
  [[null, "after null"]],
  [[undefined, "after undefined"]],
  [[error]],
  [[error, "with a message"]],
  [[{ err: error, a: 1 }, "as a field"]],
  [["left over", { a: 1 }, 2]],
  [["%o %O %j", { a: 1 }, [1], "text"]],
  [["100% %5d %x %%", 1]],
  [["no values: %s %%"]],
  [[7]],
])("the arguments %j mean what they do in pino", (args) => {
  startBoth()((logger) => logger.info(...args));
});

test("format strings give pino's messages", () => {
  const both = startBoth();
  const part = fc.constantFrom("%s", "%j", "%o", "%%", " ", "a");
  const value = fc.oneof(fc.stringMatching(/^[a-z%]{0,3}$/), fc.integer(), fc.boolean());
  fc.assert(
    fc.property(
      fc.array(part, { maxLength: 5 }),
      fc.array(value, { maxLength: 3 }),
      (parts, values) => both((logger) => logger.warn(parts.join(" "), ...values)),
    ),
  );
});

test.each([undefined, ...LABELS, "silent"])("a child at the level %s writes the same", (level) => {
  startBoth()((logger) => {
    const child = logger.child({}, { level }).child({ a: 1 });
    for (const label of [...LABELS, "silent"]) child[label](label);
    return [child.level, LABELS.map((label) => child.isLevelEnabled(label)), child.levels];
  });
});

test("children inherit bindings, serializers and prefixes", () => {
  startBoth()((logger) => {
    const serializers = Object.create({ user: ({ id }) => id });
    const first = logger.child({ a: 1 }, { serializers, msgPrefix: "[one] " });
    const second = first.child({ user: { id: 7 } }, { msgPrefix: "[two] " });
    first.info({ user: { id: 8 } }, "m");
    second.info("m %d", 1);
    return second.bindings();
  });
});

test("the writer's filter decides until a level is assigned, and disable() always", () => {
  const { lines, writer } = startJson({ level: "warning" });
  const logger = asPino(log.get("filtered").notice);
  const levels = [logger.level];
  logger.info("hidden");
  writer.configure({ debug: "filtered" });
  levels.push(logger.level);
  logger.debug("by the filter");
  writer.configure({ debug: "" });
  logger.level = "debug";
  logger.debug("by the level");
  const { restore } = log.get("filtered").disable({ allLevels: true });
  logger.debug("disabled");
  restore();
  expect([levels, lines.map((line) => JSON.parse(line).msg)]).toEqual([
    ["warn", "debug"],
    ["by the filter", "by the level"],
  ]);
  expect(() => (logger.level = "loud")).toThrow('Invalid level "loud"');
});

test("a serializer that throws shows no raw value, and a left-over error is kept", () => {
  const { last } = startJson();
  asPino(log)
    .child({}, { serializers: { user: JSON.parse } })
    .info({ user: { pin: 1 } }, "m", error);
  expect(last()).toMatchObject({ msg: "m", user: "[Unreadable]", err: { code: "E_BAD" } });
});

test("flush calls back once the outputs have", async () => {
  const steps = [];
  startJson({ outputs: [{ write() {}, flush: async () => steps.push(await "flushed") }] });
  await new Promise((resolve) => asPino(log).flush(resolve));
  expect(steps).toEqual(["flushed"]);
});

test("with pino's error serializer, a lone error gives the message that it does without", () => {
  const serializers = { err: pino.stdSerializers.err };
  const failure = new TypeError("outer", { cause: new Error("inner") });
  const expected = { msg: "outer", err: { name: "TypeError", message: "outer: inner" } };
  const { last } = startJson();
  asPino(log).child({}, { serializers }).error(failure);
  expect(last()).toMatchObject(expected);
  const withOption = startJson({ serializers, replace: true });
  log.error(failure);
  expect(withOption.last()).toMatchObject(expected);
});

test("a serializer that hides an error's message hides it as the record's message too", () => {
  const { last } = startJson({ serializers: { err: () => ({ message: "hidden" }) } });
  log.error(error);
  expect(last().msg).toBe("hidden");
});

test.each([
  [["card.number", 'h["x.y"]', "err.code"]],
  [{ paths: ["card.number", 'h["x.y"]', "err.code"] }],
])("a child's redact option %j masks what pino's does", (redact) => {
  const { lines } = startJson();
  const theirs = memory();
  for (const root of [asPino(log.notice), pino({ base: null }, theirs)]) {
    const child = root.child({}, { redact }).child({ h: { "x.y": 2 } });
    child.info({ card: { number: 1, brand: "a" }, err: error }, "m %j", { card: { number: 3 } });
    root.info({ card: { number: 4 } });
  }
  const expected = theirs.lines.map((line) => line.replaceAll("[Redacted]", "[redacted]"));
  expect(expected[0].match(/redacted/g)).toHaveLength(4);
  expect(lines.map(comparable)).toEqual(expected.map(comparable));
});

test("a child's rules add to its parent's, reach the message, and are checked", () => {
  const { last } = startJson();
  const parent = asPino(log).child({ a: 1 }, { redact: ["b"] });
  parent.child({}, { redact: ["a", "msg"] }).info({ b: 2, c: 3 }, "m");
  expect(last()).toMatchObject({ a: "[redacted]", b: "[redacted]", c: 3, msg: "[redacted]" });
  for (const redact of [["a..b"], "a", { censor: "x" }])
    expect(() => parent.child({}, { redact })).toThrow(TypeError);
});

test("setBindings adds to one logger's later lines", () => {
  startBoth()((logger) => {
    const child = logger.child({ a: 1 }, { serializers: { user: ({ id }) => id } });
    const earlier = child.child({ b: 2 });
    child.setBindings({ user: { id: 7 } });
    for (const each of [logger, child, earlier, child.child({})]) each.info("m");
    return child.bindings();
  });
});

test("a level may be a number, is followed by children, and is announced", () => {
  startBoth()((logger) => {
    const changes = [];
    const child = logger.child({});
    logger.on("level-change", (...args) => changes.push(args.slice(0, 4)));
    logger.level = 40;
    child.info("hidden");
    const other = logger.child({}, { level: 40 });
    return [changes[0], child.level, child.levelVal, other.level];
  });
});

test("the pino format keeps each level's number, a custom one too", () => {
  const { lines } = startJson({ format: "pino", level: "notice" });
  const logger = asPino(log.notice).child({}, { customLevels: { audit: 35 }, level: "trace" });
  for (const label of [...LABELS, "audit"]) logger[label]("m");
  expect(lines.map((line) => JSON.parse(line).level)).toEqual([10, 20, 30, 40, 50, 60, 35]);
});

test.each([
  ["a proxy", (logger) => new Proxy(logger, {})],
  ["an heir", (logger) => Object.create(logger)],
  [
    "a wrapped method",
    (logger) => {
      const { info } = logger;
      logger.info = function (message) {
        info.call(this, { traced: true }, message);
      };
      return logger;
    },
  ],
])("it works as %s, and so do its children", (_, wrap) => {
  startBoth()((logger) => {
    const wrapped = wrap(logger.child({ a: 1 }));
    wrapped.info("m");
    wrapped.child({ b: 2 }).info("m");
    return [wrapped.level, wrapped.bindings(), wrapped.isLevelEnabled("info")];
  });
});

test("the nearest serializer alone runs", () => {
  const tag = (name) => (value) => `${name}(${value})`;
  const { last } = startJson({
    serializers: { a: tag("w"), b: tag("w"), c: tag("w"), d: tag("w") },
  });
  const serializers = { a: tag("c"), b: tag("c"), c: tag("c") };
  const child = asPino(log).child({ a: 1 }).child({ b: 1 }, { serializers }).child({ e: 1 });
  child.info({ c: 1, d: 1, msg: "m" });
  expect(last()).toMatchObject({ a: "w(1)", b: "c(1)", c: "c(1)", d: "w(1)" });
});
