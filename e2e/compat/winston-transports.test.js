// Transports and tables of levels, on the real winston and on `asWinston`.
import log from "@emitlog/log";
import { asWinston, toWinston } from "@emitlog/log-adapters/winston";
import fc from "fast-check";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { setImmediate as nextTurn } from "node:timers/promises";
import { expect, test } from "vitest";
import winston from "winston";
import { start, startJson } from "../../packages/log-node/test/start.js";
import { jsonLines, tempFolder } from "../../test-support/subprocess.js";

const { syslog, npm, cli } = winston.config;
const TABLES = [npm.levels, syslog.levels, cli.levels, { panic: 0, audit: 5, chat: 10 }];

/** A transport that keeps what it gets in `infos`, and counts its `closes`. */
function collecting({ isSlow, ...options } = {}) {
  const transport = new winston.Transport({
    ...options,
    log(info, done) {
      transport.infos.push(JSON.parse(JSON.stringify({ ...info, timestamp: undefined })));
      if (isSlow) setImmediate(done);
      else done();
    },
    close: () => transport.closes++,
  });
  return Object.assign(transport, { infos: [], closes: 0 });
}

async function passTurns(count) {
  for (let turn = 0; turn < count; turn++) await nextTurn();
}

const seenBy = ({ infos }) => infos.map(({ level, message }) => `${level} ${message}`);

const scenario = fc.constantFrom(...TABLES).chain((levels) => {
  const level = fc.constantFrom(...Object.keys(levels));
  const optional = fc.option(level, { nil: undefined });
  const place = fc.nat(3);
  const call = fc.record({ step: fc.constantFrom("method", "log", "child"), level });
  const step = fc.oneof(
    { arbitrary: call, weight: 8 },
    {
      arbitrary: fc.record({ step: fc.constant("add"), level: optional, isSlow: fc.boolean() }),
      weight: 3,
    },
    fc.record({ step: fc.constant("remove"), place }),
    fc.record({ step: fc.constantFrom("relevel", "clear"), place, level: optional }),
    fc.record({ step: fc.constant("level"), level }),
  );
  return fc.record({
    options: fc.record({ levels: fc.constant(levels), level }),
    steps: fc.array(step, { maxLength: 14, size: "max" }),
  });
});

async function play(logger, steps) {
  const added = [];
  const counts = [];
  // With no transport, winston would keep the lines for the next one.
  const addIdle = () => logger.add(collecting({ silent: true }));
  addIdle();
  // Its stream starts to flow in the next turn.
  await nextTurn();
  for (const [index, { step, level, place, isSlow }] of steps.entries()) {
    if (step === "method") logger[level](`m${index}`, { index });
    else if (step === "log") logger.log({ level, message: `m${index}` });
    else if (step === "child") logger.child({ label: "c" })[level](`m${index}`);
    else if (step === "add") logger.add((added[added.length] = collecting({ level, isSlow })));
    else if (step === "remove") logger.remove(added[place]);
    else if (step === "clear") {
      logger.clear();
      addIdle();
      await nextTurn();
    } else {
      // A slow transport reads the levels when a line's turn comes.
      await passTurns(steps.length);
      if (step === "level") logger.level = level;
      else if (added[place]) added[place].level = level;
    }
    counts.push(logger.transports.length);
  }
  await once(logger.end(), "finish");
  return { added, counts };
}

test.each([[{}], [{ level: "debug" }], [{ history: 3, level: "error" }]])(
  "transports that come and go get what winston's do, under a writer with %j",
  async (options) => {
    const { writer, reports } = start(options);
    let compared = 0;
    await fc.assert(
      fc.asyncProperty(scenario, async ({ options, steps }) => {
        const format = winston.format((info) => info)();
        const theirs = await play(winston.createLogger({ ...options, format }), steps);
        const ours = await play(asWinston(log.get("shop"), options), steps);
        await writer.flush();
        await passTurns(steps.length);
        const describe = ({ added, counts }) => [
          counts,
          added.map(({ infos, closes }) => ({ infos, closes })),
        ];
        expect(describe(ours)).toEqual(describe(theirs));
        compared += ours.added.flatMap(({ infos }) => infos).length;
      }),
      { seed: 39, numRuns: 150 },
    );
    expect([compared > 150, reports]).toEqual([true, []]);
  },
);

test("a transport gets its logger's namespace and those below it, masked", () => {
  start({ redact: ["pin"], outputs: [] });
  const transport = collecting();
  const logger = asWinston(log.get("shop")).add(transport);
  logger.warn("own", { pin: 1 });
  log.get("shop:db").notice("below");
  log.get("shopping").error("beside");
  log.error("above");
  expect(transport.infos).toEqual([
    { level: "warn", message: "own", pin: "[redacted]" },
    { level: "info", message: "below", label: "shop:db" },
  ]);
});

test("a transport's own level shows more to it alone, once, and disable() wins", () => {
  const { lines } = start({ history: 5 });
  const [verbose, plain] = [collecting({ level: "debug" }), collecting()];
  const logger = asWinston(log.get("shop")).add(verbose).add(plain);
  logger.debug("a");
  expect([lines, seenBy(plain), logger.isDebugEnabled()]).toEqual([[], [], true]);
  logger.error("b");
  const { restore } = log.get("shop").disable({ allLevels: true });
  logger.debug("disabled");
  restore();
  expect(lines).toEqual(["* shop a", "× shop b"]);
  expect([seenBy(verbose), seenBy(plain)]).toEqual(Array(2).fill(["debug a", "error b"]));
});

test("winston's File has every line after a removal, an end, and the writer's close", async () => {
  const folder = tempFolder();
  const { writer, reports } = start({ outputs: [] });
  const names = ["removed", "ended", "closed"];
  const [removed, ended] = names.map((name) => {
    const file = new winston.transports.File({ filename: join(folder, name) });
    const logger = asWinston(log.get(name)).add(file);
    for (let index = 0; index < 2000; index++) logger.warn("m", { index });
    return { logger, file };
  });
  removed.logger.remove(removed.file).warn("too late");
  await once(ended.logger.end(), "finish");
  await writer.close();
  for (const name of names)
    expect(jsonLines(readFileSync(join(folder, name), "utf8")).map(({ index }) => index)).toEqual([
      ...Array(2000).keys(),
    ]);
  expect(reports).toEqual([]);
});

test("a slow transport may be shared, and added again while it is being removed", async () => {
  const { writer } = start();
  const transport = collecting({ isSlow: true });
  const [one, two] = ["one", "two"].map((name) => asWinston(log.get(name)).add(transport));
  one.warn("a").warn("b").remove(transport).warn("lost").add(transport).warn("c");
  two.warn("d").remove(transport);
  await writer.flush();
  expect([seenBy(transport).join(), transport.closes]).toEqual(["warn a,warn b,warn c,warn d", 0]);
  one.close();
  await writer.flush();
  expect(transport.closes).toBe(1);
});

test("a slow transport that a winston logger has too gets the lines of both", async () => {
  const { writer } = start();
  const transport = collecting({ isSlow: true });
  const theirs = winston.createLogger({ transports: [transport] });
  await nextTurn();
  const ours = asWinston(log).add(transport);
  for (const burst of [1, 3, 3]) {
    for (let count = 0; count < burst; count++) theirs.warn("theirs");
    ours.warn("a").warn("b");
    await writer.flush();
  }
  ours.remove(transport);
  await writer.flush();
  expect([transport.infos.length, transport.closes]).toEqual([13, 0]);
});

test("a transport that the program ends is removed, and one that fails says so", async () => {
  const { reports } = start();
  const [ended, failing, errors] = [collecting({ isSlow: true }), collecting(), []];
  const logger = asWinston(log).add(ended).add(failing);
  logger.on("error", (error, transport) => errors.push([error.message, transport]));
  logger.warn("last");
  ended.end();
  logger.warn("too late");
  failing.emit("error", new Error("full"));
  await once(ended, "finish");
  expect([logger.transports, errors]).toEqual([[failing], [["full", failing]]]);
  expect(reports).toEqual([expect.stringMatching(/transport given to asWinston failed: .*full/)]);
});

test("a transport's own format gets what winston would give it", async () => {
  start({ outputs: [] });
  const { combine, printf, simple } = winston.format;
  const formats = [simple(), combine(printf(({ error, label }) => `${error?.message} ${label}`))];
  const [theirs, ours] = [
    winston.createLogger(),
    asWinston(log.get("shop"), { level: "info" }),
  ].map((logger) => {
    const lines = [];
    const keep = (info, done) => done(void lines.push(info[Symbol.for("message")]));
    const [first, second] = formats.map((format) => new winston.Transport({ format, log: keep }));
    logger.add(first).info("hello").info("paid", { id: 1 });
    return { logger, lines, first, second };
  });
  await nextTurn();
  for (const { logger, first, second } of [theirs, ours])
    logger
      .add(second)
      .remove(first)
      .error("db", { error: new Error("down"), label: "l" });
  await nextTurn();
  expect([ours.lines, ours.lines.length]).toEqual([theirs.lines, 3]);
});

test("a transport that nested loggers share gets each call once, whatever their tables", () => {
  start({ level: "info" });
  const transport = collecting({ level: "info" });
  const [app, twin] = [1, 2].map(() => asWinston(log.get("app")).add(transport));
  const db = asWinston(log.get("app:db"), { levels: { error: 0, audit: 1, info: 2 } }).add(
    transport,
  );
  twin.warn("a");
  db.error("b").audit("c");
  log.get("app:dbx").info("d");
  app.remove(transport);
  db.remove(transport).info("e");
  expect(seenBy(transport)).toEqual(["warn a", "error b", "info c", "info d", "info e"]);
});

test("each logger that shares a transport applies its own level", () => {
  start();
  const transport = collecting();
  const [quiet, loud] = ["error", "debug"].map((level) =>
    asWinston(log.get(level), { level }).add(transport),
  );
  quiet.info("hidden");
  log.get("error").warning("hidden");
  loud.info("a");
  quiet.remove(transport);
  loud.info("b");
  expect(seenBy(transport)).toEqual(["info a", "info b"]);
});

test.each([
  [
    "a transform that moves it",
    (options) =>
      start({ ...options, transform: (record) => ({ ...record, namespace: "shop:moved" }) }),
  ],
  [
    "a writer that shows all",
    (options) => Object.assign(start(options).writer, { isLoggerEnabled: () => true }),
  ],
])("a transport gets what its level asks for under %s", (_, startWriter) => {
  startWriter({ history: 5 });
  const transport = collecting({ level: "verbose" });
  asWinston(log.get("shop")).add(transport).verbose("a").silly("b").error("c");
  expect(seenBy(transport)).toEqual(["verbose a", "error c"]);
});

test("the next writer can have a transport that has nothing to close, and refuses one that was ended", async () => {
  const { writer } = start();
  const [open, ended] = [Object.assign(collecting(), { close: undefined }), collecting()];
  const logger = asWinston(log).add(open).add(ended);
  await writer.close();
  const { reports } = start();
  expect(logger.transports).toEqual([]);
  expect(() => logger.add(ended)).toThrow("has been ended");
  logger.add(open).warn("m").end().warn("too late");
  expect([seenBy(open), reports]).toEqual([["warn m"], [expect.stringContaining("after end()")]]);
});

test("a transport that is added again at once outlives the writer that is replaced", async () => {
  const { writer } = start();
  const transport = collecting({ isSlow: true });
  const logger = asWinston(log).add(transport).warn("a");
  const next = start({ replace: true }).writer;
  logger.add(transport).warn("b");
  await writer.close();
  logger.warn("c");
  await next.flush();
  expect([seenBy(transport).join(), transport.closes]).toEqual(["warn a,warn b,warn c", 0]);
});

test("a transport that is added as an output again and again has one listener for errors", async () => {
  const { writer } = start();
  const transport = collecting();
  for (let count = 0; count < 3; count++)
    await writer.addOutput(toWinston(transport, { end: false }))();
  expect(transport.listenerCount("error")).toBe(1);
});

test("add says what it needs, and what it leaves to the writer", () => {
  expect(() => asWinston(log).add(collecting())).toThrow("needs a running writer");
  const { reports } = start();
  expect(() => asWinston(log).add({ log() {} })).toThrow("a transport of winston 3");
  asWinston(log)
    .add(collecting({ handleExceptions: true, level: "loud" }))
    .warn("m");
  expect(reports.join()).toMatch(/"handleExceptions".*crashes[^]*level "loud"/);
});

const SYSLOG = {
  emerg: "error",
  alert: "error",
  crit: "error",
  error: "error",
  warning: "warning",
  notice: "notice",
  info: "info",
  debug: "debug",
};

test.each([
  [undefined, SYSLOG],
  [syslog.levels, { ...SYSLOG, warn: "warning" }],
  [cli.levels, { help: "info", data: "info", prompt: "debug", input: "debug" }],
  [
    { FATAL: 0, audit: 1, warn: 2, ok: 3 },
    { FATAL: "error", audit: "warning", ok: "info" },
  ],
  [{ error: 0, info: 1, sql: 2 }, { sql: "debug" }],
])("with the levels %j, the names write at %j", (levels, expected) => {
  const { lines } = startJson();
  const logger = asWinston(log, { levels });
  for (const name of Object.keys(expected)) logger.log(name, name);
  expect(lines.map(JSON.parse).map(({ time: _, ...rest }) => rest)).toEqual(
    Object.entries(expected).map(([msg, level]) => ({ level, msg })),
  );
});

test.each(TABLES)("the table %j gives winston's methods and answers", (levels) => {
  start();
  const names = Object.keys(levels);
  const describe = (logger) => [
    [logger.level, logger.levels, typeof logger.warn],
    names.map((name) => logger[`is${name[0].toUpperCase()}${name.slice(1)}Enabled`]()),
  ];
  for (const level of names)
    expect(describe(asWinston(log, { levels, level }).child({}))).toEqual(
      describe(winston.createLogger({ levels, level }).child({})),
    );
});

test("a table that cannot be used is named", () => {
  const { reports, lines } = start();
  for (const levels of [syslog, {}, ["error"], { error: "0" }])
    expect(() => asWinston(log, { levels })).toThrow("Invalid levels option");
  asWinston(log, { levels: { error: 0, child: 0, query: 0 } })
    .child({})
    .error("m");
  expect([reports, lines]).toEqual([[expect.stringContaining('"child" gets no method')], ["× m"]]);
});

test.each([
  ["warning", "error,warning"],
  ["notice", "error,warning,notice"],
  ["warn", "error,warn"],
  ["trace", "error,warn,info,info,debug"],
])("a transport at the level %s gets %s", (level, expected) => {
  const [bare, added] = [collecting({ level }), collecting({ level })];
  const { reports } = start({ level: "debug", outputs: [toWinston(bare)] });
  asWinston(log, { levels: syslog.levels }).add(added);
  for (const name of ["error", "warning", "notice", "info", "debug"]) log[name]("m");
  expect(bare.infos.map((info) => info.level).join()).toBe(expected);
  expect([added.infos.length, reports]).toEqual([bare.infos.length, []]);
});

test.each(["loud", "crit"])("a bare transport at the level %s is reported as idle", (level) => {
  const { reports } = start({ outputs: [toWinston(collecting({ level }))] });
  log.error("m");
  expect(reports).toEqual([expect.stringContaining(`has the level "${level}"`)]);
});
