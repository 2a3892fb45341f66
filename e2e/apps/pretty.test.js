import log from "@emitlog/log";
import { withContext } from "@emitlog/log-node/context";
import { pathToFileURL } from "node:url";
import { expect, test } from "vitest";
import { memory, start } from "../../packages/log-node/test/start.js";
import { emitlog } from "../../test-support/subprocess.js";

const CLOCK = /^\d\d:\d\d:\d\d\.\d{3} /;
const COLOR = /\x1b\[([\d;]+)m/g;

/** The lines that `calls` give on a terminal, with the time as `T`. */
function onTerminal(calls, { columns = 80, env = { NO_COLOR: "1" } } = {}) {
  const destination = Object.assign(memory(), { isTTY: true, columns });
  start({ format: "pretty", level: "debug", destination, env, replace: true });
  calls();
  return destination.lines.map((line) => line.replace(CLOCK, "T "));
}

const at = (error, ...frames) =>
  Object.assign(error, { stack: [`${error.name}: ${error.message}`, ...frames].join("\n    at ") });

test("the time, the level, the namespace and the message are in columns", () => {
  const lines = onTerminal(() => {
    log.get("shop:db").info("connected", { pool: 5 });
    log.get("shop").notice("listening");
    log.warning("slow");
  });
  expect(lines).toEqual([
    "T INFO    shop:db connected pool=5",
    "T NOTICE  shop    listening",
    "T WARNING         slow",
  ]);
});

test.each([
  [0.0234, "0.02"],
  [1234.5, "1235"],
  [-1234.4, "-1234"],
])("a duration of %d shows as %s", (durationMs, shown) => {
  expect(onTerminal(() => log.info("done", { durationMs }))).toEqual([
    `T INFO    done durationMs=${shown}`,
  ]);
});

test("what does not fit goes below, and the error comes last", () => {
  const items = [{ sku: "a-very-long-article-number", n: 1 }, 2, "three"];
  const lines = onTerminal(
    () =>
      log.error("declined", at(new Error("no"), "pay"), {
        id: "7",
        note: "x".repeat(20),
        items,
        none: [],
      }),
    { columns: 50 },
  );
  expect(lines).toEqual([
    "T ERROR   declined id=7",
    `    note=${"x".repeat(20)} none=[]`,
    "    items:",
    "      - sku: a-very-long-article-number",
    "        n: 1",
    "      - 2",
    "      - three",
    "    Error: no",
    "      at pay",
  ]);
});

test.each([40, 80, 120])("at %i columns no line is wider, and no word is lost", (columns) => {
  const words = Array.from({ length: 60 }, (_, index) => `word${index}`);
  const fields = Object.fromEntries(words.map((word) => [word, 1]));
  const lines = onTerminal(() => log.get("shop").info(words.join(" "), fields), { columns });
  const widths = lines.map((line) => line.replace(/^T/, "03:04:05.678").length);
  expect(Math.max(...widths)).toBeLessThanOrEqual(columns);
  expect(lines.join(" ").match(/word\S+/g)).toEqual([
    ...words,
    ...words.map((word) => `${word}=1`),
  ]);
});

test("a cause leaves out the frames that it shares, and the project's paths are relative", () => {
  const shared = [`route (${process.cwd()}/src/routes.js:9:3)`, "run (/usr/lib/run.js:1:1)"];
  const cause = at(new Error("timeout"), `${pathToFileURL("src/db.js")}:4:2`, ...shared);
  const error = at(new Error("failed", { cause }), "pay (pay.js:2:1)", ...shared);
  expect(onTerminal(() => log.error("m", error)).slice(1)).toEqual([
    "    Error: failed",
    "      at pay (pay.js:2:1)",
    "      at route (src/routes.js:9:3)",
    "      at run (/usr/lib/run.js:1:1)",
    "    Caused by: Error: timeout",
    "      at src/db.js:4:2",
    "      … 2 more frames, as above",
  ]);
});

test("a path is relative whatever its letters, and a project's own frames stay whatever its name", () => {
  const file = pathToFileURL("src/é 100%.js");
  const others = ["/work/emitlog/src/a.js:1:1", "/work/packages/log-parser/src/b.js:1:1"];
  expect(
    onTerminal(() => log.error(at(new Error("e"), `${file}:4:2`, ...others))).slice(2),
  ).toEqual(["src/é 100%.js:4:2", ...others].map((place) => `      at ${place}`));
});

test.each([
  [`${process.cwd()}/src/a b.js:3`, "src/a b.js:3"],
  ["Z:\\app\\src\\a.mjs:1", "Z:\\app\\src\\a.mjs:1"],
  ["a admin=true:1", '"a admin=true:1"'],
  ["a\x1b[2J:1", "a\\x1B[2J:1"],
])("the caller %j is shown as a frame is", (caller, shown) => {
  expect(onTerminal(() => log.notice("m", { caller }))).toEqual([`T NOTICE  m caller=${shown}`]);
});

test("our own frames are left out", () => {
  const error = withContext({ id: 1 }, () => new Error("inside"));
  const text = onTerminal(() => log.error(error)).join("\n");
  expect(error.stack).toContain("/dist/");
  expect(text).toContain("e2e/apps/pretty.test.js");
  expect(text).not.toMatch(/log(-node)?\/dist\/|AsyncLocalStorage/);
});

test("only warnings and errors have red or yellow", () => {
  const isAlarming = (level) =>
    onTerminal(
      () => {
        for (const name of "abcdefghijklmnop")
          log.get(name)[level]("m", { a: 1 }, at(new Error("e")));
      },
      { env: { FORCE_COLOR: "1" } },
    )
      .flatMap((line) => [...line.matchAll(COLOR)])
      .some(([, codes]) => !codes.startsWith("38;") && /\b[349][13]\b/.test(codes));
  expect(["error", "warning", "notice", "info", "debug"].filter(isAlarming)).toEqual([
    "error",
    "warning",
  ]);
});

test("the command shows a program's JSON as the program shows itself", async () => {
  const [pretty, json] = [memory(), memory()];
  start({
    outputs: [
      { format: "pretty", destination: pretty },
      { format: "json", destination: json },
    ],
  });
  log.get("shop").notice("paid %d", 3, { user: { id: 7 }, note: "a b", long: "x".repeat(200) });
  log.get("shop:db").error("failed", new Error("outer", { cause: new TypeError("inner") }));
  const { stdout } = await emitlog([], json.lines.join("\n"), { TZ: process.env.TZ });
  const withoutPaths = (text) => text.replace(/[^ (]*pretty\.test\.js|\S*node_modules\S*/g, "");
  expect(withoutPaths(stdout)).toBe(withoutPaths(`${pretty.lines.join("\n")}\n`));
});

test("a request is one row, and JSON keeps all of it", () => {
  const [pretty, json] = [memory({ isTTY: true, columns: 80 }), memory()];
  const outputs = [
    { format: "pretty", destination: pretty },
    { format: "json", destination: json },
  ];
  start({ level: "info", fields: { service: "shop" }, outputs, env: { NO_COLOR: "1" } });
  const context = {
    requestId: "4bf92f35-77b3-4da6-a3ce-929d0e0e4736",
    trace_id: "a".repeat(32),
    trace_flags: "01",
  };
  const fields = {
    method: "GET",
    path: "/orders/7",
    route: "/orders/:id",
    status: 200,
    durationMs: 12.345,
  };
  withContext(context, () => log.get("http").info("GET /orders/7 200", { ...fields, userId: 3 }));
  log
    .get("http")
    .info("proxied", { method: "GET", status: 200, durationMs: 0.0412, service: "pay" });
  log.get("http").info("m", { requestId: "01JGFJJZ00X7Q3M9T5V2B8N4KD" });
  expect(pretty.lines.map((line) => line.replace(CLOCK, ""))).toEqual([
    "INFO    http GET /orders/7 200 12ms requestId=4bf92f35 userId=3",
    "INFO    http proxied method=GET status=200 durationMs=0.04",
    "    service=pay",
    "INFO    http m requestId=...V2B8N4KD",
  ]);
  expect(JSON.parse(json.lines[0])).toMatchObject({ service: "shop", ...context, ...fields });
});

test("each run of frames from packages and from Node.js is one row", () => {
  const error = at(
    new Error("e"),
    "query (/app/node_modules/.pnpm/pg@8/node_modules/pg/lib/client.js:1:1)",
    `load (${process.cwd()}/src/node_modules.js:2:1)`,
    "Array.map (<anonymous>)",
    "list (/app/src/list.js:3:1)",
    "C:\\app\\node_modules\\@koa\\router\\lib\\router.js:4:1",
    "new Promise (<anonymous>)",
    `next (${process.cwd()}/node_modules/koa/index.js:5:1)`,
    "process.processTicksAndRejections (node:internal/process/task_queues:95:5)",
  );
  expect(onTerminal(() => log.error("m", error)).slice(2)).toEqual([
    "      … 1 frame in pg",
    "      at load (src/node_modules.js:2:1)",
    "      at Array.map (<anonymous>)",
    "      at list (/app/src/list.js:3:1)",
    "      … 4 frames in @koa/router, koa, Node.js",
  ]);
});
