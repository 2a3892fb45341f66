import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { jsonLines, lines, run, runNode, tempFolder } from "../../test-support/subprocess.js";
import { bundle } from "../browser/chromium.js";
import { EXPRESS_ENV, EXPRESS_VERSIONS, expressApp } from "./express-app.js";

const withDebug = (source) =>
  `const createDebug = require("@emitlog/log-debug"), logNode = require("@emitlog/log-node"); ${source}`;
const JSON_ENV = { LOG_FORMAT: "json" };
const said = async (source, env, flags) =>
  jsonLines((await run(withDebug(source), { env: { ...JSON_ENV, ...env }, flags })).stderr).map(
    ({ ns, msg }) => `${ns} ${msg}`,
  );

describe("with a writer", () => {
  test("a call is a redacted debug record, under its own namespace", async () => {
    const { stderr } = await run(
      withDebug(`const debug = createDebug("My.App/db"); logNode({ redact: ["password"] });
      createDebug.formatters.k = function (value) { return this.namespace + JSON.stringify(value); };
      debug("%k %o", { password: 1 }, { long: "x".repeat(120), b: 1 }, { id: 7 });`),
      { env: { ...JSON_ENV, DEBUG: "My.*" } },
    );
    expect(jsonLines(stderr)).toMatchObject([
      {
        level: "debug",
        ns: "My.App/db",
        id: 7,
        msg: `My.App/db{"password":"[redacted]"} { long: '${"x".repeat(120)}', b: 1 }`,
      },
    ]);
  });

  const CALLS =
    'const all = ["a", "a:B"].map((name) => createDebug(name)), say = (text) => all.forEach((debug) => debug(text)); const writer = logNode();';
  test.each([
    [{ LOG_LEVEL: "debug" }, 'say("m")', []],
    [{ DEBUG: "a", LOG_LEVEL: "none" }, 'say("m"); createDebug.disable(); say("off")', ["a m"]],
    [{ LOG_DEBUG: "a" }, 'say("m")', ["a m", "a:B m"]],
    [{ LOG_DEBUG: "a,-a:B" }, 'say("m")', ["a m"]],
    [
      {},
      'say("off"); writer.configure({ debug: "a:b" }); say("m"); writer.close(); say("off")',
      ["a:B m"],
    ],
    [
      { DEBUG: "*" },
      'all[0].log = () => {}; say("m"); require("@emitlog/log").debug.disable(); say("off")',
      ["a:B m"],
    ],
  ])("%j and %s", async (env, source, expected) => {
    expect(await said(CALLS + source, env)).toEqual(expected);
  });

  test("a util.debuglog section is routed if NODE_DEBUG enables it", async () => {
    const source = `logNode(); import("node:util").then(({ debuglog }) => {
      let given; const on = debuglog("shop", (fn) => (given = fn)); on("%d %s", 1, on.enabled); given("again"); debuglog("off")("m"); });`;
    expect(
      await said(source, { NODE_DEBUG: "shop" }, ["-r", "@emitlog/log-debug/register"]),
    ).toEqual(["shop 1 true", "shop again"]);
  });
});

test("enable reaches earlier instances, and those of another copy", async () => {
  const { stderr } = await run(
    withDebug(`import("@emitlog/log-debug").then(({ default: other }) => {
    const early = [createDebug("knex:a"), other("knex:b")]; early.forEach((debug) => debug("off"));
    createDebug.enable("knex:*"); early.forEach((debug) => debug(other !== createDebug)); })`),
    { env: { DEBUG_HIDE_DATE: "1" } },
  );
  expect(lines(stderr)).toEqual(["knex:a true", "knex:b true"]);
});

test("loading leaves DEBUG as it is, and disable gives back the list", async () => {
  const source =
    'const before = process.env.DEBUG; createDebug.enable("*:error:*,-a.b"); createDebug.enable(createDebug.disable()); console.log([before, process.env.DEBUG]);';
  expect((await run(withDebug(source), { env: { DEBUG: "" } })).stdout).toBe(
    "[ '', '*:error:*,-a.b' ]\n",
  );
});

test("an instance for each request leaves memory flat", async () => {
  const { stdout } = await run(
    withDebug(`logNode({ destination: { write() {} }, time: "diff" });
    const heapAfter = (from, to) => { for (let n = from; n < to; n++) createDebug("request:" + n)("m"); gc(); gc(); return process.memoryUsage().heapUsed; };
    console.log(-heapAfter(0, 1e4) + heapAfter(1e4, 1.5e5));`),
    { env: { DEBUG: "*" }, flags: ["--expose-gc"] },
  );
  expect(parseInt(stdout)).toBeLessThan(3e6);
});

test("bundled to ESM for Node.js, it runs with no plugin", async () => {
  const file = join(tempFolder(), "app.mjs");
  writeFileSync(
    file,
    await bundle('import createDebug from "debug"; createDebug("a")("%o", [1]);', {
      platform: "node",
      alias: { debug: "@emitlog/log-debug" },
    }),
  );
  expect((await runNode([file], { env: { DEBUG: "a", DEBUG_HIDE_DATE: "1" } })).stderr).toBe(
    "a [ 1 ]\n",
  );
});

describe.each(EXPRESS_VERSIONS)("%s gives JSON records", (name, record) => {
  const { cjs, esm } = expressApp(name);
  test.each([
    ["--require", cjs, ["-r", "@emitlog/log-debug/register"]],
    ["--import", esm, ["--import", "@emitlog/log-debug/register", "--input-type=module"]],
    [
      "a first-line import",
      `import "@emitlog/log-debug/register"; ${esm}`,
      ["--input-type=module"],
    ],
  ])("through %s", async (_, source, flags) => {
    expect(jsonLines((await run(source, { env: EXPRESS_ENV, flags })).stderr)).toContainEqual(
      expect.objectContaining(record),
    );
  });
});

test("an import of debug itself is redirected", async () => {
  const source =
    'import "@emitlog/log-debug/register"; import debug from "debug"; import ours from "@emitlog/log-debug"; console.log(debug === ours);';
  expect((await run(source, { flags: ["--input-type=module"] })).stdout).toBe("true\n");
});

test.each(["browser", "node"])(
  "named imports and the src files bundle for %s under an alias",
  async (platform) => {
    const script = await bundle(
      `import createDebug, { debug, enable, disable } from "debug"; import browser from "debug/src/browser"; import other from "debug/src/${platform}.js";
    enable("a"); console.log(debug === createDebug, browser("a").enabled, other("a").enabled, require("debug")("a").enabled, disable());`,
      { platform, format: "cjs", alias: { debug: "@emitlog/log-debug" }, minify: true },
    );
    const file = join(tempFolder(), "bundle.cjs");
    writeFileSync(file, script);
    expect(await runNode([file])).toMatchObject({ stdout: "true true true true a\n", stderr: "" });
  },
);

test("the preload routes debug's src files too", async () => {
  const source =
    'logNode(); for (const name of ["browser", "node"]) require("debug/src/" + name)(name)("m");';
  expect(await said(source, { DEBUG: "*" }, ["-r", "@emitlog/log-debug/register"])).toEqual([
    "browser m",
    "node m",
  ]);
});

test("destroy, init, namespaces, prev and curr are as in debug", async () => {
  const [theirs, ours] = await Promise.all(
    ["debug", "@emitlog/log-debug"].map((name) =>
      run(`const createDebug = require("${name}"), { init } = createDebug;
      let now = 0; globalThis.Date = class extends Date { constructor() { super(now); } static now() { return now; } };
      createDebug.init = (instance) => { init(instance); instance.log = () => console.log(instance.prev, instance.curr, instance.inspectOpts); };
      createDebug.enable("a, -b");
      const debug = createDebug("a");
      for (now of [5, 9]) debug("m");
      console.log(createDebug.namespaces, typeof createDebug.destroy);`),
    ),
  );
  expect([ours.stdout, lines(theirs.stdout).length]).toEqual([theirs.stdout, 3]);
});

test.each([
  [
    'require("@emitlog/log/timing").timed(debug, function work() {})()',
    { DEBUG: "foo:*" },
    /foo:a work finished.*durationMs/,
  ],
  ['debug("on")', { DIAGNOSTICS: "foo*" }, /^\* foo:a on\n$/],
  [
    'debug("%O", [1, 2, 3])',
    { DEBUG: "foo:*", DEBUG_MAX_ARRAY_LENGTH: "1" },
    /\[ 1, \.\.\. 2 more items ]/,
  ],
])("under a writer, %s with %j", async (call, env, expected) => {
  const source = `require("@emitlog/log-node")(); const debug = require("@emitlog/log-debug")("foo:a"); ${call}`;
  expect((await run(source, { env })).stderr).toMatch(expected);
});
