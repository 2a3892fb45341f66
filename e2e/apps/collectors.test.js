import log from "@emitlog/log";
import logEdge from "@emitlog/log-edge";
import { withContext } from "@emitlog/log-node/context";
import fc from "fast-check";
import { hostname } from "node:os";
import { fileURLToPath } from "node:url";
import { describe, expect, test, vi } from "vitest";
import { emitlog, jsonLines, shell, tempFolder } from "../../test-support/subprocess.js";
import { memory, start } from "../../packages/log-node/test/start.js";

const FORMATS = ["pino", "gcp", "ecs", "datadog", "logfmt"];
const G = "logging.googleapis.com/";
const TRACE = { trace_id: "t1", span_id: "s1", trace_flags: "01" };
const REQUEST = { method: "GET", path: "/a", status: 500, durationMs: 1.5 };
const stack = "TypeError: bad\n    at f (a.js:1:1)";
const error = Object.assign(new TypeError("bad"), { stack, code: "E" });
const time = Date.UTC(2026, 0, 2, 3, 4, 5, 678);
const ISO = "2026-01-02T03:04:05.678Z";

/** The line of a failed request, which is the same once its inherited fields have been prepared. */
function requestLine(options) {
  vi.spyOn(Date, "now").mockReturnValue(time);
  const { lines } = start({ fields: { service: "shop" }, caller: true, ...options });
  withContext({ requestId: "r", ...TRACE }, () => {
    for (let n = 0; n < 500; n++) log.get("http").warning("m", { ...REQUEST, n: 1 }, error);
  });
  vi.restoreAllMocks();
  expect(new Set(lines).size).toBe(1);
  return lines[0]
    .replace(JSON.stringify(fileURLToPath(import.meta.url)).slice(1, -1), "here.js")
    .replace(/(here\.js\D+)\d+/, "$17")
    .replace(/(?<=caller=)"(here\.js:7)"/, "$1");
}

describe("each puts a record where its reader looks", () => {
  test.each(
    Object.entries({
      pino: {
        time,
        level: 40,
        pid: process.pid,
        hostname: hostname(),
        name: "http",
        msg: "m",
        caller: "here.js:7",
        service: "shop",
        ...TRACE,
        ...REQUEST,
        err: { type: "TypeError", message: "bad", stack, code: "E" },
      },
      gcp: {
        timestamp: { seconds: 1767323045, nanos: 678e6 },
        severity: "WARNING",
        message: "m",
        service: "shop",
        [`${G}labels`]: { logger: "http" },
        [`${G}sourceLocation`]: { file: "here.js", line: "7" },
        [`${G}trace`]: "t1",
        [`${G}spanId`]: "s1",
        [`${G}trace_sampled`]: true,
        httpRequest: { requestMethod: "GET", requestUrl: "/a", status: 500, latency: "0.0015s" },
        stack_trace: stack,
        err: { name: "TypeError", message: "bad", code: "E" },
      },
      ecs: {
        "@timestamp": ISO,
        "log.level": "warn",
        message: "m",
        "ecs.version": "8.10.0",
        "log.logger": "http",
        "log.origin.file.name": "here.js",
        "log.origin.file.line": 7,
        "service.name": "shop",
        "trace.id": "t1",
        "span.id": "s1",
        trace_flags: "01",
        "http.request.id": "r",
        "http.request.method": "GET",
        "url.path": "/a",
        "http.response.status_code": 500,
        "event.duration": 1.5e6,
        error: { type: "TypeError", message: "bad", stack_trace: stack, code: "E" },
      },
      datadog: {
        timestamp: ISO,
        status: "warning",
        "logger.name": "http",
        message: "m",
        caller: "here.js:7",
        service: "shop",
        ...TRACE,
        "http.request_id": "r",
        "http.method": "GET",
        "http.url_details.path": "/a",
        "http.status_code": 500,
        duration: 1.5e6,
        error: { kind: "TypeError", message: "bad", stack, code: "E" },
      },
    }),
  )("%s", (format, expected) => {
    expect(JSON.parse(requestLine({ format }))).toEqual({ ...expected, requestId: "r", n: 1 });
  });

  test("logfmt", () => {
    expect(requestLine({ format: "logfmt" })).toBe(
      `time=${ISO} level=warning ns=http msg="m" caller=here.js:7 service=shop requestId=r trace_id=t1 span_id=s1 trace_flags=01 ` +
        `method=GET path=/a status=500 durationMs=1.5 n=1 err.name=TypeError err.message=bad err.stack=${JSON.stringify(stack)} err.code=E`,
    );
  });

  test("ecs starts with its three keys, even before a field that is a number", () => {
    const { lines } = start({ env: { LOG_FORMAT: "ecs" } });
    log.error("m", { 1: 1 });
    expect(lines[0]).toMatch(/^{"@timestamp":"[^"]+","log.level":"error","message":"m",/);
  });
});

test.each([
  [
    "pino",
    { level: 1, pid: 2, name: 3 },
    { _level: 1, _pid: 2, _name: 3, name: "db", level: 50, pid: process.pid },
  ],
  [
    "gcp",
    { severity: 1, time: 2, [`${G}trace`]: 3 },
    { _severity: 1, _time: 2, [`_${G}trace`]: 3 },
  ],
  ["ecs", { url: "u", error: "e", status: "paid" }, { _url: "u", _error: "e", status: "paid" }],
  [
    "datadog",
    { status: 500, host: "db", service: "x" },
    { _status: 500, _host: "db", _service: "x", status: "error", service: "shop" },
  ],
])("in %s, the fields %j take no reserved key", (format, fields, expected) => {
  const { lines } = start({ format, fields: { service: "shop" } });
  log.get("db").error("m", fields);
  expect(JSON.parse(lines[0])).toMatchObject(expected);
});

test("logfmt quotes what needs it, and no key can add a pair", () => {
  const { lines } = start({ format: "logfmt" });
  log.error("a\nb", {
    "x level=y": "a=b",
    "": "",
    s: "null",
    n: null,
    t: ["7", [], { é: "é" }],
    "err.message": 1,
  });
  expect(lines[0].replace(/^\S+ /, "")).toBe(
    'level=error msg="a\\nb" x_level_y="a=b" _="" s="null" n=null t.0="7" t.1=[] t.2.é="é" _err.message=1',
  );
});

describe.each(FORMATS)("%s", (format) => {
  test.each([
    [["path", "trace_id", "stack", "requestId", "name"]],
    [["path", "trace_*", "err", "request-id"]],
    [["path", "trace_id", "err.stack", "err.name", "requestId"]],
    [[/SECRET/]],
  ])("masks what it moves, under %j", (redact) => {
    const { lines } = start({ format, redact });
    const failure = Object.assign(new Error("e"), { name: "SECRET", stack: "SECRET" });
    withContext({ requestId: "SECRET", trace_id: "SECRET" }, () =>
      log.error("m", { ...REQUEST, path: "/SECRET" }, failure),
    );
    expect(lines[0]).toContain("[redacted]");
    expect(lines[0]).not.toContain("SECRET");
  });

  test("keeps within its reader's limit, with the error", async () => {
    const { lines } = start({ format });
    const big = "é".repeat(2e6);
    log.error(
      big,
      { big, ["k".repeat(500)]: Array(1e4).fill(1) },
      Object.assign(new Error("kept"), { big }),
    );
    const limit = { gcp: 250_000, datadog: 256_000, logfmt: 65_536 }[format] ?? 1 << 20;
    expect(Buffer.byteLength(lines[0])).toBeLessThan(limit);
    const { stdout } = await emitlog(["--format", "json"], lines[0]);
    expect(jsonLines(stdout)).toMatchObject([{ err: { message: "kept" } }]);
  });

  test("survives getters that throw, and cycles", () => {
    const { lines, reports } = start({ format });
    const looped = new Error("e");
    looped.cause = looped;
    log.error("m", {
      get trace_id() {
        throw new Error("no");
      },
    });
    log.error("m", looped);
    expect([lines, reports]).toEqual([
      [expect.stringContaining("[Unreadable]"), expect.stringContaining("[Circular]")],
      [],
    ]);
  });

  test("bytes, strings and the edge writer give the same line", async () => {
    vi.spyOn(Date, "now").mockReturnValue(time);
    const calls = fc.sample(
      fc.tuple(
        fc.string(),
        fc.dictionary(fc.stringMatching(/^[a-c =]{0,3}$/), fc.anything({ maxDepth: 2 })),
      ),
      300,
    );
    const logAll = () =>
      calls.forEach(([text, fields]) => log.with(TRACE).error("%s", text, fields, error));
    const { lines } = start({ format });
    logAll();
    const destination = memory();
    const writer = logEdge({ replace: true, outputs: [{ format, destination }] });
    logAll();
    await writer.close();
    vi.restoreAllMocks();
    const comparable = (line) =>
      format === "logfmt" ? line : { ...JSON.parse(line), pid: 0, hostname: 0 };
    expect(lines.map(comparable)).toEqual(destination.lines.map(comparable));
  });
});

describe.runIf(process.platform === "linux")("under systemd", () => {
  const SOURCE = `logNode({ level: "debug", unknown: 1, buffer: true, destination: "split" });
    for (const level of ["error", "warning", "notice", "info", "debug"]) log[level]("a\\nb");`;
  const run = async (command, env) =>
    (
      await shell(`touch $F; export JOURNAL_STREAM=$(stat -c %d:%i $F); ${command}`, SOURCE, {
        F: `${tempFolder()}/j`,
        ...env,
      })
    ).stdout;

  test("each line for the journal has its priority", async () => {
    const priorities = (await run("program >>$F 2>&1; cat $F")).match(/^.{3}/gm);
    expect(priorities.join("")).toBe("<4><3><3><4><4><5><5><6><6><7><7>");
  });

  test("a descriptor that is not the journal's has none", async () => {
    expect(await run("program 2>>$F")).toBe("i a\nb\ni a\nb\n* a\nb\n");
  });

  test("LOG_JOURNAL turns it off", async () => {
    expect(await run("program >>$F 2>&1; cat $F", { LOG_JOURNAL: "0" })).toMatch(
      /^‼ emitlog[^<]*$/,
    );
  });
});

const REQUEST_FIELDS = { method: "GET", path: "/a", status: 200, durationMs: 1 };
const LABELS = "logging.googleapis.com/labels";

test.each([
  [
    "ecs",
    { user: "ada", host: "db1", file: ["a"], process: 7 },
    { _user: "ada", _host: "db1", _file: ["a"], _process: 7 },
  ],
  ["ecs", { user: "ada", _user: 1 }, { __user: "ada", _user: 1 }],
  ["ecs", { url: new URL("http://a/") }, { _url: "http://a/" }],
  [
    "ecs",
    { user: { pin: 1 }, url: { path: "/b" }, error: { code: 1 } },
    { user: { pin: "[redacted]" }, url: { path: "/b" }, error: { code: 1 } },
  ],
  [
    "ecs",
    { log: { level: "debug", syslog: 1 } },
    { "log.level": "error", log: { _level: "debug", syslog: 1 } },
  ],
  [
    "ecs",
    { ...REQUEST_FIELDS, http: { request: { method: "PUT", bytes: 1 }, response: "ok" } },
    {
      "http.request.method": "GET",
      http: { request: { _method: "PUT", bytes: 1 }, _response: "ok" },
    },
  ],
  [
    "ecs",
    { err: new Error("e"), error: { id: 1, message: "x" } },
    { error: { message: "e", id: 1, _message: "x" } },
  ],
  ["gcp", { httpRequest: { userAgent: "a" } }, { httpRequest: { userAgent: "a" } }],
  [
    "gcp",
    { ...REQUEST_FIELDS, httpRequest: { userAgent: "a" } },
    { httpRequest: { userAgent: "a", status: 200 } },
  ],
  ["gcp", { httpRequest: "GET /" }, { _httpRequest: "GET /" }],
  [
    "gcp",
    { [LABELS]: { team: "a", pin: "1" } },
    { [LABELS]: { team: "a", pin: "[redacted]", logger: "shop" } },
  ],
  ["gcp", { [LABELS]: { team: 1 } }, { [LABELS]: { logger: "shop" }, [`_${LABELS}`]: { team: 1 } }],
  ["gcp", { "logging.googleapis.com/insertId": "i" }, { "logging.googleapis.com/insertId": "i" }],
])("in %s, the fields %j have the shapes that the reader wants", (format, fields, expected) => {
  // The second line is too long for the walk that writes bytes.
  const { lines } = start({ format, redact: ["pin"] });
  log.get("shop").error("m", fields);
  log.get("shop").error("m", fields, { long: "x".repeat(300_000) });
  for (const line of lines) {
    expect(JSON.parse(line)).toMatchObject(expected);
    expect(JSON.stringify(JSON.parse(line)), "a key is there twice").toBe(line);
  }
});

test.each(["json", "text"])(
  "a %s line for the journal is cut to fit, and a file's is not",
  async (format) => {
    const folder = tempFolder();
    const { stdout } = await shell(
      "touch $F; export JOURNAL_STREAM=$(stat -c %d:%i $F); program 2>>$F >$F.all; cat $F $F.all",
      `logNode({ format: "${format}", outputs: [{}, { destination: "stdout" }] }); log.error("é".repeat(60_000), { after: 1 })`,
      { F: `${folder}/j` },
    );
    const [journal, whole] = stdout.split("\n");
    expect([Buffer.byteLength(journal) < 48 * 1024, whole.length > 60_000]).toEqual([true, true]);
    if (format === "json") expect(JSON.parse(journal.slice("<3>".length)).after).toBe(1);
  },
);

test("no ecs line has a name that Elasticsearch keeps for itself, and the command gives the names back", async () => {
  const { lines } = start({ format: "ecs" });
  const fields = { source: "webhook", _id: 1, _index: 2, _type: 3, _version: 4 };
  log.notice("m", fields);
  const keys = Object.keys(JSON.parse(lines[0]));
  expect(keys.filter((key) => /^_[a-z]/.test(key))).toEqual([]);
  expect(jsonLines((await emitlog(["--format", "json"], lines[0])).stdout)).toMatchObject([fields]);
});
