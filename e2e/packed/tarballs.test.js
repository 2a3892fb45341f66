import { build } from "esbuild";
import { existsSync, readdirSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, describe, expect, test } from "vitest";
import {
  collect,
  E2E,
  jsonLines,
  launch,
  lines,
  ROOT,
  runCommand,
  runNode,
} from "../../test-support/subprocess.js";
import { EXPRESS_ENV, EXPRESS_VERSIONS, expressApp } from "../apps/express-app.js";
import { installProject, outsideFolder, pack, PACKAGES, tarballsIn, tool } from "./install.js";
import { RUNTIMES } from "./runtimes.js";

const outside = outsideFolder();
const app = join(outside, "app");
const tarball = (name) => join(outside, `${name}.tgz`);
const ours = tarballsIn(outside);

const isLinux = process.platform === "linux";

const JOB = `
  logNode({ redact: ["password"], throttle: { limit: 9999 }, buffer: true });
  const db = log.get("lib:db");
  db.debug("query %5d %o", 1, { password: "p" });
  log.info("hidden");
  createDebug("lib:old")("through debug");
  withContext({ id: 7 }, async () => {
    await null;
    log.error("failed", { n: 10n });
    for (let n = 0; n < 5000; n++) db.notice("é".repeat(100));
    process.exit(3);
  });`;
const IMPORTS = `import log from "@emitlog/log"; import logNode from "@emitlog/log-node"; import createDebug from "@emitlog/log-debug";
  import { withContext } from "@emitlog/log-node/context"; import process from "node:process";`;
const REQUIRES = `const log = require("@emitlog/log"), logNode = require("@emitlog/log-node"), createDebug = require("@emitlog/log-debug");
  const { withContext } = require("@emitlog/log-node/context");`;
const TYPED = `${IMPORTS}
  import type { Logger, LogEvent, LogRecord } from "@emitlog/log";
  import logLambda from "@emitlog/log-aws-lambda";
  import { withLogging } from "@emitlog/log-aws-lambda/handler";
  import logBrowser from "@emitlog/log-browser";
  import NodeLogWriter from "@emitlog/log-node/lib/writer";
  import LogWriter from "@emitlog/log/lib/abstract-writer";
  import { capture } from "@emitlog/log/testing";
  import { timed, timedMethod } from "@emitlog/log/timing";

  export function checkTypes(logger: Logger = log.get("a").error): unknown {
    using _logs = capture();
    class Custom extends LogWriter { override writeMessage(event: LogEvent): void { console.log(event.message); } }
    class Users { @timedMethod(logger) find(id: string): string { return id; } }
    const add: (a: number, b: number) => number = timed(logger.with({}), (a: number, b: number) => a + b);
    const handler: (event: { id: string }) => Promise<string> = withLogging((event: { id: string }) => event.id, { fields: ({ id }) => ({ id }) });
    const writer: NodeLogWriter = logNode({ outputs: [(record: LogRecord) => record.level, { destination: process.stdout, format: "json" }] });
    // @ts-expect-error The wrapper has the wrapped function's type.
    timed(logger, add)("1", 2);
    // @ts-expect-error There is no such format.
    logNode({ format: "xml" });
    return [new Custom(process.env), Users, handler, writer.reopen(), logLambda({ history: 1 }), logBrowser({ sources: [] })];
  }
  ${JOB}`;

async function expectJob(command, args) {
  const env = { LOG_DEBUG: "lib", HOME: outside, DENO_NO_UPDATE_CHECK: "1", DO_NOT_TRACK: "1" };
  const slowPipe = [
    "--norc",
    "-c",
    '"$@" 2>&1 | { sleep 0.3; cat; }; exit "${PIPESTATUS[0]}"',
    "-",
    command,
    ...args,
  ];
  const { stdout, code } = await runCommand("bash", slowPipe, { cwd: app, env });
  expect(
    lines(stdout)
      .slice(0, 3)
      .map((line) => line.replaceAll('"', "'")),
  ).toEqual([
    "* lib:db query     1 { password: '[redacted]' }",
    "* lib:old through debug",
    "× failed { n: 10n } id=7",
  ]);
  expect([lines(stdout).length, code]).toEqual([5003, 3]);
}

beforeAll(async () => {
  await pack(outside);
  await installProject(
    app,
    {
      dependencies: {
        ...ours,
        "@types/node": "20",
        debug: "4.4",
        webpack: "5",
      },
    },
    {
      "job.mjs": IMPORTS + JOB,
      "job.cjs": REQUIRES + JOB,
      "typed.mts": TYPED,
      "typed.cts": TYPED,
      "redirect.mjs":
        'import "@emitlog/log-debug/register"; import debug from "debug"; import ours from "@emitlog/log-debug"; console.log(debug === ours);',
      "serve.mjs": `import log from "@emitlog/log"; import logNode from "@emitlog/log-node"; import { requestLogger } from "@emitlog/log-adapters/fetch";
        logNode({ format: "json" });
        const logRequest = requestLogger(log.notice, { responseHeader: "x-request-id" });
        const answer = async ({ headers }) => (await new Promise((done) => setTimeout(done, 5)), log.notice(headers.get("x-request-id")), new Response());
        const handle = (request) => logRequest(request, () => answer(request)), place = { hostname: "127.0.0.1", port: 0 };
        const port = globalThis.Bun ? Bun.serve({ ...place, fetch: handle }).port : Deno.serve({ ...place, onListen() {} }, handle).addr.port;
        const ask = async (id) => (await fetch("http://127.0.0.1:" + port + "/a", { headers: { "x-request-id": id } })).headers.get("x-request-id");
        console.log(String(await Promise.all(["a", "b", "c"].map(ask))));
        process.exit();`,
      "service.mjs": `import log from "@emitlog/log"; import logService from "@emitlog/log-node/service"; import process from "node:process";
        const held = [], flush = () => new Promise((done) => setTimeout(done, 50)).then(() => process.stderr.write(held.splice(0).join()));
        logService({ name: "shop", outputs: [{}, { write: ({ message }) => held.push(message), flush }] });
        if (process.env.LISTEN) process.once("SIGTERM", () => setTimeout(() => process.exit(7), 300));
        log.info("started");
        setInterval(() => {}, 1000);
        setTimeout(() => process.kill(process.pid, "SIGTERM"), 50);`,
      "reject.mjs": `import logNode from "@emitlog/log-node"; import process from "node:process";
        logNode({ collect: true, format: "json", redact: ["password"] });
        if (process.env.LISTEN) process.on("unhandledRejection", () => {});
        Promise.reject(new Error("at amqp://u:" + "hunter2".toUpperCase() + "@mq"));
        setTimeout(() => process.stdout.write("alive"), 50);`,
      "asking.mjs": `${IMPORTS} import logBrowser from "@emitlog/log-browser"; import logEdge from "@emitlog/log-edge";
        import logLambda from "@emitlog/log-aws-lambda"; import "@emitlog/log-debug/src/browser";
        for (const start of [logBrowser, logEdge, logLambda]) await start().close();
        logNode({ env: process.env, collect: true, caller: true, history: 1,
          outputs: [{}, { format: "pretty" }, { format: "pino", destination: "stdout" }, { format: "gcp", destination: "app.log" }] });
        createDebug.enable("old");
        createDebug("old")("through debug");
        log.info("informed");
        log.warning("the end", new Error("e"));`,
      "deleting.mjs": `${IMPORTS} logNode({ format: "json", destination: "deleted.log" });
        log.error("before");
        Deno.removeSync("deleted.log");
        setTimeout(() => log.error("after"), 20);`,
      "denied.mjs":
        'import "@emitlog/log-node/register"; import log from "@emitlog/log"; import "@emitlog/log-debug"; log.error("m");',
    },
  );
});

describe.each(PACKAGES)("the tarball of %s", (name) => {
  test("passes publint and attw", async () => {
    expect(await tool(E2E, "node_modules/.bin/publint", "--strict", tarball(name))).toContain(
      "All good",
    );
    // A program has no types.
    if (name === "log-cli") return;
    // With `export =`, TypeScript takes the root logger's members for named exports, and cannot be told otherwise.
    const flags = name === "log" ? ["--ignore-rules", "named-exports"] : [];
    expect(await tool(E2E, "node_modules/.bin/attw", tarball(name), ...flags)).toContain(
      "No problems found",
    );
  });

  test("holds only what users need, and installs nothing else", () => {
    const folder = join(app, "node_modules/@emitlog", name);
    const bin = ["log-node", "log-cli"].includes(name) ? ["bin"] : [];
    const { exports } = JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
    const entries = Object.keys(exports).flatMap((entry) => entry.split("/")[1] ?? []);
    expect(new Set(readdirSync(folder))).toEqual(
      new Set(["LICENSE", "README.md", ...bin, "dist", ...entries]),
    );
    expect(
      JSON.parse(readFileSync(join(folder, "package.json"), "utf8")).dependencies,
    ).toBeUndefined();
    expect(existsSync(join(folder, "dist/THIRD-PARTY-NOTICES"))).toBe(
      ["log", "log-debug"].includes(name),
    );
  });
});

test.each(["log-node", "log-cli"])(
  "the command runs with only the core beside %s",
  async (name) => {
    const folder = join(outside, `only-${name}`);
    const dependencies = Object.fromEntries(
      ["log", name].map((each) => [`@emitlog/${each}`, `file:${tarball(each)}`]),
    );
    await installProject(
      folder,
      { dependencies },
      { "app.log": '{"level":"warn","message":"slow"}\n' },
    );
    await tool(folder, "npm", "rebuild");
    expect(await tool(folder, "npx", "--no", "emitlog", "app.log")).toMatch(/^ +WARNING slow$/m);
    const built = readdirSync(join(folder, "node_modules/@emitlog", name, "dist"));
    expect(built.filter((file) => file.startsWith("command"))).toEqual(["command.mjs"]);
  },
);

test("a library that depends on the core installs under 0.7 MB", () => {
  const folder = join(app, "node_modules/@emitlog/log");
  const sizes = readdirSync(folder, { recursive: true })
    .map((file) => statSync(join(folder, file)))
    .map((stats) => (stats.isFile() ? stats.size : 0));
  expect(sizes.reduce((sum, size) => sum + size)).toBeLessThan(700_000);
});

describe.runIf(isLinux).each(Object.keys(RUNTIMES))("on %s", (name) => {
  const { install, args } = RUNTIMES[name];
  let command;
  beforeAll(async () => void (command = await install(join(outside, name))));

  test.each(["job.mjs", "job.cjs"])("%s runs, with no OpenTelemetry installed", async (file) => {
    expect(existsSync(join(app, "node_modules/@opentelemetry"))).toBe(false);
    await expectJob(command, [...args, file]);
  });

  test.each([
    ["", { stdout: "", code: 1 }],
    ["1", { stdout: "alive", code: 0 }],
  ])("an unhandled rejection is one masked record (listened for: %j)", async (LISTEN, expected) => {
    const env = { LISTEN, HOME: outside, DENO_NO_UPDATE_CHECK: "1", DO_NOT_TRACK: "1" };
    const result = await runCommand(command, [...args, "reject.mjs"], { cwd: app, env });
    expect(result).toMatchObject(expected);
    expect(jsonLines(result.stderr)).toMatchObject([
      { msg: "Unhandled rejection", err: { message: "at amqp://u:[redacted]@mq" } },
    ]);
    expect(result.stderr).not.toContain("HUNTER2");
  });

  test.each([
    ["", { signal: "SIGTERM" }],
    ["1", { code: 7 }],
  ])("a service flushes on SIGTERM (listened for: %j)", async (LISTEN, expected) => {
    const env = { LISTEN, HOME: outside, DENO_NO_UPDATE_CHECK: "1", DO_NOT_TRACK: "1" };
    const result = await runCommand(command, [...args, "service.mjs"], { cwd: app, env });
    expect(result).toMatchObject({ ...expected, stderr: expect.stringMatching(/^started$/m) });
    expect(jsonLines(result.stdout)).toMatchObject([{ service: "shop", msg: "started" }]);
  });

  test.skipIf(name.startsWith("node"))(
    "the fetch adapter follows the requests of its own server",
    async () => {
      const env = { HOME: outside, DENO_NO_UPDATE_CHECK: "1", DO_NOT_TRACK: "1" };
      const { stdout, stderr } = await runCommand(command, [...args, "serve.mjs"], {
        cwd: app,
        env,
      });
      expect(stdout).toBe("a,b,c\n");
      expect(
        jsonLines(stderr)
          .map(({ requestId, msg }) => `${requestId} ${msg}`)
          .sort(),
      ).toEqual(["a", "b", "c"].flatMap((id) => [`${id} GET /a 200`, `${id} ${id}`]));
    },
  );

  test.runIf(name.startsWith("node"))("an import of debug is redirected", async () => {
    expect((await runCommand(command, ["redirect.mjs"], { cwd: app })).stdout).toBe("true\n");
  });

  test.runIf(name === "deno")("it logs with every permission denied", async () => {
    const env = { HOME: outside, DENO_NO_UPDATE_CHECK: "1" };
    expect(
      await runCommand(command, ["run", "--no-prompt", "denied.mjs"], { cwd: app, env }),
    ).toMatchObject({ stderr: "× m\n", code: 0 });
  });

  test.runIf(name === "deno")("it makes a deleted file again, with no right to read", async () => {
    const args = ["run", "--no-prompt", "--allow-write=deleted.log", "deleting.mjs"];
    const env = { HOME: outside, DENO_NO_UPDATE_CHECK: "1" };
    expect(await runCommand(command, args, { cwd: app, env })).toMatchObject({
      stderr: "",
      code: 0,
    });
    expect(JSON.parse(readFileSync(join(app, "deleted.log"), "utf8")).msg).toBe("after");
  });

  test.runIf(name === "deno").each([
    ["", false],
    [/--allow-env=\S+/.exec(readFileSync(join(ROOT, "docs/reference.md"), "utf8"))[0], true],
  ])("at a terminal it asks for nothing, with the flags %j", async (flags, isRead) => {
    const env = {
      HOME: outside,
      DENO_NO_UPDATE_CHECK: "1",
      DENO: command,
      LOG_LEVEL: "info",
      NO_COLOR: "1",
    };
    const line = `echo earlier | tee app.log > out.log; "$DENO" run --allow-write=app.log ${flags} asking.mjs >> out.log`;
    const child = launch("script", ["-qec", line, "/dev/null"], { cwd: app, env });
    // A question would wait for ever.
    child.stdout.on("data", (text) => /Allow\?/.test(text) && child.kill());
    const { stdout, code } = await collect(child);
    expect(stdout).not.toContain("requests");
    expect([stdout.includes("through debug"), stdout.includes("informed"), code]).toEqual([
      true,
      isRead,
      0,
    ]);
    expect(readFileSync(join(app, "app.log"), "utf8")).toContain("the end");
  });
});

test.each([
  ["nodenext", "nodenext", "typed.mts"],
  ["nodenext", "nodenext", "typed.cts"],
  ["bundler", "esnext", "typed.mts"],
])(
  "TypeScript with %s resolution and %s modules compiles %s, which runs",
  async (resolution, module, file) => {
    const flags = `--strict --target es2022 --types node --module ${module} --moduleResolution ${resolution} --outDir ${resolution}`;
    await tool(
      app,
      process.execPath,
      join(ROOT, "node_modules/typescript/bin/tsc"),
      ...flags.split(" "),
      file,
    );
    await expectJob(process.execPath, [join(resolution, file.replace(/ts$/, "js"))]);
  },
);

test.each([
  ["esm", "job.mjs"],
  ["cjs", "job.mjs"],
  ["cjs", "job.cjs"],
  // With conditions of its own, esbuild takes the files that Node.js does.
  ["esm", "job.mjs", ["production"]],
])("bundled into one minified %s file, %s runs", async (format, entry, conditions) => {
  const outfile = join(outside, `bundle.${format === "esm" ? "mjs" : "cjs"}`);
  await build({
    entryPoints: [join(app, entry)],
    outfile,
    format,
    conditions,
    bundle: true,
    minify: true,
    platform: "node",
  });
  await expectJob(process.execPath, [outfile]);
});

test.each(["job.mjs", "job.cjs"])("bundled by webpack, %s runs", async (entry) => {
  const config = {
    mode: "production",
    target: "node",
    entry: `./${entry}`,
    output: { path: outside, filename: "webpack.cjs" },
  };
  const script = `require("webpack")(${JSON.stringify(config)}, (error, stats) => console.log(error ?? stats.toString("errors-warnings")))`;
  expect((await tool(app, process.execPath, "-e", script)).trim()).toBe(
    "webpack compiled successfully",
  );
  await expectJob(process.execPath, [join(outside, "webpack.cjs")]);
});

test.each(EXPRESS_VERSIONS)(
  "%s gives JSON records through a package override",
  async (name, record) => {
    const folder = join(outside, name);
    const dependencies = { ...ours, express: name.at(-1), debug: ours["@emitlog/log-debug"] };
    await installProject(
      folder,
      { dependencies, overrides: { debug: "$debug" } },
      { "app.cjs": expressApp("express").cjs },
    );
    expect(
      jsonLines((await runNode(["app.cjs"], { cwd: folder, env: EXPRESS_ENV })).stderr),
    ).toContainEqual(expect.objectContaining(record));
  },
);

test("aliased as log and log-node, a program for those runs", async () => {
  const folder = join(outside, "aliased");
  const dependencies = {
    "@emitlog/log": ours["@emitlog/log"],
    log: ours["@emitlog/log"],
    "log-node": ours["@emitlog/log-node"],
  };
  await installProject(
    folder,
    { dependencies },
    {
      "app.cjs":
        'require("log-node")(); require("log").get("a")[require("log/levels")[0]]("%3d", 1);',
    },
  );
  expect((await runNode(["app.cjs"], { cwd: folder })).stderr).toBe("× a   1\n");
});
