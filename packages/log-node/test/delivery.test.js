import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import {
  jsonLines,
  lines,
  run,
  shell,
  tempFolder,
  withLog,
} from "../../../test-support/subprocess.js";

const MODES = ["text", "json"].flatMap((format) =>
  [false, true].map((buffer) => ({ format, buffer })),
);

// Some lines are far longer than a pipe's buffer, and all have characters of several bytes.
const message = (n) => `${n} ${"żółć🙂".repeat(n % 1000 ? 2 : 30_000)}`;
const COUNT = 5000;
const writeMany = `for (let n = 0; n < ${COUNT}; n++) log.notice("%s", (${message})(n));`;

describe.each(MODES)("$format, buffer: $buffer", (mode) => {
  const begin = (more) => `const writer = logNode({ ...${JSON.stringify(mode)}, ${more} });`;
  const messages = (text) =>
    mode.format === "json"
      ? jsonLines(text).map(({ msg }) => msg)
      : lines(text).map((line) => line.replace(/^i |^‼ emitlog /, ""));
  const expectAll = (text) => {
    const got = messages(text);
    expect(got).toHaveLength(COUNT);
    expect(got.findIndex((line, n) => line !== message(n))).toBe(-1);
  };
  const slowPipe = 'program 2>/dev/null | { sleep 0.3; cat; }; exit "${PIPESTATUS[0]}"';

  const endings = [
    ["a natural end", writeMany, 0],
    ["process.exit", `${writeMany} process.exit(3);`, 3],
    ["an uncaught error", `${writeMany} throw new Error("boom");`, 1],
    ["an unhandled rejection", `${writeMany} Promise.reject(new Error("boom"));`, 1],
    ["logging in an exit listener", `process.on("exit", () => { ${writeMany} });`, 0],
    ...(mode.buffer
      ? [
          [
            "SIGKILL in the next turn",
            `${writeMany} setImmediate(() => process.kill(process.pid, "SIGKILL"));`,
            137,
          ],
        ]
      : [
          ["SIGTERM", `${writeMany} process.kill(process.pid, "SIGTERM");`, 143],
          ["SIGKILL", `${writeMany} process.kill(process.pid, "SIGKILL");`, 137],
        ]),
  ];
  test.concurrent.each(endings)("a slow pipe gets every line, with %s", async (_, source, code) => {
    const result = await shell(slowPipe, begin('destination: "stdout"') + source);
    expectAll(result.stdout);
    expect(result.code).toBe(code);
  });

  test("a slow pipe gets every line of a worker thread", async () => {
    const inner = withLog(`${begin('destination: "stdout"')} ${writeMany} process.exit();`);
    expectAll(
      (
        await shell(
          slowPipe,
          `new (require("node:worker_threads").Worker)(${JSON.stringify(inner)}, { eval: true });`,
        )
      ).stdout,
    );
  });

  const flood =
    'for (let n = 0; n < 200000; n++) log.notice("m"); setTimeout(() => process.exit(5), 5);';
  test("a closed pipe is reported once, and the program goes on", async () => {
    const { stdout, stderr, code } = await shell(
      'program | head -1; exit "${PIPESTATUS[0]}"',
      begin('destination: "stdout"') + flood,
    );
    expect([messages(stdout), messages(stderr), code]).toEqual([
      ["m"],
      [expect.stringContaining("EPIPE")],
      5,
    ]);
  });

  test("a closed stderr is reported to the other outputs", async () => {
    const file = join(tempFolder(), "other.log");
    const source =
      begin(`outputs: [{}, { destination: ${JSON.stringify(file)}, level: "warning" }]`) + flood;
    const { code } = await shell('program 2>&1 | head -1; exit "${PIPESTATUS[0]}"', source);
    expect([messages(readFileSync(file, "utf8")), code]).toEqual([
      [expect.stringContaining("EPIPE")],
      5,
    ]);
  });

  test.skipIf(!existsSync("/dev/full"))(
    "a full disk is reported once, and the program goes on",
    async () => {
      const { stderr, code } = await run(withLog(begin('destination: "/dev/full"') + flood));
      expect([messages(stderr), code]).toEqual([[expect.stringContaining("ENOSPC")], 5]);
    },
  );

  test("a file that has room again says how many lines it lost", async () => {
    const cwd = tempFolder();
    const source = `process.chdir(${JSON.stringify(cwd)}); process.on("SIGXFSZ", () => {}); ${begin('destination: "a.log"')}
      for (let n = 0; n < 1000; n++) log.notice("line %d", n);
      writer.flush(); setTimeout(() => { fs.copyFileSync("a.log", "full.log"); fs.truncateSync("a.log"); log.notice("after"); }, 10);`;
    const { stderr } = await shell("ulimit -f 4; program", source);
    const kept = lines(readFileSync(join(cwd, "full.log"), "utf8")).length;
    expect(messages(readFileSync(join(cwd, "a.log"), "utf8").trimStart())).toEqual([
      expect.stringContaining(`Lost ${1000 - kept} log lines`),
      "after",
    ]);
    expect(messages(stderr)).toEqual([expect.stringContaining("EFBIG")]);
  });

  test("four processes append to one file with no torn line", async () => {
    const file = join(tempFolder(), "new/folder/app.log");
    await Promise.all(
      [1, 2, 3, 4].map(() =>
        run(withLog(begin("") + writeMany), { env: { LOG_DESTINATION: file } }),
      ),
    );
    const got = messages(readFileSync(file, "utf8"));
    expect(got).toHaveLength(4 * COUNT);
    expect(got.findIndex((line) => line !== message(parseInt(line)))).toBe(-1);
  });

  test("renaming the file and calling reopen loses no line", async () => {
    const file = join(tempFolder(), "app.log");
    await run(
      withLog(`${begin("destination: process.env.FILE")}
      for (let n = 0; n < ${COUNT}; n++) {
        if (n === 2000) fs.renameSync(process.env.FILE, process.env.FILE + ".1");
        if (n === 3000) writer.reopen();
        log.notice("%s", (${message})(n));
      }`),
      { env: { FILE: file } },
    );
    const [before, after] = [`${file}.1`, file].map((path) => readFileSync(path, "utf8"));
    expectAll(before + after);
    expect(lines(after)).toHaveLength(2000);
  });

  test("a vanished folder is made again, after a gap if it cannot be at once", async () => {
    const folder = join(tempFolder(), "logs");
    const { stderr } = await run(
      withLog(`${begin('destination: process.env.DIR + "/a.log"')}
      const steps = [() => {}, () => { fs.rmSync(process.env.DIR, { recursive: true }); fs.writeFileSync(process.env.DIR, ""); }, () => fs.rmSync(process.env.DIR)];
      (async () => { for (const step of steps) { step(); log.notice("m"); await writer.flush(); await require("timers/promises").setTimeout(5); } })();`),
      { env: { DIR: folder } },
    );
    expect(messages(readFileSync(join(folder, "a.log"), "utf8"))).toEqual([
      expect.stringContaining("Lost 1 log line "),
      "m",
    ]);
    expect(messages(stderr)).toEqual([expect.stringContaining("Cannot open the log file")]);
  });

  test("a replacement of process.stderr.write sees the lines of its time", async () => {
    const { stdout, stderr } = await run(
      withLog(`${begin("")}
      log.error("before");
      const { write } = process.stderr;
      process.stderr.write = (text) => process.stdout.write(text);
      log.notice("during");
      process.stderr.write = write;
      log.notice("after");`),
    );
    expect(messages(stdout)).toEqual(["during"]);
    expect(stderr).toMatch(/^.*before.*\n.*after.*\n$/);
  });

  test("a replacement that writes on to a closed pipe does not end the program", async () => {
    const source = `${begin('destination: "stdout"')} process.stdout.write = process.stdout.write.bind(process.stdout); ${flood}`;
    expect((await shell('program | head -1; exit "${PIPESTATUS[0]}"', source)).code).toBe(5);
  });

  test.skipIf(!existsSync("/proc/self/fd"))(
    "starting and closing many times leaves nothing behind",
    async () => {
      const { stdout, stderr } = await run(
        withLog(`
      const { batch } = require("@emitlog/log/batch"), emitter = require("@emitlog/log/lib/emitter");
      const sink = new stream.Writable({ write: (_, __, done) => done() });
      const state = () => [fs.readdirSync("/proc/self/fd").length, process.eventNames().map((name) => process.listenerCount(name)),
        process.getActiveResourcesInfo(), Object.keys(emitter.__ee__), sink.listenerCount("error")];
      async function cycle() {
        ${begin("history: 5, outputs: [{ destination: process.env.FILE }, { destination: sink }, batch({ flush() {} })]")}
        log.notice("m");
        await writer.close();
        try { logNode({ outputs: [{ destination: process.env.FILE }, { format: "xml" }] }); } catch {}
      }
      (async () => { process.stdout; await cycle(); const first = state(); for (let n = 0; n < 200; n++) await cycle(); console.log(JSON.stringify([first, state()])); })();`),
        { env: { FILE: join(tempFolder(), "a.log") } },
      );
      const [first, last] = JSON.parse(stdout);
      expect([last, last.slice(3), stderr]).toEqual([first, [[], 0], ""]);
    },
  );
});

test("a buffer is written at once for an error", async () => {
  const { stderr } = await run(
    withLog(
      'logNode({ buffer: true }); log.notice("a"); log.error("b"); log.notice("c"); process.kill(process.pid, "SIGKILL");',
    ),
  );
  expect(stderr).toBe("i a\n× b\n");
});

test.each([false, true])(
  "split sends warnings and errors to stderr, in order with the rest (buffer: %s)",
  async (buffer) => {
    const source = `logNode({ buffer: ${buffer} }); log.notice("a"); log.warn("b"); log.notice("c");`;
    const env = { LOG_DESTINATION: " Split\r" };
    expect(await shell("program", source, env)).toMatchObject({
      stdout: "i a\ni c\n",
      stderr: "‼ b\n",
    });
    expect((await shell("program 2>&1", source, env)).stdout).toBe("i a\n‼ b\ni c\n");
  },
);

test("a descriptor is written to and left open", async () => {
  const { stdout } = await shell(
    "program 3>&1",
    'const writer = logNode({ destination: 3 }); log.error("m"); writer.close().then(() => fs.writeSync(3, "open"));',
  );
  expect(stdout).toBe("× m\nopen");
});

test("a path that cannot be opened is a clear error at start", async () => {
  const blocker = join(tempFolder(), "file");
  writeFileSync(blocker, "");
  const { stderr, code } = await run(withLog("logNode();"), {
    env: { LOG_DESTINATION: join(blocker, "a.log") },
  });
  expect(stderr).toContain(`Cannot open the log file ${join(blocker, "a.log")}: ENOTDIR`);
  expect(code).toBe(1);
});

test("a line that another process is still writing is not taken for a torn one", async () => {
  const file = join(tempFolder(), "app.log");
  await run(
    withLog(`const { FILE } = process.env, { readSync } = fs;
    fs.writeFileSync(FILE, "the first page, ");
    fs.readSync = (...args) => [readSync(...args), fs.appendFileSync(FILE, "and the second\\n")][0];
    logNode({ destination: FILE });
    log.error("m");`),
    { env: { FILE: file } },
  );
  expect(readFileSync(file, "utf8")).toBe("the first page, and the second\n× m\n");
});
