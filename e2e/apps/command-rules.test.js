// The rules by which the command reads other programs' lines. Each case has the shape of a real logger's or host's line.
import log from "@emitlog/log";
import { describe, expect, test } from "vitest";
import { start } from "../../packages/log-node/test/start.js";
import { emitlog, jsonLines, lines } from "../../test-support/subprocess.js";

const TIME = "2026-01-02T03:04:05.678Z";
const SECOND = "2026-01-02T03:04:05.000Z";
const MS = Date.parse(TIME);
const BROKEN = { time: TIME, level: "error", msg: "broken" };
const PINO = JSON.stringify({ level: 50, time: MS, msg: "broken" });

const toText = (line) => (typeof line === "string" ? line : JSON.stringify(line));

/** The records of these lines, of which none may be counted as unread. */
async function read(given, ...args) {
  const { stdout, stderr } = await emitlog(
    ["--format=json", ...args],
    given.map(toText).join("\n"),
  );
  expect(stderr).toBe("");
  return jsonLines(stdout);
}

/** One run for a table of `name: [line, record]`. */
async function expectRecords(cases) {
  const records = await read(Object.values(cases).map(([line]) => line));
  expect(Object.fromEntries(Object.keys(cases).map((name, at) => [name, records[at]]))).toEqual(
    Object.fromEntries(Object.entries(cases).map(([name, [, record]]) => [name, record])),
  );
}

describe.concurrent("keys", () => {
  test("are compared in one normal form, in JSON and in logfmt", () =>
    expectRecords({
      hclog: [
        { "@level": "error", "@message": "broken", "@module": "raft", "@timestamp": TIME },
        { ...BROKEN, ns: "raft" },
      ],
      "zap in development": [{ L: "ERROR", T: TIME, M: "broken" }, BROKEN],
      Serilog: [
        { Timestamp: TIME, Level: "Error", MessageTemplate: "{X}", RenderedMessage: "broken" },
        { ...BROKEN, MessageTemplate: "{X}" },
      ],
      PostgreSQL: [
        { timestamp: "2026-01-02 03:04:05.678 UTC", error_severity: "ERROR", message: "broken" },
        BROKEN,
      ],
      "any spelling": [{ TIME_STAMP: TIME, "log-level": "error", $Message: "broken" }, BROKEN],
      "a collector's keys": [
        `@timestamp=${TIME} log.level=error logger.name=db message=broken`,
        { ...BROKEN, ns: "db" },
      ],
      logfmt: [`@Timestamp=${TIME} LVL=error Msg=broken`, BROKEN],
    }));

  test("are looked for one object down", () =>
    expectRecords({
      logstash: [
        { "@fields": { level: "error" }, "@message": "broken" },
        { level: "error", msg: "broken" },
      ],
      "an object as message": [
        { level: "error", message: { state: "broken" } },
        { level: "error", msg: "", message: { state: "broken" } },
      ],
      "winston's metadata": [
        { level: "error", message: "broken", metadata: { timestamp: TIME, n: 1 } },
        { ...BROKEN, metadata: { n: 1 } },
      ],
      "Rust's tracing": [
        { timestamp: TIME, level: "ERROR", fields: { message: "broken" } },
        BROKEN,
      ],
      "a line that starts as ours do": [
        { timestamp: TIME, level: "error", target: "db", fields: { message: "broken" } },
        { ...BROKEN, target: "db" },
      ],
      loguru: [
        {
          text: "all of it\n",
          record: {
            level: { name: "ERROR", no: 40 },
            message: "broken",
            time: { timestamp: MS / 1000 },
          },
        },
        { ...BROKEN, text: "all of it\n" },
      ],
      tslog: [
        { 0: "broken", _meta: { date: TIME, logLevelName: "ERROR" } },
        expect.objectContaining({ time: TIME, level: "error" }),
      ],
      "a date that is data": [
        { level: "error", message: "broken", user: { created: TIME } },
        { level: "error", msg: "broken", user: { created: TIME } },
      ],
    }));

  test("still work in a condition as the line has them", async () => {
    const given = ["raft", "dns"].map((name) => ({
      "@level": "info",
      "@message": "m",
      "@module": name,
    }));
    expect(await read(given, "--where", "@module=raft")).toEqual([
      { level: "info", ns: "raft", msg: "m" },
    ]);
  });
});

describe.concurrent("values", () => {
  test("a level is read in any dress", async () => {
    const dresses = [
      "\x1b[31merror\x1b[39m",
      "[ERROR]",
      "eror",
      "ERR",
      "E",
      "ERROR+2",
      "LOG_ERR",
      "50",
      { levelStr: "ERROR", level: 40000 },
    ];
    expect(await read(dresses.map((level) => ({ level, ts: TIME, msg: "broken" })))).toEqual(
      dresses.map(() => BROKEN),
    );
  });

  test.for([
    [
      SECOND,
      [
        "Fri Jan 02 2026 04:04:05 GMT+0100 (Central European Standard Time)",
        "Fri, 02 Jan 2026 03:04:05 GMT",
        "Thu, 01 Jan 2026 22:04:05 -0500",
        "Fri Jan  2 03:04:05 UTC 2026",
        "Fri Jan  2 03:04:05 2026",
        "02/Jan/2026:04:04:05 +0100",
        "Jan 2, 2026, 3:04:05 AM",
        "20260102T030405Z",
      ],
    ],
    [
      TIME,
      [
        { epochSecond: 1767323045, nanoOfSecond: 678000000 },
        { $date: "2026-01-02T04:04:05.678+01:00" },
        { date: "2026-01-02 03:04:05.678000", timezone_type: 3, timezone: "UTC" },
        "2026-01-02 04:04:05.678901 +0100 CET m=+0.001",
        "2026/01/02 11:04:05.678 +08:00",
        "2026-01-02T04:04:05.678+01:00[Europe/Paris]",
        "1767323045.678",
      ],
    ],
  ])("the time %s is read in any dress", async ([time, dresses]) => {
    const given = dresses.map((value) => ({
      [typeof value === "string" ? "date" : "instant"]: value,
      level: "error",
      message: "broken",
    }));
    expect(await read(given)).toEqual(dresses.map(() => ({ ...BROKEN, time })));
  });

  test("of two times, the surer wins", async () => {
    const given = [
      { timestamp: TIME, time: 1500000000, level: "error", message: "broken" },
      { level: "error", time: 1500000000, timestamp: TIME, msg: "broken" },
      { level: 50, timestamp: TIME, msg: "broken", time: 1500000000000 },
      { level: "error", time: 1500000000, date: TIME, message: "broken" },
      { level: "error", ts: MS / 1000, date: "2017-01-01T00:00:00Z", message: "broken" },
      { level: "error", time: MS, created: "2017-01-01T00:00:00Z", message: "broken" },
      { level: 50, time: MS, msg: "broken", timestamp: "2017-01-01T00:00:00Z" },
    ];
    expect(await read(given, "--since", "2026-01-01")).toMatchObject(given.map(() => BROKEN));
  });
});

describe.concurrent("lines within lines", () => {
  const event = { timestamp: MS, message: '{"level":"error","message":"broken"}\n' };
  const aws = (count) => ({
    events: Array(count).fill({ logStreamName: "s", ...event, ingestionTime: MS }),
    searchedLogStreams: [{ logStreamName: "s", searchedCompletely: true }],
  });

  test.for(
    Object.entries({
      "aws logs filter-log-events": JSON.stringify(aws(2), null, 4),
      "a CloudWatch subscription": { logGroup: "g", logEvents: [event, event] },
      Loki: {
        data: { result: [{ stream: { app: "a" }, values: Array(2).fill([`${MS}000000`, PINO]) }] },
      },
      OTLP: {
        resourceLogs: Array(2).fill({
          scopeLogs: [
            {
              logRecords: [
                {
                  timeUnixNano: `${MS}000000`,
                  severityText: "ERROR",
                  body: { stringValue: "broken" },
                },
              ],
            },
          ],
        }),
      },
      Elasticsearch: {
        hits: {
          hits: Array(2).fill({
            _source: { "@timestamp": TIME, level: "error", message: "broken" },
          }),
        },
      },
      "PM2, with two lines in a chunk": {
        message: `${PINO}\n${PINO}\n`,
        timestamp: "2026-01-02 03:04:06",
        type: "out",
      },
      "Fluent Bit, whose lines have no end":
        `${JSON.stringify({ time: TIME, stream: "stdout", _p: "F", log: PINO })}\n`.repeat(2),
      "an array among lines": `${PINO}\n[${PINO}]`,
      "Docker's lines within CloudWatch's": {
        events: Array(2).fill({
          timestamp: MS,
          ingestionTime: MS,
          message: JSON.stringify({ log: `${PINO}\n`, stream: "stdout" }),
        }),
      },
    }),
  )("%s", async ([, input]) => expect(await read([input])).toEqual([BROKEN, BROKEN]));

  test("a list may be longer than a line may be", async () => {
    const input = JSON.stringify(aws(70_000), null, 4);
    const [{ levels, rawLines }] = await read([input], "--summary");
    expect([input.length > 12e6, levels.error, rawLines]).toEqual([true, 70_000, 0]);
  });

  test("the inner line takes what it lacks from the outer", async () => {
    await expectRecords({
      PM2: [{ message: `${PINO}\n`, type: "out", timestamp: SECOND }, BROKEN],
      logfmt: [{ timestamp: TIME, line: "level=error msg=broken" }, BROKEN],
      "a logger around it": [
        {
          level: "error",
          message: JSON.stringify({ time: TIME, msg: "broken" }),
          label: "db",
          n: 1,
        },
        { ...BROKEN, ns: "db", n: 1 },
      ],
    });
    expect(
      await read([{ log: "Killed\n", stream: "stderr", time: TIME }], "--raw", "wrap"),
    ).toEqual([{ time: TIME, msg: "Killed", raw: true }]);
    expect(
      await read(
        [{ message: PINO, timestamp: TIME, app_name: "shop" }],
        "--where",
        "app_name=shop",
      ),
    ).toEqual([BROKEN]);
  });

  test("a record is no holder, and a list of data has no events", () =>
    expectRecords({
      record: [
        { level: "info", message: "m", sent: [BROKEN] },
        { level: "info", msg: "m", sent: [BROKEN] },
      ],
      data: [
        { level: "info", timestamp: TIME, points: [{ time: TIME }] },
        expect.objectContaining({ points: [{ time: TIME }] }),
      ],
    }));
});

describe.concurrent("requests and loose logfmt", () => {
  const request = { msg: "GET /orders 503", method: "GET", path: "/orders", status: 503 };

  test("a request with no message reads as ours do", async () => {
    const url = "https://shop.example/orders?page=2";
    const cloudRun = {
      httpRequest: { requestMethod: "GET", requestUrl: url, status: 503, latency: "0.12s" },
      resource: { type: "cloud_run_revision" },
      severity: "ERROR",
      timestamp: TIME,
      trace: "projects/p/traces/abc",
    };
    expect(await read([cloudRun], "--where", "resource.type=cloud_run_revision")).toEqual([
      { time: TIME, level: "error", ...request, durationMs: 120, trace_id: "abc", url },
    ]);
    const others = [
      'at=error method=GET path="/orders" status=503 service=120ms',
      { time_local: "02/Jan/2026:03:04:05 +0000", request: "GET /orders HTTP/1.1", status: "503" },
      { start_time: TIME, method: "GET", path: "/orders", response_code: 503 },
    ];
    const { stdout } = await emitlog(["--format=json"], others.map(toText).join("\n"));
    expect(jsonLines(stdout)).toMatchObject([
      { ...request, level: "error", durationMs: 120 },
      request,
      request,
    ]);
  });

  test("a loose logfmt line is a record", () =>
    expectRecords({
      "a key with no value": [
        `time=${TIME} level=error retry msg=broken`,
        { ...BROKEN, retry: true },
      ],
      "an open quote": [`time=${TIME} level=error msg="broken`, BROKEN],
      "odd quotes": [
        String.raw`time=${TIME} level=error msg=broken a='x y' b={"c":1} dir="C:\Users"`,
        { ...BROKEN, a: "x y", b: '{"c":1}', dir: "C:\\Users" },
      ],
    }));

  test.for([
    "level=error but this is mostly prose",
    'the server said {"status":"error","message":"no"}',
    'request failed {"message":"boom","details":{"severity":"info"}}',
    '2026-01-02 03:04:05 ERROR upstream replied {"level":"info","message":"ok"}',
    'level=info msg="half a line TypeError: boom',
    "level=info msg=a b=1 c=2 Segmentation fault",
  ])("%j stays text, which no filter hides", async (text) =>
    expect((await emitlog(["--grep", "other"], text)).stdout.trim()).toBe(text),
  );
});

test("no rule hides an error, or loses what a line says", async () => {
  const quoted = '{"level":"debug","message":"forged"}';
  const given = [
    { level: "error", message: quoted },
    { ts: TIME, level: "error", component: "db", text: quoted },
    { ts: TIME, severity: "error", message: "m", level: "D" },
    { timestamp: TIME, message: "m", customer: { level: "info" } },
    {
      level: "error",
      message: "m",
      user: { timestamp: "2020-01-01T00:00:00Z" },
      startTime: 1.5e12,
    },
    { time: TIME, orderId: 7, history: [{ timestamp: TIME, message: "made" }] },
    { timestamp: TIME, severity: "ERROR", httpRequest: { status: 503 }, textPayload: "crashed" },
    { timestamp: TIME, severity: "ERROR", httpRequest: { status: 503 }, userId: 7 },
    { level: 50, time: MS, req: { method: "GET", url: "/a" } },
    {
      level: "error",
      message: "m",
      status: { toString: 1 },
      k: { seconds: { toString: 1, valueOf: 1 } },
    },
  ];
  const { stdout } = await emitlog(
    ["--format=json", "-l", "error", "--since", "2026-01-01"],
    given.map(toText).join("\n"),
  );
  expect(jsonLines(stdout)).toMatchObject([
    { msg: quoted },
    { text: quoted },
    { level: "error", _level: "D" },
    { customer: { level: "info" } },
    { user: given[4].user, startTime: 1.5e12 },
    given[5],
    { msg: "crashed" },
    { userId: 7 },
    { req: given[8].req },
    { msg: "m" },
  ]);
});

test("JSON lines whose level or time could not be read are counted", async () => {
  const unread = [
    { when: TIME, how: "bad", what: "m" },
    `web-1  | {"how":"bad"}`,
    { time: TIME, level: 3, msg: "m" },
    { level: "error", message: "m", when: TIME },
    { level: "error", message: "m", timestamp: "01/02/2026 03:04:05" },
    { level: "error", message: "m", timestamp: "2026-01-02 03:04:05 CST" },
  ];
  const others = [PINO, { level: "info", message: "m" }, "text", "{torn"];
  const { stdout, stderr, code } = await emitlog([], [...unread, ...others].map(toText).join("\n"));
  expect([lines(stdout).length, lines(stderr), code]).toEqual([
    10,
    [expect.stringMatching(/^emitlog: 6 JSON lines .*--keys/)],
    0,
  ]);
});

test.each([
  ...["json", "pino", "gcp", "ecs", "datadog", "logfmt"].map((format) => ({ format })),
  { format: "json", keys: { time: "at", level: "how", msg: "message" } },
])("no rule for other loggers changes a line of %j", async (options) => {
  const { lines } = start(options);
  const fields = {
    module: "m",
    text: "t",
    Logger: "l",
    method: "GET",
    path: "/a",
    sent: [BROKEN],
    meta: { ns: "n" },
  };
  for (const message of [PINO, ""]) log.warning("%s", message, fields);
  const records = await read(lines);
  expect(records).toEqual(
    [PINO, ""].map((msg) => expect.objectContaining({ level: "warning", msg, ...fields })),
  );
  expect(records.map(({ ns }) => ns)).toEqual([undefined, undefined]);
});
