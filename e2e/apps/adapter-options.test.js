// What pino's and winston's adapters share: their own names for levels, and the check of their options.
import log from "@emitlog/log";
import { asPino, toPino } from "@emitlog/log-adapters/pino";
import { asWinston, toWinston } from "@emitlog/log-adapters/winston";
import logLambda from "@emitlog/log-aws-lambda";
import { capture } from "@emitlog/log/testing";
import pino from "pino";
import { expect, onTestFinished, test } from "vitest";
import winston from "winston";
import { memory, start, startJson } from "../../packages/log-node/test/start.js";
import { emitlog, jsonLines } from "../../test-support/subprocess.js";

/** Each call's message is its level's name. */
function logAll(ownLevelNames) {
  const options = { ownLevelNames };
  const fromPino = asPino(log.get("a"), { ...options, customLevels: { audit: 45, notice: 55 } });
  const fromSyslog = asWinston(log, { ...options, levels: winston.config.syslog.levels });
  for (const [logger, names] of [
    [
      fromPino.child({}).child({}, { customLevels: { sql: 15 } }),
      "sql trace warn audit notice fatal",
    ],
    [asWinston(log, options).child({}), "silly http warn"],
    [fromSyslog, "notice warning crit"],
    [asPino(log.notice, options), "info"],
  ])
    for (const name of names.split(" ")) logger[name](name);
}

test.each(["debug", "info", "notice", "warning", "error"])(
  "at the level %s, the same lines are shown with ownLevelNames, and only their level differs",
  (level) => {
    const { lines } = startJson({ level });
    logAll(false);
    const usual = lines.splice(0).map(JSON.parse);
    logAll(true);
    expect(lines.map(JSON.parse)).toMatchObject(usual.map(({ msg }) => ({ msg, level: msg })));
    expect(usual.length).toBeGreaterThan(2);
  },
);

test("a line has our level too where its name does not tell it, and no field can take that key", () => {
  const { lines } = startJson();
  const logger = asPino(log, { ownLevelNames: true, customLevels: { audit: 35, http: 25 } });
  logger.audit({ baseLevel: "error" }, "m");
  logger.http("m");
  log.info("m", { baseLevel: "error" });
  expect(lines.map((line) => line.replace(/"time":"[^"]+",/, ""))).toEqual([
    '{"level":"audit","baseLevel":"info","msg":"m","_baseLevel":"error"}',
    '{"level":"http","msg":"m"}',
    '{"level":"info","msg":"m","baseLevel":"error"}',
  ]);
});

test.each([
  ["logfmt", / level=fatal msg/],
  ["ecs", /"log.level":"fatal","message"/],
  ["pretty", / FATAL {3}m$/],
  ["pino", /"level":60,"levelName":"fatal"/],
  ["gcp", /"severity":"ERROR","levelName":"fatal"/],
  ["datadog", /"status":"error","levelName":"fatal"/],
  [({ level, levelName }) => `${level} ${levelName}`, /^error fatal$/],
])("the format %s has %s", (format, expected) => {
  const { lines } = start({ format });
  asPino(log, { ownLevelNames: true }).fatal("m");
  expect(lines[0]).toMatch(expected);
});

test.each([
  ...["json", "logfmt", "ecs", "gcp", "datadog", "pino", "lambda"].map((format) => [{ format }]),
  [{ format: "json", keys: { time: "timestamp", msg: "message" } }],
  [{ format: "json", keys: { time: "at", level: "how", msg: "message" } }],
])("the command reads the lines of %j at the level that they have without it", async (options) => {
  async function read(ownLevelNames) {
    const destination = memory();
    const isLambda = options.format === "lambda";
    const writer = isLambda
      ? logLambda({ level: "debug", outputs: [{ format: "json", destination }] })
      : start({ level: "debug", ...options, destination }).writer;
    logAll(ownLevelNames);
    await writer.close();
    const args = ["--format", "json", "--level", "notice"];
    const { stdout, stderr } = await emitlog(args, destination.lines.join("\n"));
    return [stderr, jsonLines(stdout).map(({ level, msg }) => `${msg}: ${level}`)];
  }
  const usual = await read(false);
  expect(usual[1]).toEqual(expect.arrayContaining(["audit: warning", "notice: error"]));
  expect(await read(true)).toEqual(usual);
});

test.each([
  ["pino", false],
  ["json", true],
  ["gcp", true],
])("the command's level http shows pino's 25 in the format %s", async (format, ownLevelNames) => {
  const { lines } = start({ format, level: "debug" });
  const logger = asPino(log, { ownLevelNames, customLevels: { http: 25 } });
  for (const name of ["debug", "http", "info"]) logger[name](name);
  const { stdout } = await emitlog(["-l", "http", "--format", "json"], lines.join("\n"));
  expect(jsonLines(stdout).map(({ msg }) => msg)).toEqual(["http", "info"]);
});

test.each(["json", "datadog"])(
  "the command finds a custom level by its name in %s",
  async (format) => {
    const { lines } = start({ format, level: "debug" });
    logAll(true);
    const { stdout } = await emitlog(["-w", "level=audit", "--format", "json"], lines.join("\n"));
    expect(jsonLines(stdout)).toMatchObject([{ level: "warning", levelName: "audit" }]);
  },
);

test("the command takes other programs' keys and words for neither", async () => {
  const time = "2026-01-02T03:04:05.678Z";
  const given = [
    { level: "error", message: "disk full", baseLevel: "info" },
    { time, message: "disk full", baseLevel: "info", level: "error" },
    { at: time, state: "critical", host: "db" },
  ];
  const { stdout } = await emitlog(
    ["--format", "json"],
    given.map((each) => JSON.stringify(each)).join("\n"),
  );
  const record = { level: "error", msg: "disk full", baseLevel: "info" };
  expect(jsonLines(stdout)).toEqual([record, { time, ...record }, given[2]]);
});

test("the name survives history and a transform, unless that changes the level", () => {
  const { lines } = startJson({
    level: "error",
    history: 5,
    transform: (record) => ({ ...record, ...record.fields.change, fields: {} }),
  });
  const logger = asPino(log, { ownLevelNames: true });
  logger.trace("m");
  logger.fatal({ change: { namespace: "moved" } }, "m");
  logger.fatal({ change: { level: "warning" } }, "m");
  expect(lines.map((line) => JSON.parse(line).level)).toEqual(["trace", "fatal", "warning"]);
});

test("a record has the name, and the bridges use it where their logger has that level", () => {
  const [stream, infos] = [memory(), []];
  const transport = new winston.Transport({ log: (info, done) => done(void infos.push(info)) });
  start({ level: "debug", outputs: [toPino(pino({ level: 10 }, stream)), toWinston(transport)] });
  const logger = asPino(log, { ownLevelNames: true, customLevels: { audit: 35, http: 25 } });
  for (const name of ["trace", "http", "audit"]) logger[name]("m");
  expect(stream.lines.map((line) => JSON.parse(line).level)).toEqual([10, 20, 30]);
  expect(infos.map(({ level }) => level)).toEqual(["trace", "http", "info"]);
  const { records, restore } = capture();
  onTestFinished(restore);
  logger.warn("m");
  expect(records).toMatchObject([{ level: "warning", levelName: "warn" }]);
});

test.each([
  ["asPino", (options) => asPino(log, options)],
  ["asWinston", (options) => asWinston(log, options)],
  ["toPino", (options) => toPino(pino({}, memory()), options)],
  ["toWinston", (options) => toWinston(new winston.transports.Console(), options)],
])("%s names an option that it does not know", (name, create) => {
  const { reports } = start();
  for (const options of [undefined, 0, { level: "info", hooks: undefined }]) create(options);
  create({ level: "info", timestamp: false, customLevel: {} });
  expect(reports).toEqual(
    ["timestamp", "customLevel"].map((option) =>
      expect.stringContaining(`${name}: Unknown option "${option}"`),
    ),
  );
});

test("a pino child's formatters are named", () => {
  const { reports } = start();
  [{ id: 1 }, { id: 2 }].map(asPino(log).child, asPino(log));
  asPino(log).child({}, { formatters: { log: (fields) => fields } });
  expect(reports).toEqual([expect.stringContaining('"formatters" is ignored')]);
});
