// What someone on call asks of the command, and the lines that it must not misread.
import log from "@emitlog/log";
import fc from "fast-check";
import { appendFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { start } from "../../packages/log-node/test/start.js";
import {
  COMMAND,
  emitlog,
  jsonLines,
  launch,
  lines,
  tempFolder,
} from "../../test-support/subprocess.js";

const TIME = "2026-01-02T03:04:05.000Z";
const at = (seconds) => new Date(Date.parse(TIME) + 1000 * seconds).toISOString();
const line = (fields, seconds = 0) =>
  `${JSON.stringify({ time: at(seconds), level: "info", msg: "m", ...fields })}\n`;
const asJson = async (args, input) =>
  jsonLines((await emitlog(["--format=json", ...args], input)).stdout);

const LOG = [
  { n: 1, level: "warning", ms: 999, path: "/a=b", user: { name: "Ada" } },
  { n: 2, level: "error", ms: 1000, path: "/health" },
  { n: 3, ms: "1500", id: 7 },
]
  .map(line)
  .join("");

test.each([
  ["ms>=1000", [2, 3]],
  ["ms > 1000", [3]],
  ["ms<1e3", [1]],
  ["ms<=1000", [1, 2]],
  ["ms=1000.0", [2]],
  ["path!=/health", [1, 3]],
  ["path=/a=b", [1]],
  ["path~^/h.*h$", [2]],
  ["level=WARN", [1]],
  ["level>=warn", [1, 2]],
  [`time>${at(1)}`, [3]],
])("--where %s", async (condition, expected) => {
  expect((await asJson(["--where", condition], LOG)).map(({ n }) => n)).toEqual(expected);
});

test.each([
  ...["ms>=1s", "ms=>1000", "ms==1000", "path!~a", "path~(", ">1"].map((text) => [
    ["--where", text],
  ]),
  [["--raw", "drop"]],
  [["--tail", "some"]],
  [["--keys", "when=at"]],
  [["--summary", "--follow"]],
])("%j cannot be understood", async (args) => {
  expect(await emitlog(args, LOG)).toMatchObject({
    code: 2,
    stdout: "",
    stderr: expect.stringContaining(args[0]),
  });
});

test.each([
  [["--where", "durationMS>1"], LOG, 'No record has the key "durationMS"'],
  [["--where", "path>1"], LOG, '2 records had a value of "path" that cannot be compared'],
  [["--level", "error"], `{"time":"${TIME}","status":500}\n`, "1 record had no known level"],
  [["--since", "1h"], '{"level":"info","message":"m"}\n', "1 record had no known time"],
])("%j says what it could not judge", async (args, input, remark) => {
  expect(await emitlog(args, input)).toMatchObject({
    code: 0,
    stderr: expect.stringContaining(remark),
  });
});

test("--grep, --tail, --hide and --only", async () => {
  expect(await asJson(["--grep", "ada"], LOG)).toMatchObject([{ n: 1 }]);
  expect(await asJson(["--tail", "1", "--where", "ms<1500"], LOG)).toMatchObject([{ n: 2 }]);
  expect(await asJson(["--tail", "0"], LOG)).toEqual([]);
  const input = line({
    a: 1,
    req: { url: "/", headers: {} },
    err: { name: "Error", message: "e", stack: "s" },
  });
  const head = { time: TIME, level: "info", msg: "m" };
  expect(await asJson(["--hide", "a,req.headers", "--hide", "err"], input)).toEqual([
    { ...head, req: { url: "/" } },
  ]);
  expect(await asJson(["--only", "req.url, a"], input)).toEqual([
    { ...head, a: 1, req: { url: "/" } },
  ]);
});

test("--raw hides or wraps what is no record", async () => {
  const input = `(node:1) Warning: old\n${line({})}`;
  expect(await asJson(["--raw", "hide"], input)).toMatchObject([{ msg: "m" }]);
  expect(await asJson(["--raw", "wrap"], input)).toMatchObject([
    { msg: "(node:1) Warning: old", raw: true },
    { msg: "m" },
  ]);
});

test("--keys names the keys of an unknown format", async () => {
  const input = `{"at":"${TIME}","meta":{"sev":"WARN","a":1},"what":"m","msg":"field"}\n`;
  expect(await asJson(["--keys", "time=at,level=meta.sev,msg=what"], input)).toEqual([
    { time: TIME, level: "warning", msg: "m", meta: { a: 1 }, _msg: "field" },
  ]);
});

test("a wildcard is expanded, and --tail comes before --follow", async () => {
  const folder = tempFolder();
  writeFileSync(join(folder, "a.log"), line({ n: 1 }, 1) + line({ n: 3 }, 3));
  writeFileSync(join(folder, "b.log"), line({ n: 2 }, 2) + line({ n: 4 }, 4));
  const child = launch(process.execPath, [
    COMMAND,
    "--format=json",
    "--tail=2",
    "--follow",
    join(folder, "*.log"),
  ]);
  onTestFinished(() => child.kill());
  let output = "";
  child.stdout.on("data", (text) => (output += text));
  const numbers = () => jsonLines(output).map(({ n }) => n);
  await expect.poll(numbers).toEqual([3, 4]);
  appendFileSync(join(folder, "a.log"), line({ n: 5 }, 5));
  await expect.poll(numbers).toEqual([3, 4, 5]);
});

test("--summary counts, groups and ranks", async () => {
  let input = "Segmentation fault\n";
  for (let n = 1; n <= 100; n++) {
    input += line({ method: "GET", route: "/orders/:id", durationMs: 10 * n }, n);
    if (n > 90) input += line({ level: "error", msg: `order ${n} of a${n}bc-def9 failed` }, n);
  }
  const [data] = await asJson(["--summary"], input);
  expect(data).toMatchObject({
    records: 110,
    rawLines: 1,
    levels: { error: 10, info: 100 },
    problems: [{ message: "order # of # failed", count: 10, first: at(91), last: at(100) }],
    routes: [{ route: "GET /orders/:id", count: 100, medianMs: 500, p95Ms: 950 }],
  });
  expect(
    ["count", "errors"].map((key) => data.bars.reduce((sum, bar) => sum + bar[key], 0)),
  ).toEqual([110, 10]);
  expect((await emitlog(["--summary", "--level=error"], input)).stdout).toMatch(
    /^10 records[^]*\nerrors +█[^]*10 +03:05:36 +03:05:45 +ERROR order #/,
  );
  expect((await emitlog(["--summary"], "")).stdout).toBe("0 records\n");
});

test("--summary keeps a frequent error among very many rare ones, and says that it forgot some", async () => {
  const word = (n) => n.toString(26).replace(/\d/g, (digit) => "qrstuvwxyz"[digit]);
  const input = Array.from({ length: 10_000 }, (_, n) =>
    line({ level: "error", msg: n % 10 ? word(n) : "the frequent one" }, 1000 * n),
  ).join("");
  const [{ problems, isPartial, bars }] = await asJson(["--summary"], input);
  expect([problems[0], isPartial, bars.length <= 61]).toMatchObject([{ count: 1000 }, true, true]);
});

const journal = (MESSAGE, more) =>
  JSON.stringify({ __REALTIME_TIMESTAMP: "1767323045000000", PRIORITY: "6", MESSAGE, ...more });
const whole = line({ level: "error" }).trim();

test.each([
  `Error: Request failed: {"timestamp":"2026-01-02T03:04:05Z","status":500,"message":"boom"}`,
  `web-1 | TypeError: got ${whole}`,
  `the server said {"timestamp":"2026-01-02T03:04:05Z","message":"boom"}`,
])("no filter hides the raw line %s", async (text) => {
  const { stdout } = await emitlog(
    ["--where", "id=1", "--grep", "other"],
    `${line({ id: 2 })}${text}\n`,
  );
  expect(stdout).toBe(`${text}\n`);
});

test("after indented JSON, other text stays as it is", async () => {
  const rest = "{ user: 'Ada Lovelace' }\n[1, 2] and  more\n";
  expect((await emitlog([], `{\n  "a": "b c"\n}\n${rest}`)).stdout).toBe(`{"a":"b c"}\n${rest}`);
});

test.each([
  [line({ log: "x", stream: "stdout" }).trim(), { msg: "m", log: "x", stream: "stdout" }],
  [`\x1b[2Kweb-1  | ${whole}`, { prefix: "web-1  |" }],
  [
    `time=${TIME} level=info msg="cannot publish" msg=hello`,
    { msg: "cannot publish", _msg: "hello" },
  ],
  [
    `{"at":"${TIME}","sev":"error","text":"m","log":{"level":"debug"}}`,
    { level: "error", msg: "m", log: { level: "debug" } },
  ],
  [
    `{"ts":"${TIME}","kind":"warning","level":"info","message":"m"}`,
    { level: "info", kind: "warning" },
  ],
  [line({ ns: "db", msg: null }).trim(), { ns: "db" }],
  [`{"time":"${TIME}","status":500,"path":"/a"}`, { time: TIME, status: 500 }],
  [`{"level":50,"@timestamp":"${TIME}","msg":"m"}`, { time: TIME, level: "error" }],
  ['{"level":"log","pid":1,"timestamp":1767323045000,"message":"m"}', { level: "info", msg: "m" }],
  [
    `{"@timestamp":"${TIME}","log":{"level":"error","logger":"db"},"message":"m"}`,
    { level: "error", ns: "db", msg: "m" },
  ],
  [
    `time=${TIME} level=error msg="a\\x00\\a\\U0001F642\\\\x41"`,
    { level: "error", msg: "a\0\x07🙂\\x41" },
  ],
  [
    JSON.stringify({ timestamp: 1767323045000, logStreamName: "s", message: `${whole}\n` }),
    { level: "error", msg: "m" },
  ],
  [
    `${journal(whole.slice(0, 20), { CONTAINER_PARTIAL_MESSAGE: "true" })}\n${journal(whole.slice(20))}`,
    { level: "error", msg: "m" },
  ],
  [
    '{"level":50,"time":1767323045000,"pid":1,"hostname":"h","time":12,"msg":"m"}',
    { time: TIME, _time: 12 },
  ],
  [
    JSON.stringify({ timestamp: TIME, severity: "ERROR", jsonPayload: { level: 3, message: "m" } }),
    { level: "error", _level: 3 },
  ],
])("%j is read", async (text, expected) => {
  expect(await asJson([], `${text}\n`)).toMatchObject([expected]);
});

test("the journal's own fields can be asked for, and shown", async () => {
  const input = ["shop", "mail"]
    .map((unit) => `${journal(whole, { _SYSTEMD_UNIT: unit })}\n`)
    .join("");
  const { stdout } = await emitlog(
    ["--where", "_SYSTEMD_UNIT=shop", "--only", "_SYSTEMD_UNIT"],
    input,
  );
  expect(lines(stdout)).toEqual([expect.stringMatching(/ m _SYSTEMD_UNIT=shop$/)]);
});

test.each([
  { stack: "Error: e\n    at pay (a.js:1:2)" },
  { stacktrace: "main.run\n\tpay (a.js:1:2)" },
  { err: { message: "e", stack: ["Error: e", "at pay (a.js:1:2)"] } },
])("the stack in %j is shown on lines of its own", async (fields) => {
  expect((await emitlog([], line(fields))).stdout).toMatch(/\n\s+(at )?pay \(a\.js:1:2\)\n/);
});

test.each([
  [{ stack: ["react", "node"] }, /stack=.*react.*node/],
  [{ stack: ["node:20", "at home"] }, /stack=.*node:20/],
  [{ stack: ["db.example.com:5432"] }, /stack=.*db/],
  [{ trace: "first\nsecond" }, /trace=.*first.*second/],
])("the field in %j is no stack, and keeps its key", async (fields, expected) => {
  expect((await emitlog([], line(fields))).stdout).toMatch(expected);
});

const ENVELOPES = [
  { textPayload: "x" },
  { textPayload: whole, timestamp: TIME, severity: "ERROR" },
  { jsonPayload: { message: "x" }, timestamp: TIME },
  { __REALTIME_TIMESTAMP: "1767323045000000", MESSAGE: "x", PRIORITY: "3" },
  { log: "x\n", stream: "stdout" },
  { message: "x", timestamp: 1767323045000, logStreamName: "s" },
];

test.each([
  ...["json", "pino", "gcp", "ecs", "datadog"].map((format) => ({ format })),
  { format: "json", keys: { time: "at", level: "severity", msg: "message" } },
])("a record in %j is no envelope, whatever its fields are named", async (options) => {
  const { lines } = start(options);
  for (const fields of ENVELOPES) log.warning("too slow", { id: 7, ...fields });
  const records = await asJson([], `${lines.join("\n")}\n`);
  expect(records).toMatchObject(
    ENVELOPES.map(() => ({ level: "warning", msg: "too slow", id: 7 })),
  );
  for (const [index, fields] of ENVELOPES.entries())
    for (const value of Object.values(fields))
      expect(Object.values(records[index])).toContainEqual(value);
});

const text = fc.oneof(
  fc.constantFrom("r1", "r12", "a b", 'q"', "ż", ""),
  fc.stringMatching(/^[a-z{}:, ]{0,6}$/),
);
const value = fc.oneof(text, fc.integer({ min: -2, max: 12 }), fc.constantFrom(1.5, true, null));
const record = fc.record(
  { level: fc.constantFrom("error", "info"), id: value, deep: fc.record({ id: value }) },
  { requiredKeys: ["level"] },
);
const raw = fc.oneof(
  fc.stringMatching(/^[a-zA-Z{}[\]:,'" ]{0,30}$/).map((rest) => `raw${rest}`),
  // It starts and ends as a record does, but is no JSON.
  fc
    .tuple(record, fc.constantFrom(",", "}", '"', ":"))
    .map(([fields, flaw]) => `${line(fields).slice(0, -2)}${flaw}}`),
);
const COMPARISONS = {
  "=": (given, wanted) => given !== undefined && String(given) === String(wanted),
  "!=": (given, wanted) => !COMPARISONS["="](given, wanted),
  ">=": (given, wanted) => typeof given === "number" && given >= wanted,
  "<": (given, wanted) => typeof given === "number" && given < wanted,
};
const question = fc.tuple(
  fc.constantFrom("id", "deep.id"),
  fc.oneof(
    { weight: 3, arbitrary: fc.tuple(fc.constantFrom("=", "=", "!="), value) },
    fc.tuple(fc.constantFrom(">=", "<"), fc.nat(12)),
  ),
);

test.each(fc.sample(question, { seed: 33, numRuns: 25 }))(
  "%s %j finds what a plain parse does, and no other line is lost or changed",
  async (key, [operator, wanted]) => {
    const items = fc.sample(fc.oneof({ weight: 4, arbitrary: record }, raw), {
      seed: 33,
      numRuns: 600,
    });
    const texts = items.map((item, n) => (item.level ? line({ ...item, n }) : `${item}\n`));
    const passes = (item) =>
      !item.level || COMPARISONS[operator](key === "id" ? item.id : item.deep?.id, wanted);
    const { stdout } = await emitlog(
      ["--format=json", "--where", `${key}${operator}${wanted}`],
      texts.join(""),
    );
    expect(stdout).toBe(texts.filter((_, n) => passes(items[n])).join(""));
  },
);
