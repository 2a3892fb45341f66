import { readFileSync } from "node:fs";
import { join } from "node:path";
import { text } from "node:stream/consumers";
import { format } from "node:util";
import { runInNewContext } from "node:vm";
import { describe, expect, test } from "vitest";
import { ROOT, run } from "../../test-support/subprocess.js";
import { bundle, inPage, useChromium } from "./chromium.js";

const open = useChromium();
const APP = `export { default as log } from "@emitlog/log"; export { default as logBrowser } from "@emitlog/log-browser"; export { batch } from "@emitlog/log/batch";`;

/** `say(source)` runs code in the page, and gives what the console shows for it. */
async function start(options) {
  const opened = await open(APP, options);
  const raw = async (source) => (await inPage(opened.page, source), opened.read());
  return {
    ...opened,
    raw,
    say: async (source) => (await raw(source)).map(([, ...values]) => format(...values)),
  };
}

const PROBE = 'log.get("a").debug("d"); log.get("b").info("i");';

test("each level goes to its method, and each namespace has its colour", async () => {
  const { raw } = await start();
  const messages = await raw(`logBrowser({ level: "debug" });
    for (const level of ["error", "warning", "notice", "info", "debug"]) log.get("shop")[level]("m");
    log.get("shop:cart")("m"); log.get("db")("m");`);
  expect(messages.slice(0, 5).map(([method, format]) => [method, format])).toEqual([
    ["error", "✖ %cshop%c m"],
    ["warning", "⚠ %cshop%c m"],
    ["info", "ℹ %cshop%c m"],
    ["info", "ℹ %cshop%c m"],
    ["debug", "● %cshop%c m"],
  ]);
  expect(messages[0][2]).toMatch(/^color:#[\dA-F]{6};/);
  expect(messages.map((message) => message[2] === messages[0][2])).toEqual([
    true,
    true,
    true,
    true,
    true,
    true,
    false,
  ]);
});

test("logged text never becomes a placeholder", async () => {
  const { raw } = await start();
  expect(
    await raw(
      'logBrowser(); log.get("a").notice("%s", "50%c off", "%s\\n"); log.notice("%s", "50%c off");',
    ),
  ).toEqual([
    ["info", "ℹ %ca%c 50%%c off %%s\\n", expect.stringContaining("color"), ""],
    ["info", "ℹ 50%c off"],
  ]);
});

test("objects stay live, unless redaction has to copy them", async () => {
  const { page, messages } = await start();
  await inPage(
    page,
    `logBrowser({ redact: ["password", /id=\\d+/] }); window.safe = { a: 1 }; window.secret = { password: "p" };
    log.with({ n: 1 }).notice("%o id=%d", safe, 7, secret);`,
  );
  const [format, safe, secret] = messages[0].args();
  expect(await format.jsonValue()).toBe("ℹ %o [redacted] %o n=1");
  expect(await safe.evaluate((value) => value === window.safe)).toBe(true);
  expect([await secret.jsonValue(), await page.evaluate("secret")]).toEqual([
    { password: "[redacted]" },
    { password: "p" },
  ]);
});

test("a cycle, a DOM node, an event and the window give short JSON, and stay live in the console", async () => {
  const { page, messages } = await start();
  await inPage(
    page,
    `logBrowser({ outputs: [{}, { format: "json" }] }); const cycle = {}; cycle.self = cycle;
    document.body.frameworkInternals = { big: "x".repeat(1e6) };
    log.error("m", { cycle, node: document.body, event: new MouseEvent("click"), window }, document.body);`,
  );
  expect(await messages[0].args()[2].evaluate((value) => value === document.body)).toBe(true);
  expect(JSON.parse(messages[1].text())).toMatchObject({
    cycle: { self: "[Circular]" },
    node: "[HTMLBodyElement: #page]",
    event: "[MouseEvent: click]",
    window: "[Window]",
  });
  expect(messages[1].text().length).toBeLessThan(300);
});

test("fields, transform, formatters and history work as on Node.js", async () => {
  const { say } = await start();
  const lines =
    await say(`logBrowser({ history: 5, fields: { app: "x" }, formatters: { h: (n) => n.toString(16) },
      transform: (record) => (record.message === "drop" ? null : record), outputs: [{}, (record) => console.log(JSON.stringify(record.fields))] });
    const state = { n: 1 }; log.debug("was", state); state.n = 2; log.error("drop"); log.error("%h %5.1f", 255, 2);`);
  expect(lines).toEqual(['● was {"n":1}', '{"app":"x","n":1}', "✖ ff   2.0", '{"app":"x"}']);
});

test.each(["throw new Error()", "Promise.reject(new Error())"])(
  "history is written on an uncaught %s",
  async (crash) => {
    const { say } = await start();
    const lines = await say(`logBrowser({ history: 5 }); log.debug("before");
    document.body.append(Object.assign(document.createElement("script"), { textContent: "${crash}" }));
    return new Promise((done) => setTimeout(done, 50));`);
    expect(lines).toEqual(["● before"]);
  },
);

test("it adds no global, and close removes its listeners", async () => {
  const { page, say } = await start();
  const keys = () => page.evaluate("Reflect.ownKeys(window).map(String)");
  const before = await keys();
  await say('const writer = logBrowser(); log.error("%5d", 1); return writer.close();');
  expect(await keys()).toEqual(before);
  await page.evaluate(
    'new Promise((done) => { addEventListener("hashchange", done); location.hash = "log_level=none"; })',
  );
  expect(await inPage(page, "return log.error.isEnabled")).toBe(true);
});

describe("settings", () => {
  test.each([
    ["#log_level=INFO", "", ["ℹ b i"]],
    ["#/route?x=1&log_debug=a%2Cc", "", ["● a d"]],
    ["#debug=a", "localStorage.LOG_DEBUG = 'b'", ["● a d"]],
    ["#diagnostics=a", "", ["● a d"]],
    ["#log_debug=%E0", "localStorage.LOG_LEVEL = 'info'", ["ℹ b i"]],
    ["", "localStorage.LOG_DEBUG = 'a'; localStorage.debug = 'b'", ["● a d"]],
    ["", "localStorage.debug = 'b'", ["ℹ b i"]],
    ["", "localStorage.diagnostics = 'a'; localStorage.LOG_TIME = 'diff'", ["+0ms ● a d"]],
    ["#log_level=loud", "", [expect.stringContaining('Invalid LOG_LEVEL "loud"')]],
  ])("the hash %j and %j", async (hash, before, expected) => {
    const { say } = await start({ hash, before });
    expect(await say(`logBrowser(); ${PROBE}`)).toEqual(expected);
  });

  test("an option wins over them", async () => {
    const { say } = await start({ hash: "#log_level=debug" });
    expect(await say(`logBrowser({ level: "info" }); ${PROBE}`)).toEqual(["ℹ b i"]);
  });

  test("changes apply with no reload", async () => {
    const { page, url, say } = await start();
    expect(await say(`logBrowser(); ${PROBE}`)).toEqual([]);
    await page.evaluate('location.hash = "log_debug=a"');
    await expect.poll(() => say(PROBE)).toEqual(["● a d"]);
    const otherTab = await page.context().newPage();
    await otherTab.goto(url);
    await otherTab.evaluate('localStorage.LOG_LEVEL = "info"');
    await expect.poll(() => say(PROBE)).toEqual(["● a d", "ℹ b i"]);
  });

  test("blocked storage is no error", async () => {
    const { page, say } = await start({
      headers: { "content-security-policy": "sandbox allow-scripts" },
      hash: "#log_debug=a",
    });
    await expect(page.evaluate("localStorage")).rejects.toThrow("SecurityError");
    expect(await say(`logBrowser(); ${PROBE}`)).toEqual(["● a d"]);
  });
});

describe("sources", () => {
  test("calls wait for an answer, in which earlier sources win", async () => {
    const { say } = await start({ hash: "#log_level=none" });
    const lines = await say(
      `logBrowser({ sources: [async () => ({ debug: "a", level: null }), () => ({ debug: "b" })] }); ${PROBE} log.warn("w");`,
    );
    expect(lines).toEqual(["● a d", "⚠ w"]);
  });

  test("one that rejects is reported, and the defaults apply", async () => {
    const { say } = await start();
    const lines = await say(
      `logBrowser({ sources: [() => Promise.reject(new Error("offline"))] }); ${PROBE} log.error("e");`,
    );
    expect(lines).toEqual([expect.stringContaining("source failed: offline"), "✖ e"]);
  });

  test("one that is slow holds up no error, and gets the newest hidden lines when it answers", async () => {
    const { say } = await start();
    await say(
      `logBrowser({ sources: [() => new Promise((resolve) => (window.answer = resolve))] });`,
    );
    const early = await say(
      'log.error("early"); return new Promise((done) => setTimeout(done, 400));',
    );
    expect([
      early,
      await say('for (let n = 0; n < 1500; n++) log.debug("%d", n); log.error("late");'),
    ]).toEqual([["✖ early"], ["✖ late"]]);
    const lines = await say('answer({ level: "debug" });');
    expect([lines.length, lines[0], lines.at(-1)]).toEqual([
      1001,
      "● 500",
      expect.stringContaining("500 hidden lines were dropped"),
    ]);
  });
});

test("a Web Worker logs", async () => {
  const { page, messages } = await open(
    `import "@emitlog/log-browser/register"; import log from "@emitlog/log"; log.get("worker").error("m");`,
  );
  await page.evaluate('void new Worker("/app.js", { type: "module" })');
  await expect
    .poll(() => messages.map((message) => message.text()))
    .toEqual([expect.stringMatching(/^✖ %cworker%c m color:/)]);
});

test.each([
  ["left", (page) => page.goto("about:blank")],
  // A headless page is never really hidden.
  [
    "hidden",
    (page) =>
      page.evaluate(
        'Object.defineProperty(document, "visibilityState", { value: "hidden" }); document.dispatchEvent(new Event("visibilitychange"))',
      ),
  ],
])("a batch is delivered when the page is %s", async (_, leave) => {
  const received = [];
  const onRequest = async (request, response) => (
    received.push(...JSON.parse(await text(request))),
    response.end()
  );
  const { page, say } = await start({ onRequest });
  await say(`logBrowser({ outputs: [batch({ interval: 1e6, flush: (records) => fetch("/logs", { method: "POST", body: JSON.stringify(records), keepalive: true }) })] });
    log.error("a"); log.error("b");`);
  expect(received).toEqual([]);
  await leave(page);
  await expect.poll(() => received.map(({ message }) => message)).toEqual(["a", "b"]);
});

test("with nothing but a console, as in React Native, lines have no styles", async () => {
  const calls = [];
  const script = await bundle(
    'import "@emitlog/log-browser/register"; import log from "@emitlog/log"; log.get("a").error("5%% off");',
    { format: "iife" },
  );
  runInNewContext(script, { console: { error: (...values) => calls.push(values) } });
  expect(calls).toEqual([["✖ a 5% off"]]);
});

test("a console that takes no format string gets none", async () => {
  const calls = [];
  const script = await bundle(
    'import logBrowser from "@emitlog/log-browser"; import log from "@emitlog/log"; logBrowser({ levle: 1 }); log.warn("%s %o", "50% off", { a: 1 });',
    { format: "iife" },
  );
  runInNewContext(script, {
    console: { warn: (...values) => calls.push(values) },
    process: { env: {} },
  });
  expect(calls).toEqual([
    [expect.stringMatching(/^emitlog: Unknown option/)],
    ['⚠ 50% off {"a":1}'],
  ]);
});

test("the docs' batch gets past Chromium's limit for keepalive", async () => {
  const received = [];
  const onRequest = async (request, response) => (
    received.push(...JSON.parse(await text(request))),
    response.end()
  );
  const { say } = await start({ onRequest });
  const recipe = /const flush[^`]*/.exec(readFileSync(join(ROOT, "docs/browser.md"), "utf8"))[0];
  await say(`${recipe} console.error = () => {};
    for (let n = 0; n < 50; n++) log.error("m", { n, text: "é".repeat(n === 3 ? 4e4 : 2000) });`);
  await expect
    .poll(() => received.map(({ fields }) => fields.n))
    .toEqual([...Array(50).keys()].filter((n) => n !== 3));
});

test("server-side rendering logs", async () => {
  const { stderr } = await run(
    'require("@emitlog/log-browser")(); require("@emitlog/log").get("a").error("m", { b: 1 })',
  );
  expect(stderr).toBe("✖ a m { b: 1 }\n");
});

test.each([
  "log/dist/chunks/loggers",
  "log/dist/internal/writer",
  "log-browser/dist/chunks/writer",
])("the source map of %s has DevTools ignore all of it", (file) => {
  const { sources, ignoreList } = JSON.parse(
    readFileSync(join(ROOT, "packages", `${file}.mjs.map`), "utf8"),
  );
  expect(ignoreList).toEqual([...sources.keys()]);
});

test.each([
  ["after the start", "logBrowser(); console.info = log.notice;"],
  ["before the start", "console.info = log.notice; logBrowser();"],
  ["to a hidden level", "logBrowser(); console.info = log.info;"],
  ["through a wrapper", 'logBrowser(); console.info = (...args) => log.notice(args.join(" "));'],
])("a console method that is led to the log %s prints each line once", async (_, source) => {
  const { say } = await start();
  expect(await say(`${source} log.notice("a"); log.notice("b");`)).toEqual(["ℹ a", "ℹ b"]);
});

test("a call of such a method is one line", async () => {
  const { say } = await start();
  expect(await say('logBrowser(); console.info = log.notice; console.info("a")')).toEqual(["ℹ a"]);
});

test("its features run on the built-ins of an older Hermes", async () => {
  const lines = [];
  const script = await bundle(
    `import logBrowser from "@emitlog/log-browser"; import log from "@emitlog/log"; import { commonSecrets } from "@emitlog/log/redact";
    logBrowser({ level: "info", redact: [...commonSecrets, "a.**.b"], history: 2, throttle: { limit: 9 }, serializers: { n: (n) => n }, transform: (record) => record });
    log.disable().restore();
    log.debug("%5d %s", 1, "/a?token=1");
    log.error("failed", { n: 1, password: 2 }, new Error("e", { cause: new Error("Basic dTpwdw==") }));`,
    { format: "iife" },
  );
  const removal = `delete Object.hasOwn; delete String.prototype.replaceAll;
    for (const { prototype } of [Array, String]) for (const name of ["at", "findLast", "findLastIndex"]) delete prototype[name];`;
  const print = (line) => lines.push(line);
  runInNewContext(removal + script, { console: { debug: print, error: print, warn: print } });
  expect(lines).toEqual([
    "●     1 /a?token=[redacted]",
    expect.stringMatching(
      /^✖ failed Error: e {"n":1,"password":"\[redacted]"}[^]*Basic \[redacted]/,
    ),
  ]);
});
