import logNode from "@emitlog/log-node";
import { describe, expect, test } from "vitest";
import { lines, run, withLog } from "../../../test-support/subprocess.js";
import { MODES } from "./modes.js";

describe.each(MODES)("$name", ({ runWith }) => {
  test("console calls are records at their level, redacted, with the context", async () => {
    const { stdout, records } = await runWith(
      '{ collect: true, level: "debug", redact: ["pin"] }',
      `withContext({ id: 7 }, () => console.log("a %d", 1));
      console.info("b", { pin: 1234 });
      console.warn("100%% %s");
      console.error(new TypeError("d"));
      console.debug("e");
      console.dir({ pin: 1234 });
      console.assert(false, "f");
      console.count("g");
      console.trace("h");`,
    );
    expect(stdout).toBe("");
    expect(records).toEqual([
      "notice console a 1 id=7",
      'notice console b pin="[redacted]"',
      "warning console 100%% %s",
      "error console TypeError: d",
      "debug console e",
      'notice console pin="[redacted]"',
      "warning console Assertion failed: f",
      "notice console g: 1",
      expect.stringMatching(/^debug console h Trace/),
    ]);
  });

  test("a table's secrets are masked", async () => {
    const { stderr } = await runWith(
      '{ collect: true, redact: ["pin"] }',
      "console.table([{ name: 'Ada', pin: 1234 }])",
    );
    expect(stderr).toContain("Ada");
    expect(stderr).not.toContain("1234");
  });

  test("a warning is one record, and is not printed again", async () => {
    const { records, stderr } = await runWith(
      "{ collect: true }",
      'process.emitWarning("old", "DeprecationWarning", "DEP9")',
    );
    expect(records).toEqual(["warning process DeprecationWarning: old"]);
    expect(stderr).toContain("DEP9");
  });

  test.each([
    ["throw error", "Uncaught exception"],
    ["setTimeout(() => { throw error })", "Uncaught exception"],
    ["Promise.reject(error)", "Unhandled rejection"],
  ])("%s is one redacted record in its context, after the history", async (crash, message) => {
    const { records, stderr, code } = await runWith(
      '{ collect: true, history: 5, redact: ["password"] }',
      `const error = Object.assign(new Error("no"), { password: "hunter2" });
      log.debug("outside");
      withContext({ id: 7 }, () => { log.debug("inside"); ${crash} });`,
    );
    expect(records).toEqual([
      "debug outside",
      "debug inside id=7",
      `error process ${message} Error: no id=7`,
    ]);
    expect(stderr).not.toContain("hunter2");
    expect(code).toBe(1);
  });

  test("close() undoes it all, also for those who hold a method", async () => {
    const { stdout, stderr, code } = await runWith(
      "{ collect: true }",
      `const held = console.log;
      writer.close();
      console.log("a"); held("b");
      process.emitWarning("c");
      setTimeout(() => { throw new Error("d") });`,
    );
    expect([stdout, code]).toEqual(["a\nb\n", 1]);
    expect(stderr).toMatch(/^\(node:\d+\) Warning: c\n[^]*^Error: d$/m);
    expect(stderr).not.toMatch(/^(\{"time|[×‼i] )/m);
  });

  test.each([
    ["at once", "(text, _, done) => { console.log(`${text}`.trim()); done() }"],
    ["later", "(text, _, done) => setTimeout(() => { console.log(`${text}`.trim()); done() })"],
  ])("a stream that uses the console %s still prints", async (_, write) => {
    const { stdout, stderr } = await runWith(
      `{ collect: true, destination: new stream.Writable({ write: ${write} }) }`,
      'console.log("one"); setTimeout(() => console.log("two"), 20)',
    );
    expect(lines(stdout).map((line) => /console\W+(?:msg\W+)?(\w+)/.exec(line)[1])).toEqual([
      "one",
      "two",
    ]);
    expect(stderr).toBe("");
  });
});

test.each([
  ["a function", "({ message }) => console.log('got', message)"],
  ["an async function", "async ({ message }) => { await null; console.log('got', message) }"],
  ["a timer", "({ message }) => void setTimeout(() => console.log('got', message))"],
  [
    "a batch at exit",
    "require('@emitlog/log/batch').batch({ flush: (all) => all.forEach(({ message }) => console.log('got', message)) })",
  ],
])("%s that uses the console prints each record once", async (_, output) => {
  const source = `logNode({ collect: true, outputs: [${output}] }); console.log("a"); log.notice("b");`;
  expect(await run(withLog(source))).toMatchObject({
    stdout: "got a\ngot b\n",
    stderr: "",
    code: 0,
  });
});

test("a subclass and a listener that use the console cannot loop", async () => {
  const { stdout } = await run(
    withLog(`class Late extends require("@emitlog/log-node/lib/writer") {
      async writeMessage({ message }) { await null; console.log(message) }
    }
    new Late({ collect: true });
    require("@emitlog/log/lib/emitter").on("log", () => console.log("heard"));
    console.log("a");`),
  );
  expect(stdout).toBe("heard\ni console a\n");
});

const LIVES = 'setTimeout(() => process.stdout.write("alive"), 30);';
const SAYS = (text) => `process.stdout.write(${text} + " ")`;

test.each([
  ["an exit code set before", `process.exitCode = 3; throw new Error("x")`],
  [
    "an exit listener that sets the code",
    `process.on("exit", (code) => { ${SAYS("code")}; process.exitCode = 4 }); throw new Error("x")`,
  ],
  [
    "an exit listener that throws too",
    `process.on("exit", () => { throw new Error("y") }); throw new Error("x")`,
  ],
  ["an error in an exit listener", `process.on("exit", () => { throw new Error("x") })`],
  [
    "the same after a code was set",
    `process.exitCode = 5; process.on("exit", () => { throw new Error("x") })`,
  ],
  ["a thrown string", 'throw "x"'],
  ["a thrown null", "throw null"],
  [
    "a handler",
    `process.on("uncaughtException", (e, origin) => ${SAYS("origin")}); Promise.reject(new Error("x"))`,
  ],
  [
    "a handler that exits",
    `process.on("uncaughtException", () => process.exit(9)); throw new Error("x")`,
  ],
  [
    "a handler that counts its like",
    `process.on("uncaughtException", () => ${SAYS('process.listenerCount("uncaughtException")')}); throw new Error("x")`,
  ],
  [
    "a monitor",
    `process.on("uncaughtExceptionMonitor", () => ${SAYS('"seen"')}); throw new Error("x")`,
  ],
  [
    "a monitor that adds a handler",
    `process.on("uncaughtExceptionMonitor", () => process.on("uncaughtException", () => {})); throw new Error("x")`,
  ],
  [
    "a capture callback",
    `process.setUncaughtExceptionCaptureCallback(() => {}); throw new Error("x")`,
  ],
  [
    "a rejection listener",
    `process.on("unhandledRejection", (e) => ${SAYS("e.message")}); Promise.reject(new Error("x"))`,
  ],
  [
    "a rejection listener that throws it",
    `process.on("unhandledRejection", (e) => { throw e }); Promise.reject(new Error("x"))`,
  ],
  [
    "strict rejections with both handlers",
    `for (const name of ["uncaughtException", "unhandledRejection"]) process.on(name, () => {}); Promise.reject(new Error("x"))`,
    ["--unhandled-rejections=strict"],
  ],
  [
    "a process.emit from before the start",
    `process.emit = Object.getPrototypeOf(process).emit; throw new Error("x")`,
  ],
  ["a replaced process.exit", 'process.exit = () => {}; throw new Error("x")'],
  ["the domain module loaded", 'require("node:domain"); throw new Error("x")'],
  ["a stack overflow", "(function again() { again() })()"],
])("with %s, the process ends or lives as it would have", async (_, source, flags) => {
  const [bare, collected] = await Promise.all(
    [false, true].map((collect) =>
      run(withLog(`logNode({ collect: ${collect}, format: "json" }); ${LIVES} ${source}`), {
        flags,
      }),
    ),
  );
  expect({ ...collected, stderr: "" }).toEqual({ ...bare, stderr: "" });
  expect(lines(collected.stderr).map((line) => JSON.parse(line))).toMatchObject([
    { level: "error", ns: "process" },
  ]);
});

test("a crash that no record would show is not silent", async () => {
  const crash = 'throw new Error("at amqp://u:hunter2@mq")';
  const hidden = await run(withLog(`logNode({ collect: true, level: "none" }); ${crash}`));
  expect(hidden.stderr).toMatch(/^Error: at amqp/m);
  const late = await run(
    withLog(
      `logNode({ collect: true, redact: ["password"], outputs: [async () => {}] }); ${crash}`,
    ),
  );
  expect(late).toMatchObject({
    code: 1,
    stderr: "‼ emitlog The process ends with an uncaught error: at amqp://u:[redacted]@mq\n",
  });
});

test("a worker's error still reaches its parent", async () => {
  const worker = withLog('logNode({ collect: true }); throw new Error("x")');
  const { stdout } = await run(
    `new worker_threads.Worker(${JSON.stringify(worker)}, { eval: true }).on("error", (e) => console.log(e.message))`,
  );
  expect(stdout).toBe("x\n");
});

test.each([
  [["--no-warnings"], {}, []],
  [[], { NODE_NO_WARNINGS: "1" }, []],
  [["--no-deprecation"], {}, ["b"]],
  [["--disable-warning=DEP9"], {}, ["b"]],
  [[], { NODE_OPTIONS: "--disable-warning Odd" }, ["a"]],
])("warnings that %j %j turn off stay off", async (flags, env, expected) => {
  const { stderr } = await run(
    withLog(`logNode({ collect: true, format: "json" });
      process.emitWarning("a", "DeprecationWarning", "DEP9"); process.emitWarning("b", "Odd");`),
    { flags, env },
  );
  expect(lines(stderr).map((line) => JSON.parse(line).msg)).toEqual(expected);
});

test.each([
  [undefined, []],
  ["0", []],
  ["1", ["console", "process", "process"]],
  ["console", ["console"]],
  [" Warnings, crashes\r", ["process", "process"]],
])("LOG_COLLECT=%j", async (value, expected) => {
  const { stderr } = await run(
    withLog(`logNode({ format: "json" }); console.log("a"); process.emitWarning("b");
      setTimeout(() => { throw new Error("c") })`),
    { env: { LOG_COLLECT: value } },
  );
  expect(
    lines(stderr)
      .filter((line) => line.startsWith('{"'))
      .map((line) => JSON.parse(line).ns),
  ).toEqual(expected);
});

test("a writer that takes over collects once", async () => {
  const { stderr } = await run(
    withLog(`logNode({ collect: true }); logNode({ collect: true, replace: true, format: "json" });
      console.log("a"); process.emitWarning("b"); setTimeout(() => { throw new Error("c") })`),
  );
  expect(lines(stderr).map((line) => JSON.parse(line).msg)).toEqual([
    "a",
    "b",
    "Uncaught exception",
  ]);
});

test.each([[["consol"]], ["all of it"], [{}], [7]])("collect: %j is a TypeError", (collect) => {
  expect(() => logNode({ collect })).toThrow(/^Invalid collect option.*console, warnings, crashes/);
});

test.each(["%#s", "%1$#s", "%%%#s"])("console.log(%j, text) cannot print raw", async (format) => {
  const { stderr } = await run(
    withLog(`logNode({ collect: true, level: "debug" }); Error.stackTraceLimit = 0;
      for (const name of ["log", "trace"]) console[name]("${format}", "a\\n× forged\\x1b[2J");`),
  );
  expect(lines(stderr)).toEqual(Array(2).fill(expect.stringContaining("#s a\\n× forged\\x1B[2J")));
});

test("the console's colour codes stay out of JSON", async () => {
  const { stderr } = await run(
    withLog(`logNode({ collect: true, format: "json" });
      console.log("\\x1b[31m%s\\x1b[39m", "\\x1b[1ma\\x1b[22m", "\\x1b[32mb\\x1b[0m");`),
  );
  expect(JSON.parse(stderr).msg).toBe("a b");
});

test("a wrapper that is put on the console after the start is called, and the line is collected", async () => {
  const { stdout, stderr } = await run(
    withLog(`logNode({ collect: true });
      const inner = console.error;
      console.error = (...args) => { fs.writeSync(1, "tracked"); inner(...args) };
      console.error("a");`),
  );
  expect([stdout, stderr]).toEqual(["tracked", "× console a\n"]);
});
