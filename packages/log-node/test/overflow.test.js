// `overflow: "drop"` with real readers: one that stalls, one that comes back, and one that never does.
import { execFileSync } from "node:child_process";
import { once } from "node:events";
import { closeSync, constants, openSync, readFileSync } from "node:fs";
import { Socket } from "node:net";
import { join } from "node:path";
import { text } from "node:stream/consumers";
import { setTimeout as sleep } from "node:timers/promises";
import { describe, expect, onTestFinished, test } from "vitest";
import {
  jsonLines,
  launch,
  lines,
  run,
  shell,
  tempFolder,
  withLog,
} from "../../../test-support/subprocess.js";

/** A child's stdout is a socket if Node.js made it, and a pipe if a shell or a container's runtime did. */
const KINDS = {
  socket: () => ({ stdout: "pipe", read: (child, how) => how(child.stdout) }),
  pipe() {
    const path = join(tempFolder(), "pipe");
    execFileSync("mkfifo", [path]);
    const fd = openSync(path, constants.O_RDONLY | constants.O_NONBLOCK);
    return {
      stdout: openSync(path, "w"),
      read: (_, how) => how(new Socket({ fd, writable: false })),
    };
  },
};

/** Reads about a megabyte a second. */
async function slowly(stream) {
  const chunks = [];
  for await (const chunk of stream) await sleep(chunks.push(chunk) && chunk.length / 1000);
  return Buffer.concat(chunks).toString();
}

/** Starts a program whose stdout nobody reads until `read()`. It calls `done()` when it has logged, and ends at `stop()`. */
async function startStalled(kind, options, source, { joinsStderr } = {}) {
  const { stdout, read } = KINDS[kind]();
  const program = withLog(`
    const writer = logNode({ format: "json", level: "debug", destination: "stdout", overflow: "drop", ${options} });
    const done = (value = true) => process.send(value), pad = "x".repeat(200);
    process.on("message", () => process.disconnect());
    ${source}`);
  const child = launch(
    "bash",
    ["-c", `exec "$0" -e "$1" ${joinsStderr ? "2>&1" : ""}`, process.execPath, program],
    {
      stdio: ["ignore", stdout, "pipe", "ipc"],
    },
  );
  // Node.js would start to read a socket at the child's exit.
  child.stdout?.on("readable", () => {});
  if (stdout !== "pipe") closeSync(stdout);
  onTestFinished(() => child.kill("SIGKILL"));
  const [stderr, exited] = [text(child.stderr), once(child, "exit")];
  const [message] = await once(child, "message");
  return {
    message,
    stderr,
    exited,
    read: (how = text) => read(child, how),
    stop: () => child.send("stop"),
  };
}

const FLOOD = 60_000;
const flood = `for (let n = 0; n < ${FLOOD}; n++) log[n % 1000 ? "info" : "error"]("m", { n, pad });`;
const countLost = (words) =>
  [...words.matchAll(/(?:lost|Lost) (\d+) /g)].reduce((sum, [, count]) => sum + Number(count), 0);

describe.each(["pipe", "socket"])("on a %s", (kind) => {
  test.each(["", "buffer: true"])(
    "errors outlive a flood, in order, with one exact count: %s",
    async (options) => {
      const { read, stop, stderr } = await startStalled(
        kind,
        options,
        `${flood} setImmediate(done);`,
      );
      const output = read();
      stop();
      const records = jsonLines(await output);
      const numbers = records.filter(({ msg }) => msg === "m").map(({ n }) => n);
      expect(numbers).toEqual(numbers.toSorted((first, second) => first - second));
      expect(numbers.filter((n) => n % 1000 === 0)).toHaveLength(FLOOD / 1000);
      const notices = records.filter(({ msg }) => msg !== "m");
      expect(notices).toMatchObject([{ level: "warning", ns: "emitlog" }]);
      expect(numbers.length + countLost(notices[0].msg)).toBe(FLOOD);
      expect(numbers.length).toBeGreaterThan(10_000);
      expect(await stderr).toBe("");
    },
  );

  test("a server answers every request, with console.log and stderr on the same pipe", async () => {
    const { message: port } = await startStalled(
      kind,
      "collect: true",
      `
      const server = require("node:http").createServer((request, response) => {
        for (let n = 0; n < 200; n++) log.info("m", { pad });
        process.stdout.write(pad + "\\n");
        console.error("handled");
        response.end("ok");
      }).listen(0, "127.0.0.1", () => done(server.address().port));`,
      { joinsStderr: true },
    );
    for (let count = 0; count < 300; count++)
      expect(await (await fetch(`http://127.0.0.1:${port}`)).text()).toBe("ok");
  });

  test("long lines and the stream's own lines do not tear each other", async () => {
    const { read, stop } = await startStalled(
      kind,
      "",
      `
      for (let n = 0; n < 20; n++) {
        log.info("m", { n, long: "ż".repeat(40_000) });
        console.log(JSON.stringify({ own: n, long: "y".repeat(40_000) }));
      }
      done();`,
    );
    const output = read();
    stop();
    const records = jsonLines(await output);
    for (const key of ["n", "own"])
      expect(records.filter((record) => key in record).map((record) => record[key])).toEqual([
        ...Array(20).keys(),
      ]);
  });

  test("a child that inherits the pipe does not make it block", async () => {
    const { message } = await startStalled(
      kind,
      "",
      `
      log.info("first");
      require("node:child_process").spawnSync(process.execPath, ["-e", ""], { stdio: "inherit" });
      ${flood} done("survived");`,
    );
    expect(message).toBe("survived");
  });

  test.each([
    ["a natural end", "process.disconnect()", 0],
    ["process.exit", "process.exit(3)", 3],
    ["close()", "writer.close().then(() => process.exit(4))", 4],
  ])(
    "%s does not wait for ever, leaves whole lines, and counts the rest",
    async (_, ending, code) => {
      const { read, exited, stderr } = await startStalled(
        kind,
        "",
        `${flood} process.send(true, () => ${ending});`,
      );
      expect((await exited)[0]).toBe(code);
      expect(jsonLines(await read()).length + countLost(await stderr)).toBe(FLOOD);
    },
  );

  test("a console.log behind our lines outlasts a reader's pause, at a natural end", async () => {
    const { stop, read } = await startStalled(kind, "", `${flood} console.log("own"); done();`);
    stop();
    await sleep(4500);
    expect(lines(await read())).toContain("own");
  });

  test("console.log does not block after such a child either", async () => {
    const { message } = await startStalled(
      kind,
      "",
      `console.log("first");
      require("node:child_process").execSync("true", { stdio: "inherit" });
      console.log("x".repeat(2e6)); done("survived");`,
    );
    expect(message).toBe("survived");
  });

  test.each([
    ["process.exit", "process.exit(1)"],
    ["a natural end", ""],
    ["close()", "writer.close()"],
    ["an exit listener", 'process.on("exit", () => log.error("late"))'],
    ["a long console.log", 'console.log("y".repeat(3e6)); log.error("late"); process.exit()'],
  ])("a slow reader gets the error, and one count: %s", async (_, ending) => {
    const { read } = await startStalled(
      kind,
      "",
      `process.send(true, () => { process.disconnect();
        for (let n = 0; n < 20_000; n++) log.info("m", { pad });
        log.error("worst"); ${ending} });`,
      { joinsStderr: true },
    );
    const output = await read(slowly);
    const records = jsonLines(output.replace(/^y+\n/m, ""));
    const errors = ["worst", ...(ending.includes("late") ? ["late"] : [])];
    expect(records.filter(({ level }) => level === "error").map(({ msg }) => msg)).toEqual(errors);
    const notices = records.filter(({ ns }) => ns === "emitlog");
    expect(notices).toHaveLength(1);
    expect(records.filter(({ msg }) => msg === "m").length + countLost(notices[0].msg)).toBe(
      20_000,
    );
  });

  test("a worker's lines are delivered or counted when its parent exits", async () => {
    const inner = `require("@emitlog/log-node/register"); const log = require("@emitlog/log"), pad = "x".repeat(200);
      for (let n = 0; n < 20_000; n++) log.info("m", { pad });
      log.error("worst"); require("node:worker_threads").parentPort.postMessage(1); setInterval(() => {}, 1000);`;
    const { read, stderr } = await startStalled(
      kind,
      "",
      `new (require("node:worker_threads").Worker)(${JSON.stringify(inner)}, { eval: true })
        .on("message", () => process.send(true, () => process.exit()));`,
    );
    const messages = jsonLines(await read(slowly)).map(({ msg }) => msg);
    expect(messages).toContain("worst");
    expect(messages.length + countLost(await stderr)).toBe(20_001);
  });

  test("while there is room, a line is stored before the call returns", async () => {
    const { read } = await startStalled(
      kind,
      "",
      `process.send(true, () => { log.info("m"); process.kill(process.pid, "SIGKILL"); });`,
    );
    expect(jsonLines(await read())).toMatchObject([{ msg: "m" }]);
  });
});

test.each([
  ["after the start", (start, print) => start + print, true],
  ["before the start", (start, print) => print + start, false],
])("a console.log of 2 MB %s costs a synchronous job no line", async (_, order, isWhole) => {
  const start =
    'logNode({ format: "json", level: "info", destination: "stdout", overflow: "drop" });';
  const file = join(tempFolder(), "out");
  const source = `const pad = "x".repeat(20); ${order(start, 'console.log("y".repeat(2e6));')} ${flood}`;
  const { stderr } = await shell(`program | cat > "$FILE"`, source, { FILE: file });
  const all = lines(readFileSync(file, "utf8"));
  expect([all.filter((line) => /^\{.*"msg":"m".*\}$/.test(line)).length, stderr]).toEqual([
    FLOOD,
    "",
  ]);
  expect(all.includes("y".repeat(2e6))).toBe(isWhole);
});

test.each([
  [40_000, false],
  [100_000, true],
])("%i lines behind such a console.log leave the reader room to pause", async (count, isOver) => {
  const source = `const pad = "x".repeat(20), { FILE } = process.env; console.log("y".repeat(2e6));
    logNode({ format: "json", level: "info", destination: "stdout", overflow: "drop" });
    for (let n = 0; n < ${count}; n++) log.info("m", { n, pad });
    fs.writeFileSync(FILE + ".logged", "");`;
  const reader = `until [ -e "$FILE.logged" ]; do sleep 0.02; done; cat`;
  const FILE = join(tempFolder(), "out");
  const { stderr } = await shell(`program | { ${reader}; } > "$FILE"`, source, { FILE });
  const output = readFileSync(FILE, "utf8");
  const lost = countLost(output + stderr);
  const written = lines(output).filter((line) => /^\{.*"msg":"m".*\}$/.test(line)).length;
  expect([written + lost, lost > 0]).toEqual([count, isOver]);
});

test("the rest of such a console.log is not mixed into the lines that still wait", async () => {
  const source = `const pad = "x".repeat(20); console.log("y".repeat(2e6));
    logNode({ format: "json", level: "info", destination: "stdout", overflow: "drop" }); ${flood}`;
  const READER = `const chunk = Buffer.alloc(65536), cell = new Int32Array(new SharedArrayBuffer(4));
    for (let size; (size = fs.readSync(0, chunk)); Atomics.wait(cell, 0, 0, 4)) fs.writeSync(1, chunk, 0, size);`;
  const env = { FILE: join(tempFolder(), "out"), NODE: process.execPath, READER };
  await shell('program | "$NODE" -e "$READER" > "$FILE"', source, env);
  const ours = lines(readFileSync(env.FILE, "utf8")).filter((line) => line.includes('"msg"'));
  expect(ours.length).toBeGreaterThan(0);
  expect(ours.filter((line) => !/^\{.*\}$/.test(line)).length).toBe(0);
});

test("the program's stream keeps its order, its backpressure and its errors", async () => {
  const source = `logNode({ destination: "stdout", overflow: "drop" });
    process.stdout.on("error", ({ code }) => console.error(code));
    stream.Readable.from((function* () { for (let n = 0; ; n++) yield n + "\\n"; })()).pipe(process.stdout);`;
  const { stdout, stderr } = await shell("program | { sleep 0.3; head -50000; }", source);
  expect([lines(stdout).map(Number), stderr]).toEqual([[...Array(50_000).keys()], "EPIPE\n"]);
});

test("LOG_OVERFLOW and an output's own option choose it too", async () => {
  for (const start of [
    'process.env.LOG_OVERFLOW = "drop"; logNode({ level: "info", destination: "stdout" })',
    'logNode({ level: "info", outputs: [{ destination: "stdout", overflow: "drop" }] })',
  ]) {
    const { message } = await startStalled(
      "pipe",
      "",
      `writer.close().then(() => { ${start}; ${flood} done(); });`,
    );
    expect(message).toBe(true);
  }
});

test("a bad value is named", async () => {
  const { stderr } = await run(withLog("logNode()"), { env: { LOG_OVERFLOW: "skip" } });
  expect(stderr).toMatch(/LOG_OVERFLOW.*"skip".*wait.*drop/);
});
