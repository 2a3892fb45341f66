// The same calls on the real winston and on `asWinston`.
import log from "@emitlog/log";
import { asWinston } from "@emitlog/log-adapters/winston";
import fc from "fast-check";
import { once } from "node:events";
import { expect, test } from "vitest";
import winston from "winston";
import { start, startJson } from "../../packages/log-node/test/start.js";
import { run, withLog } from "../../test-support/subprocess.js";

const OUR_LEVELS = {
  error: "error",
  warn: "warning",
  info: "info",
  http: "info",
  verbose: "debug",
  debug: "debug",
  silly: "debug",
};

class Order {
  constructor(fields) {
    Object.assign(this, fields);
  }
}

const level = fc.constantFrom(...Object.keys(OUR_LEVELS));
const word = fc.stringMatching(/^[a-z][a-z 5]{0,6}$/);
const fields = fc.dictionary(
  fc.constantFrom("a", "b", "c"),
  fc.oneof(fc.nat(9), word, fc.record({ deep: fc.boolean() })),
  { noNullPrototype: true },
);
const meta = fc.oneof(
  fields.map((own) => () => ({ ...own })),
  fields.map((own) => () => new Order(own)),
  fc.tuple(fields, word).map(([own, message]) => () => ({ ...own, message })),
  word.map((message) => () => new Error(message)),
);
const value = fc.oneof(
  word.map((text) => ["%s", text]),
  fc.nat(99).map((count) => ["%d", count]),
  fields.map((own) => ["%j", own]),
);

/** Each makes a call's arguments anew, since winston changes them. */
const args = fc.oneof(
  fc.oneof(word, fc.constant("100% of %s")).map((text) => () => [text]),
  fc.tuple(word, meta).map(([text, make]) => () => [text, make()]),
  fc.tuple(word, fields).map(([message, own]) => () => [{ message, ...own }]),
  word.map((message) => () => [new Error(message)]),
  fc
    .tuple(fc.array(value, { minLength: 1, maxLength: 3 }), fc.array(fields, { maxLength: 2 }))
    .map(([values, more]) => () => [
      `${values.map(([placeholder]) => placeholder).join(" ")} 5%%`,
      ...values.map(([, each]) => each),
      ...more,
    ]),
);

const scenario = fc.record({
  threshold: level,
  defaultMeta: fc.option(fields),
  children: fc.array(fields, { maxLength: 2 }),
  calls: fc.array(fc.record({ level, args, form: fc.constantFrom("method", "log", "detached") }), {
    maxLength: 5,
  }),
});

function play(root, { threshold, defaultMeta, children, calls }) {
  Object.assign(root, { level: threshold, defaultMeta });
  const logger = children.reduce((parent, own) => parent.child(own), root);
  return calls.map(({ level, args, form }) => {
    const method = logger[level];
    const result =
      form === "log"
        ? logger.log(level, ...args())
        : form === "method"
          ? logger[level](...args())
          : method(...args());
    return [result === logger, logger.isLevelEnabled(level), logger.isDebugEnabled()];
  });
}

test("the records differ only as the guide says", async () => {
  const { lines } = startJson({ level: "error" });
  const splat = winston.format.splat();
  // Alone, `splat` would also put a `message` of the meta in place of the joined one.
  const withSplat = winston.format((info) =>
    /%/.test(info.message) ? splat.transform(info) : info,
  );
  const format = winston.format.combine(winston.format.errors({ stack: true }), withSplat());
  let compared = 0;
  await fc.assert(
    fc.asyncProperty(scenario, async (plan) => {
      const theirs = [];
      const collect = (info, done) => {
        const { level, message, stack, ...rest } = info;
        theirs.push(
          JSON.parse(
            JSON.stringify({ ...rest, level: OUR_LEVELS[level], msg: message, hasStack: !!stack }),
          ),
        );
        done();
      };
      const logger = winston.createLogger({
        format,
        transports: [new winston.Transport({ log: collect })],
      });
      const answers = play(logger, plan);
      await once(logger.end(), "finish");
      lines.length = 0;
      expect(play(asWinston(log), plan)).toEqual(answers);
      const ours = lines
        .map(JSON.parse)
        .map(({ err, ...rest }) => ({ ...rest, time: undefined, hasStack: !!err?.stack }));
      expect(ours).toEqual(theirs);
      compared += ours.length;
    }),
    { seed: 32, numRuns: 500 },
  );
  expect(compared).toBeGreaterThan(300);
});

test("where winston would lose or garble something, the record has it", () => {
  const { lines } = startJson();
  const logger = asWinston(log);
  logger
    .info("m", "more", 1)
    .info({ a: 1 })
    .log("loud", "m")
    .log({ level: "warn", message: "m", a: 1 });
  expect(lines.map(JSON.parse)).toMatchObject([
    { msg: "m more 1" },
    { a: 1 },
    { level: "info", _level: "loud" },
    { level: "warning", msg: "m", a: 1 },
  ]);
});

test("timers log their duration, and silent writes nothing", () => {
  const { lines } = startJson();
  const logger = asWinston(log);
  logger.startTimer().done({ message: "timed", level: "debug" });
  logger.profile("job").profile("job", { rows: 2 });
  logger.silent = true;
  logger.child({}).error("hidden");
  const durationMs = expect.any(Number);
  expect(lines.map(JSON.parse)).toMatchObject([
    { level: "debug", msg: "timed", durationMs },
    { level: "info", msg: "job", rows: 2, durationMs },
  ]);
});

test("finish comes after end, once the writer has flushed", async () => {
  const { lines } = start({ buffer: true });
  const logger = asWinston(log);
  await once(logger.warn("last").end(), "finish");
  expect(lines).toEqual(["‼ last"]);
});

test("what belongs to the writer throws, and says where it went", () => {
  const logger = asWinston(log);
  expect(() => logger.configure()).toThrow(/outputs/);
  expect(() => logger.exceptions.handle()).toThrow(/collect/);
  expect(() => (logger.level = "loud")).toThrow(TypeError);
});

test.each([
  ["http", "i a\n"],
  ["silly", "i a\n* b\n"],
])("LOG_LEVEL=%s is understood", async (LOG_LEVEL, expected) => {
  const source =
    'logNode(); require("@emitlog/log-adapters/winston").asWinston(log).http("a").silly("b")';
  expect((await run(withLog(source), { env: { LOG_LEVEL } })).stderr).toBe(expected);
});

test.each([
  (logger) => logger.error(new Error("boom"), { id: 1 }),
  (logger) => logger.log("info", new Error("boom"), { id: 1 }),
  (logger) => logger.log({ level: "info", message: "order %s", splat: ["A7"] }),
  (logger) => logger.info({ message: "%d%% of %s", splat: [5, "A7", { id: 1 }] }),
  (logger) => logger.info({ message: "order %s", [Symbol.for("splat")]: ["A7"], id: 1 }),
  (logger) => Object.assign(logger, { level: undefined }).debug("m"),
])("%s has winston's message and fields", async (use) => {
  const { last } = startJson();
  const { combine, errors, splat } = winston.format;
  const { level, message, id, stack } = await new Promise((resolve) => {
    const transports = [new winston.Transport({ log: resolve })];
    use(winston.createLogger({ format: combine(errors({ stack: true }), splat()), transports }));
  });
  use(asWinston(log, { level: "info" }));
  const { err, ...ours } = last();
  expect([ours, !!err?.stack]).toEqual([{ level, msg: message, id }, !!stack]);
});

test("the values of splat are masked in the message, and stay as they were", () => {
  const { last } = startJson({ redact: ["password"] });
  const info = Object.freeze({ message: "password=%s", splat: Object.freeze(["hunter2"]) });
  asWinston(log).info(info);
  expect(last()).toEqual({ level: "info", msg: "password=[redacted]" });
});

test.each([["splat"], ["splat[1]"]])(
  "the rule %s keeps those values out of the message",
  (rule) => {
    const { lines } = startJson({ redact: [rule] });
    asWinston(log).info({ message: "%s has %s", splat: ["ada", "hunter2"] });
    expect(lines).toEqual([expect.not.stringContaining("hunter2")]);
  },
);

test.each([[{ redact: ["splat[*].pin"] }], [{ serializers: { splat: () => "hidden" } }]])(
  "what %o hides within splat stays out of the message",
  (options) => {
    const { lines } = startJson(options);
    asWinston(log).info({ message: "login %j", splat: [{ pin: "hunter2" }] });
    expect(lines).toEqual([expect.not.stringContaining("hunter2")]);
  },
);

test("a message that a winston logger has filled is not filled again", async () => {
  const { last } = startJson();
  const info = await new Promise((resolve) => {
    const transports = [new winston.Transport({ log: resolve })];
    winston
      .createLogger({ format: winston.format.splat(), transports })
      .info("GET %s", "/caf%c3%a9");
  });
  asWinston(log).log(info);
  expect(last().msg).toBe("GET /caf%c3%a9");
});
