import log from "@emitlog/log";
import logNode from "@emitlog/log-node";
import fc from "fast-check";
import { once } from "node:events";
import * as fs from "node:fs";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { gunzipSync, gzipSync } from "node:zlib";
import { expect, test } from "vitest";
import {
  collect,
  launch,
  lines,
  run,
  shell,
  tempFolder,
  withLog,
} from "../../../test-support/subprocess.js";
import { start } from "./start.js";

const ARCHIVE = /^app\.log\.[\dT.-]+Z\.gz$/;

function logFolder() {
  const folder = tempFolder();
  const path = join(folder, "app.log");
  const list = () =>
    fs
      .readdirSync(folder)
      .filter((name) => name[0] !== ".")
      .sort();
  function readFile(name) {
    const bytes = fs.readFileSync(join(folder, name));
    return lines(String(name.endsWith(".gz") ? gunzipSync(bytes) : bytes));
  }
  /** Every line on the disk, oldest first. A file that has an archive already is not read twice. */
  const read = () =>
    [...list().slice(1), "app.log"]
      .filter((name) => !name.endsWith(".part"))
      .filter((name, _, all) => !name.endsWith(".gz") || !all.includes(name.slice(0, -3)))
      .flatMap(readFile);
  const program = (source) =>
    withLog(
      `const writer = logNode({ destination: ${JSON.stringify(path)}, rotate: { size: "40K", compress: true } }); ${source}`,
    );
  const expectAllArchived = () =>
    expect(list().filter((name) => !ARCHIVE.test(name))).toEqual(["app.log"]);
  return { folder, path, list, read, program, expectAllArchived };
}

const numbered = (count, prefix = "") => Array.from({ length: count }, (_, n) => `i ${prefix}${n}`);
const nameAt = (daysAgo) =>
  `app.log.${new Date(Date.now() - daysAgo * 864e5).toISOString().replaceAll(":", "-")}`;

test.each([
  ["close()", "writer.close().then(() => process.exit())"],
  ["a natural exit", ""],
])("after %s, each rotated file is an archive", async (_, end) => {
  const { list, read, program, expectAllArchived } = logFolder();
  const result = await run(program(`for (let n = 0; n < 20000; n++) log.notice("%d", n); ${end}`));
  expect([result.stderr, list().length]).toEqual(["", 4]);
  expectAllArchived();
  expect(read()).toEqual(numbered(20_000));
});

test("a process that is killed at random moments, and started again, has each line exactly once", async () => {
  const { folder, read, program, expectAllArchived } = logFolder();
  const logged = [];
  for (const [round, delay] of fc.sample(fc.integer({ min: 20, max: 450 }), 10).entries()) {
    // A dead process's lock would put rotation off for ten seconds.
    fs.rmSync(join(folder, ".app.log.rotating"), { force: true });
    const source = `let n = 0; setInterval(() => {
      for (const end = n + 200; n < end; n++) log.notice("${round}:%d", n);
      fs.writeSync(1, n + "\\n");
    }, 1)`;
    const child = launch(process.execPath, ["-e", program(source)]);
    const ended = collect(child);
    await once(child.stdout, "data");
    await sleep(delay);
    child.kill("SIGKILL");
    const confirmed = Number(lines((await ended).stdout).at(-1));
    const count = read().filter((line) => line.startsWith(`i ${round}:`)).length;
    expect(count).toBeGreaterThanOrEqual(confirmed);
    logged.push(numbered(count, `${round}:`));
  }
  await run(program("writer.close()"));
  expectAllArchived();
  expect(read().join()).toBe(logged.flat().join());
});

test("several processes, which are paused at times, have each line exactly once", async () => {
  const { list, read, program, expectAllArchived } = logFolder();
  const children = ["a", "b", "c"].map((name) => {
    const source = `let n = 0, isDone = false;
      process.stdin.on("end", () => (isDone = true)).resume();
      (function burst() {
        for (const end = n + 300; n < end; n++) log.notice("${name}%d", n);
        if (isDone) fs.writeSync(1, String(n));
        else setTimeout(burst);
      })();`;
    return launch(process.execPath, ["-e", program(source)]);
  });
  const results = Promise.all(children.map(collect));
  await expect.poll(() => list().length).toBeGreaterThan(2);
  for (const child of children) {
    child.kill("SIGSTOP");
    await sleep(500);
    child.kill("SIGCONT");
  }
  for (const child of children) child.stdin.end();
  const logged = (await results).flatMap(({ stdout }, index) =>
    numbered(Number(stdout), "abc"[index]),
  );
  await run(program("writer.close()"));
  expectAllArchived();
  expect(read().sort().join()).toBe(logged.sort().join());
});

test("on a full disk the file stays, and the next start finishes the work", async () => {
  const { folder, list, read, program, expectAllArchived } = logFolder();
  const old = fc.sample(fc.uuid(), 2000);
  fs.writeFileSync(join(folder, nameAt(1)), `${old.join("\n")}\n`);
  const { stderr } = await shell(
    "trap '' XFSZ; ulimit -f 8; program",
    program("").replace(/^.*\n/, ""),
  );
  expect([lines(stderr), list().length]).toEqual([
    [expect.stringMatching(/Cannot compress.*EFBIG/)],
    2,
  ]);
  await run(program(""));
  expectAllArchived();
  expect(read()).toEqual(old);
});

test.each([{ maxAge: "14d" }, { keep: 2, compress: true }])(
  "%j counts archives too, and touches no file that is not ours",
  async (rotate) => {
    const { folder, path, list } = logFolder();
    const [young, recent] = [nameAt(1), nameAt(13)];
    const others = [
      "app.log.1.gz",
      `${nameAt(30)}.bak`,
      `${nameAt(30)}.gz.sig`,
      `my-${nameAt(30)}`,
    ];
    const ours = [young, `${recent}.gz`, nameAt(15), `${nameAt(20)}.gz`];
    for (const name of [...ours, ...others]) fs.writeFileSync(join(folder, name), gzipSync(""));
    await start({ destination: path, rotate: { size: "1M", ...rotate } }).writer.close();
    const kept = ["app.log", rotate.compress ? `${young}.gz` : young, `${recent}.gz`];
    expect(list()).toEqual([...kept, ...others].sort());
  },
);

test("keep holds while files are compressed", async () => {
  const { path, read, expectAllArchived } = logFolder();
  const { writer } = start({ destination: path, rotate: { size: 4, keep: 2, compress: true } });
  for (let n = 0; n < 10; n++) log.notice("%d", n);
  await writer.close();
  expectAllArchived();
  expect(read()).toEqual(numbered(10).slice(-3));
});

test.each([14, "soon", "0d"])("maxAge: %j is a TypeError", (maxAge) => {
  expect(() => logNode({ destination: logFolder().path, rotate: { size: 1, maxAge } })).toThrow(
    /^Invalid rotate.maxAge option.*"14d"/,
  );
});

test("a line is not lost to a file that was archived while its process was held up", async () => {
  const { list, read, program } = logFolder();
  // It stops between its look at the path and its write, until standard input ends.
  const source = `const { writeSync } = fs;
    fs.writeSync = (...args) => {
      fs.writeSync = writeSync;
      writeSync(1, "held");
      fs.readFileSync(0);
      return writeSync(...args);
    };
    log.notice("late");`;
  const child = launch(process.execPath, ["-e", program(source)]);
  const ended = collect(child);
  await once(child.stdout, "data");
  await run(program('for (let n = 0; n < 7000; n++) log.notice("%d", n)'));
  expect(list()).toEqual(["app.log", expect.stringMatching(ARCHIVE)]);
  child.stdin.end();
  await ended;
  expect(read()).toEqual([...numbered(7000), "i late"]);
});
