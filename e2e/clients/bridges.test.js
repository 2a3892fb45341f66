import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { buffer, json } from "node:stream/consumers";
import { describe, expect, test } from "vitest";
import { serve } from "../../test-support/server.js";
import { jsonLines, lines, run, tempFolder, withLog } from "../../test-support/subprocess.js";
import { APPS, decodeOtlp } from "./helpers.js";

const runBridge = (source, env) =>
  run(
    withLog(`const pino = require("pino"), winston = require("winston");
      const { asPino, toPino } = require("@emitlog/log-adapters/pino"), { toWinston } = require("@emitlog/log-adapters/winston");
      const start = (output) => logNode({ level: "debug", redact: ["pin"], outputs: [output] });
      ${source}`),
    { cwd: APPS, env },
  );

const CALLS = `const shop = log.get("shop");
  shop.debug("hidden by the target");
  shop.notice("%s", "100%s %d", { pin: 1, level: "error", message: "forged", msg: "forged", splat: [1], exception: true });
  shop.warning("slow");
  class Declined extends Error {}
  shop.error("failed", { error: new Declined("no funds") });`;
const STACK = expect.stringMatching(/no funds\n +at /);

test("toPino gives a pino logger each record as its own", async () => {
  const { stdout, stderr } = await runBridge(`start(toPino(pino())); ${CALLS}`);
  expect([jsonLines(stdout), stderr]).toMatchObject([
    [
      {
        level: 30,
        name: "shop",
        msg: "100%s %d",
        pin: "[redacted]",
        _level: "error",
        _msg: "forged",
      },
      { level: 40 },
      { level: 50, err: { type: "Declined", message: "no funds", stack: STACK } },
    ],
    "",
  ]);
});

test("toPino follows the logger's own keys", async () => {
  const options =
    '{ name: "app", messageKey: "message", errorKey: "failure", formatters: { level: (severity) => ({ severity }) } }';
  const { stdout } = await runBridge(
    `start(toPino(pino(${options}).child({}))); log.get("shop").error("m", { severity: 1, message: 2 }, new Error("e"))`,
  );
  expect(jsonLines(stdout)).toMatchObject([
    {
      severity: "error",
      name: "app",
      ns: "shop",
      message: "m",
      _severity: 1,
      _message: 2,
      failure: { message: "e" },
    },
  ]);
});

const AS_WINSTON = [
  {
    level: "info",
    label: "shop",
    message: "100%s %d",
    pin: "[redacted]",
    _level: "error",
    _message: "forged",
  },
  { level: "warn" },
  {
    level: "error",
    message: "failed",
    stack: STACK,
    err: { type: "Declined", message: "no funds" },
  },
];

test.each([
  [
    "a logger",
    "winston.createLogger({ format: winston.format.combine(winston.format.splat(), winston.format.json()), transports: [new winston.transports.Console()] })",
  ],
  ["a bare transport", 'new winston.transports.Console({ level: "info" })'],
])("toWinston gives %s each record as its own", async (_, target) => {
  const { stdout, stderr } = await runBridge(`start(toWinston(${target})); ${CALLS}`);
  expect([jsonLines(stdout), stderr]).toMatchObject([AS_WINSTON, ""]);
});

test("toWinston uses syslog's levels where the logger has them", async () => {
  const { stdout } = await runBridge(
    `start(toWinston(winston.createLogger({ levels: winston.config.syslog.levels, transports: [new winston.transports.Console()] }))); ${CALLS}`,
  );
  expect(jsonLines(stdout).map(({ level }) => level)).toEqual(["notice", "warning", "error"]);
});

const FILE = 'new winston.transports.File({ filename: process.env.FOLDER + "/app.log" })';
const DAILY =
  'new (require("winston-daily-rotate-file"))({ filename: "app-%DATE%.log", dirname: process.env.FOLDER })';

test.each([
  FILE,
  DAILY,
  `winston.createLogger({ transports: [${FILE}] }), { end: true }`,
  `winston.createLogger({ transports: [${DAILY}] }), { end: true }`,
])("close() waits until %s has written every line", async (target) => {
  const FOLDER = tempFolder();
  const { stderr, code } = await runBridge(
    `const writer = start(toWinston(${target}));
      for (let n = 0; n < 5000; n++) log.notice("%d", n);
      writer.close().then(() => process.exit(7));`,
    { FOLDER },
  );
  const [name] = readdirSync(FOLDER).filter((file) => file.endsWith(".log"));
  expect([jsonLines(readFileSync(join(FOLDER, name), "utf8")).length, stderr, code]).toEqual([
    5000,
    "",
    7,
  ]);
});

test("a daily file that was added has its lines after overlapping flushes, and is refused once closed", async () => {
  const FOLDER = tempFolder();
  const { stdout } = await runBridge(
    `const writer = start(() => {}), transport = ${DAILY};
      const logger = require("@emitlog/log-adapters/winston").asWinston(log).add(transport);
      for (let n = 0; n < 30; n++) logger.warn("m");
      writer.flush();
      logger.close();
      writer.flush().then(() => {
        try { logger.add(transport); } catch ({ message }) { console.log(message); }
        process.exit();
      });`,
    { FOLDER },
  );
  const [name] = readdirSync(FOLDER).filter((file) => file.endsWith(".log"));
  expect([jsonLines(readFileSync(join(FOLDER, name), "utf8")).length, stdout]).toEqual([
    30,
    expect.stringContaining("has been ended"),
  ]);
});

describe.each([
  ["a transport", "transport"],
  ["a logger", "winston.createLogger({ transports: [transport] })"],
])("winston's Http as %s", (_, target) => {
  async function runHttp(options, ending, status = 200) {
    const received = [];
    const url = await serve(async (request, response) => {
      const records = [await json(request)].flat();
      if (status === 200) received.push(...records);
      response.writeHead(status).end();
    });
    const { stderr } = await runBridge(
      `const transport = new winston.transports.Http({ host: "127.0.0.1", port: ${new URL(url).port}, ${options} });
      const writer = start(toWinston(${target}));
      for (let n = 0; n < 25; n++) log.notice("%d", n);
      ${ending}`,
    );
    const lost = [...stderr.matchAll(/lost (\d+)/g)].reduce((sum, [, n]) => sum + Number(n), 0);
    return [received.length, lost];
  }
  const CLOSE = "writer.close().then(() => process.exit())";

  test.each(["batch: true", ""])("has sent every record after close(): %s", async (options) => {
    expect(await runHttp(options, CLOSE)).toEqual([25, 0]);
  });

  test("has a loss counted once, however many writers it has served", async () => {
    const again = `logNode({ replace: true, outputs: [toWinston(transport, { end: false })] }); log.notice("m")`;
    expect(await runHttp("", `writer.flush().then(() => { ${again} })`, 500)).toEqual([0, 26]);
    expect(await runHttp("", again, 500)).toEqual([0, 26]);
  });

  test("has what is refused, or left at an exit, counted", async () => {
    expect(await runHttp("batch: true", CLOSE, 500)).toEqual([0, 25]);
    expect(await runHttp("batch: true", "process.exit()")).toEqual([0, 25]);
  });
});

test.each(["destination: new winston.transports.Console()", "outputs: [winston.createLogger()]"])(
  "%s is a TypeError that names the bridge",
  async (options) => {
    expect((await runBridge(`logNode({ ${options} })`)).stderr).toMatch(/^TypeError: .*toWinston/m);
  },
);

test.each([
  ["a thread", 'pino.transport({ target: require.resolve("pino-loki"), options })'],
  ["this thread", '(await import("pino-loki")).default(options)'],
])("with end, close() delivers the last batch of pino-loki in %s", async (_, stream) => {
  const received = [];
  const host = await serve(async (request, response) => {
    received.push(...(await json(request)).streams.flatMap(({ values }) => values));
    response.writeHead(204).end();
  });
  const { stderr, code } = await runBridge(`(async () => {
    const options = { host: "${host}", batching: { interval: 1000 } };
    const writer = start({ format: "pino", destination: ${stream}, end: true });
    for (let n = 0; n < 50; n++) log.notice("%d", n);
    await writer.close();
    process.exit(7);
  })()`);
  expect([received.length, stderr, code]).toEqual([50, "", 7]);
});

test.each([
  "toPino(asPino(log.notice))",
  "toPino(pino({}, { write: (line) => log.notice(line) }))",
  "toWinston(new winston.Transport({ log: (info, done) => (log.notice(info.message), done()) }))",
])("%s, which leads back, is stopped and reported", async (bridge) => {
  const { stderr, code } = await runBridge(
    `const writer = logNode({ outputs: [{}, ${bridge}] }); log.notice("50%%"); log.notice("b"); writer.close()`,
  );
  expect([lines(stderr), code]).toEqual([
    ["i 50%", expect.stringContaining("leads back"), "i b"],
    0,
  ]);
});

test("pino-opentelemetry-transport gets the config that it waits for", async () => {
  const received = [];
  const url = await serve(async (request, response) => {
    const [{ scopeLogs }] = decodeOtlp(await buffer(request)).resourceLogs;
    received.push(...scopeLogs.flatMap(({ logRecords }) => logRecords));
    response.end();
  });
  const { stderr, code } = await runBridge(
    `const writer = start({ format: "pino", destination: pino.transport({ target: require.resolve("pino-opentelemetry-transport") }), end: true });
    log.warning("slow");
    writer.close().then(() => process.exit(7));`,
    { OTEL_EXPORTER_OTLP_ENDPOINT: url },
  );
  expect([received, stderr, code]).toMatchObject([
    [{ body: { stringValue: "slow" }, severityNumber: 13 }],
    "",
    7,
  ]);
});

const TWENTY = 'for (let n = 0; n < 20; n++) log[n % 2 ? "error" : "notice"]("%d", n);';
const KILL = '() => process.kill(process.pid, "SIGKILL")';
const TO_FILE =
  'pino.transport({ target: "pino/file", options: { destination: FILE, minLength: 4096 } })';
const LATER = "pino.destination({ dest: FILE, sync: false, minLength: 4096 })";

test.each([
  [`{ format: "pino", destination: ${TO_FILE} }`, 20],
  [`{ format: "pino", destination: ${LATER} }`, 20],
  [
    `{ format: "pino", buffer: true, destination: pino.multistream([{ level: "error", stream: ${LATER} }]) }`,
    10,
  ],
  [`{ format: "json", destination: pino.multistream([{ stream: ${LATER} }]) }`, 20],
  [`toPino(pino(${TO_FILE}))`, 20],
  [`toPino(pino({}, pino.multistream([{ stream: ${LATER} }])))`, 20],
  [
    "toWinston(winston.createLogger({ transports: [new winston.transports.File({ filename: FILE })] }))",
    20,
  ],
  [
    'toWinston(winston.createLogger({ transports: [new (require("winston-daily-rotate-file"))({ filename: FILE })] }))',
    20,
  ],
])("after flush() or close(), %s has written", async (output, count) => {
  for (const method of ["flush", "close"]) {
    const folder = tempFolder();
    const { stderr } = await runBridge(
      `const { FILE } = process.env, writer = start(${output}); ${TWENTY} writer.${method}().then(${KILL});`,
      { FILE: join(folder, "app.log") },
    );
    const name = readdirSync(folder).find((name) => name.startsWith("app.log"));
    expect([lines(readFileSync(join(folder, name), "utf8")).length, stderr]).toEqual([count, ""]);
  }
});
