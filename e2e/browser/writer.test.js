import { readFileSync } from "node:fs";
import { join } from "node:path";
import { text } from "node:stream/consumers";
import { format } from "node:util";
import { runInNewContext } from "node:vm";
import { describe, expect, test } from "vitest";
import { serve } from "../../test-support/server.js";
import { ROOT, run } from "../../test-support/subprocess.js";
import { bundle, inPage, useChromium } from "./chromium.js";
import { APP, PROBE, testMainCases } from "./main-cases.js";

const open = useChromium();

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

testMainCases(start);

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

test("Chromium finds the map of each frame of ours, and the first other frame is the caller's", async () => {
  const url = await serve((request, response) => {
    const path = join(ROOT, "dist", request.url);
    if (request.url === "/")
      response
        .writeHead(200, { "content-type": "text/html" })
        .end('<link rel="icon" href="data:,">');
    else response.writeHead(200, { "content-type": "text/javascript" }).end(readFileSync(path));
  });
  const { page } = await open();
  await page.goto(url);
  const devTools = await page.context().newCDPSession(page);
  const [maps, calls] = [new Map(), []];
  devTools.on("Debugger.scriptParsed", ({ url, sourceMapURL }) => maps.set(url, sourceMapURL));
  devTools.on("Runtime.consoleAPICalled", ({ stackTrace }) => calls.push(stackTrace.callFrames));
  await Promise.all([devTools.send("Debugger.enable"), devTools.send("Runtime.enable")]);
  await page.evaluate(
    `import("/log-browser/register.mjs").then(() => import("/log/index.mjs")).then(function caller({ default: log }) { log.error("m") })`,
  );
  await expect.poll(() => calls).toHaveLength(1);
  const isIgnored = async ({ url: script, lineNumber }) => {
    if (!maps.get(script)) return false;
    const { ignoreList, mappings } = await (await fetch(new URL(maps.get(script), script))).json();
    return ignoreList.includes(0) && !!mappings.split(";")[lineNumber];
  };
  const ignored = await Promise.all(calls[0].map(isIgnored));
  expect(calls[0][ignored.indexOf(false)].functionName).toBe("caller");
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
