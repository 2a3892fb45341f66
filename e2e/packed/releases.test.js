// Each release, built from its commit, against the working tree's build.
import { readdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, describe, expect, test } from "vitest";
import { emitlog, jsonLines, lines, ROOT, run, tempFolder } from "../../test-support/subprocess.js";
import { outsideFolder, tool } from "./install.js";
import { installReleases, RELEASES } from "./releases.js";

const outside = outsideFolder();

beforeAll(() => installReleases(outside, RELEASES));

const PROGRAM = `
  const log = load(""), { withContext } = load("/node/context"), { lazy } = load("/values");
  Date.now = () => 1e12;
  const error = Object.assign(new Error("no", { cause: { pin: 1 } }), { stack: "Error: no\\n    at f", code: 7 });
  const loop = { list: [1, undefined, NaN, -0, 0.125] }; loop.loop = loop;
  const calls = [
    [], ["plain"], ["%s %d %j %o %5.1f", "é\\n", 1.5, { pin: 1 }, [{ pin: 2 }], 2], ["failed", error], [error], [{ err: error }, "m"],
    ["m", { level: 1, _level: 2, service: "other", id: undefined }], ["m", "word", { a: 1 }, { a: 2, pin: 3 }], ["m", { loop, card: { number: 4 } }],
    ["m", { map: new Map([[1, 2n]]), set: new Set("a"), at: new Date(0), bytes: Buffer.from("a"), f() {}, v: lazy(() => 1), get bad() { throw 1; } }],
    ["m", { text: "x".repeat(9000), list: Array(9000).fill(1), deep: [[[[[1]]]]], after: 1 }],
  ];
  const scoped = log.get("shop:db").with({ id: 7, user: { name: "Ada" } });
  withContext({ requestId: "r" }, () => {
    for (let n = 0; n < 30; n++) for (const tokens of calls) (n % 2 ? scoped : log).notice(...tokens);
    for (const tokens of calls) scoped.debug(...tokens);
    log.error("last");
  });`;

const TYPED = `
  import log, { type Logger, type LogRecord, type ScopedLogger } from "emitlog";
  import logNode, { type NodeWriterOptions } from "emitlog/node";
  import { withContext } from "emitlog/node/context";
  import { requestLogger } from "emitlog/node/http";
  import NodeLogWriter from "emitlog/node/lib/writer";
  import logLambda, { type LambdaWriterOptions } from "emitlog/aws-lambda";
  import logBrowser from "emitlog/browser";
  interface Mine extends NodeWriterOptions { name: string }
  declare const mine: Mine, lambda: LambdaWriterOptions, given: Parameters<typeof logNode>[0];
  const scope = <Fields extends object>(logger: Logger, fields: Fields): ScopedLogger => logger.with(fields);
  class Own extends NodeLogWriter { constructor(options: NodeWriterOptions) { super({ ...options, level: "INFO" }); } }
  const starts: ((options: NodeWriterOptions) => NodeLogWriter)[] = [logNode, (options) => new Own(options)];
  logNode(mine).configure({ level: process.env.LEVEL });
  logNode(given);
  logNode({ level: process.env.LEVEL ?? "Warn", format: "json", time: false, fields: new Date(), transform: (record: LogRecord) => record });
  [logLambda(lambda), logBrowser({ level: "debug" }), starts, withContext(new Map(), () => scope(log, { a: 1 }))];
  requestLogger(log.notice, { skip: (request, response) => request.url === "/" && response.statusCode < 400 });`;

/** What the program prints on a release, and on the working tree. */
const runOnBoth = (release, writer, options) =>
  Promise.all(
    [release, "new"].map(async (name) => {
      const { stdout, stderr } = await run(
        `const load = (entry) => require("${name}" + entry);
        load("${writer}")({ ${options}, fields: { service: "shop" }, redact: ["pin", "card.number"], history: 20, limits: { bytes: 4000, depth: 4 } }); ${PROGRAM}`,
        { cwd: outside },
      );
      expect(stderr).toBe("");
      // Where a cut falls may move by a few bytes.
      return stdout
        .replace(/x{100,}/g, "x")
        .replace(/(1,){100,}/g, "1,")
        .replace(/( list\.\d+=1){100,}/g, " list");
    }),
  );

describe.each(RELEASES)("against %s", (old) => {
  test.each([
    ["JSON lines", "/node", 'format: "json", destination: "stdout"'],
    [
      "renamed keys",
      "/node",
      'format: "json", destination: "stdout", keys: { msg: "message", level: "severity" }',
    ],
    [
      "transformed lines",
      "/node",
      'format: "json", destination: "stdout", transform: (record) => ({ ...record, fields: { ...record.fields, more: 1 } })',
    ],
    ["records", "/node", 'outputs: [(record) => fs.writeSync(1, JSON.stringify(record) + "\\n")]'],
    ["Lambda's lines", "/aws-lambda", 'format: "json"'],
    [
      "a browser's lines",
      "/browser",
      'outputs: [{ format: "json", destination: { write: (line) => fs.writeSync(1, line) } }]',
    ],
  ])("one program gives the same %s on both", async (_, writer, options) => {
    const [before, now] = (await runOnBoth(old, writer, options)).map(jsonLines);
    expect(before).toHaveLength(342);
    expect(now).toEqual(before);
  });

  test.each(
    [
      [old, "new"],
      ["new", old],
    ].flatMap((pair) => [
      [...pair, true],
      [...pair, false],
    ]),
  )(
    "a library with the %s core is printed by the %s writer (loaded first: %s)",
    async (library, application, isFirst) => {
      const { stderr } = await run(
        `${isFirst ? `require("${library}").get("lib").debug;` : ""}
    require("${application}/node")({ debug: "lib:db", redact: ["pin", "a.b"] });
    const log = require("${library}").get("lib");
    require("${application}/node/context").withContext({ id: 1 }, () => {
      log.debug("hidden");
      log.get("db").with({ n: 2 }).debug("%s", require("${library}/values").lazy(() => "shown"), { pin: 1 });
      require("${library}/debug")("lib:db")("through debug");
      require("${library}/timing").timed(log.debug.get("db"), () => {}, { name: "f", printer() { throw new Error("boom"); } })();
    });
    const { records, restore } = require("${library}/testing").capture();
    log.error("captured", { pin: 1, a: { b: 2 } });
    restore();
    log.notice("%j", records[0].fields);`,
        { cwd: outside },
      );
      expect(lines(stderr)).toEqual([
        "* lib:db shown { pin: '[redacted]' } id=1 n=2",
        "* lib:db through debug id=1",
        "‼ emitlog The printer of f failed: boom",
        expect.stringMatching(/^\* lib:db f finished .* id=1$/),
        'i lib {"pin":"[redacted]","a":{"b":"[redacted]"}}',
      ]);
    },
  );

  test("a TypeScript program that compiles against it still does", async () => {
    for (const name of [old, "new"]) {
      const file = join(outside, `typed-${name}-${old}.mts`);
      writeFileSync(file, TYPED.replaceAll("emitlog", name));
      const types = ["--types", "node", "--typeRoots", join(ROOT, "node_modules/@types")];
      const tsc = join(ROOT, "node_modules/typescript/bin/tsc");
      await tool(
        outside,
        process.execPath,
        tsc,
        ..."--strict --noEmit --module nodenext".split(" "),
        ...types,
        // The first release's own declarations have an error.
        ...(name === "7949c3b" ? ["--skipLibCheck"] : []),
        file,
      );
    }
  });

  test("the command reads its lines whole", async () => {
    const [written] = await runOnBoth(old, "/node", 'format: "json", destination: "stdout"');
    expect(jsonLines((await emitlog(["--format", "json"], written)).stdout)).toEqual(
      jsonLines(written),
    );
  });
});

describe.each(RELEASES.slice(1))("against %s", (old) => {
  test.each(["text", "pino", "gcp", "ecs", "datadog", "logfmt"])(
    "one program gives the same %s lines",
    async (format) => {
      const texts = await runOnBoth(old, "/node", `format: "${format}", destination: "stdout"`);
      const [before, now] = texts.map((text) => lines(text.replace(/"pid":\d+/g, "")));
      expect(before.length).toBeGreaterThanOrEqual(342);
      // Since ec5d042, an object under one of the schema's names, such as `user`, stands among the format's own keys.
      const comparable = format === "ecs" ? (line) => JSON.parse(line) : String;
      expect(now.map(comparable)).toEqual(before.map(comparable));
    },
  );
});

test("the command reads the compressed files of 8a473a0 whole", async () => {
  const folder = tempFolder();
  await run(
    `const writer = require("8a473a0/node")({ format: "json", destination: process.env.FILE, rotate: { size: "10K", compress: true } });
    for (let n = 0; n < 1000; n++) require("8a473a0").notice("%d", n);
    writer.close();`,
    { cwd: outside, env: { FILE: join(folder, "app.log") } },
  );
  const [current, ...rotated] = readdirSync(folder)
    .sort()
    .map((name) => join(folder, name));
  expect(rotated[0]).toMatch(/\.gz$/);
  const { stdout } = await emitlog(["--format", "json", ...rotated, current]);
  expect(jsonLines(stdout).map(({ msg }) => Number(msg))).toEqual([...Array(1000).keys()]);
});
