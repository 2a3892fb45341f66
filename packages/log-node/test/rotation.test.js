import log from "@emitlog/log";
import logNode from "@emitlog/log-node";
import * as fs from "node:fs";
import { join } from "node:path";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { lines, run, shell, tempFolder, withLog } from "../../../test-support/subprocess.js";
import { MODES, recordsOf } from "./modes.js";
import { start } from "./start.js";

const ROTATED = /^app\.log\.\d{4}-\d\d-\d\dT\d\d-\d\d-\d\d\.\d{3}Z$/;

/** A new folder for `app.log`. `read()` gives its files' texts, oldest first. */
function logFolder() {
  const folder = tempFolder();
  const path = join(folder, "app.log");
  const list = () => fs.readdirSync(folder).sort();
  const read = () =>
    [...list().filter((name) => ROTATED.test(name)), "app.log"].map((name) =>
      fs.readFileSync(join(folder, name), "utf8"),
    );
  const options = (rotate) => JSON.stringify({ destination: path, rotate });
  return { folder, path, list, read, options };
}

const numbered = (count, prefix = "notice é") =>
  Array.from({ length: count }, (_, n) => `${prefix} ${n}`);
const LOG = (count) => `for (let n = 0; n < ${count}; n++) log.notice("é %d", n);`;

describe.each(MODES)("$name", ({ runWith, format }) => {
  test.each([
    ["a natural exit", ""],
    ["process.exit", "process.exit()"],
    ["a crash", 'throw new Error("x")'],
  ])("files stay within the size, and hold every line in order after %s", async (_, end) => {
    const { read, options, list } = logFolder();
    await runWith(
      options({ size: "4K" }),
      `process.on("exit", () => log.notice("é 3000")); ${LOG(3000)} ${end}`,
    );
    const sizes = read().map((text) => Buffer.byteLength(text));
    expect(Math.max(...sizes)).toBeLessThanOrEqual(4096);
    expect(Math.min(...sizes.slice(0, -1))).toBeGreaterThan(4000);
    expect(list()).toHaveLength(sizes.length);
    expect(recordsOf(read().join(""))).toEqual(numbered(3001));
  });

  test("a kill loses nothing up to an error, whose lines stay in one file", async () => {
    const { read, options } = logFolder();
    await runWith(
      options({ size: 300 }),
      `${LOG(100)} log.error(new Error("x")); process.kill(process.pid, "SIGKILL")`,
    );
    expect(recordsOf(read().join(""))).toEqual([...numbered(100), "error Error: x"]);
    expect(read().at(-1)).toMatch(format === "text" ? /^× Error: x\n +at / : /^\{[^\n]*"stack"/);
  });

  test("several processes on one path lose and tear no line", async () => {
    const { read, options, list } = logFolder();
    const names = ["a", "b", "c", "d"];
    const results = await Promise.all(
      names.map((name) =>
        runWith(
          options({ size: "8K" }),
          `(async () => { for (let n = 0; n < 4000; n++) {
            log.notice("${name} %d", n);
            if (n % 20 === 0) await new Promise((resolve) => setTimeout(resolve));
          } })()`,
        ),
      ),
    );
    expect(results.map(({ stderr }) => stderr).join("")).toBe("");
    expect(list()).toHaveLength(read().length);
    expect(read().length).toBeGreaterThan(8);
    const records = recordsOf(read().join(""));
    expect(records).toHaveLength(16_000);
    for (const name of names)
      expect(records.filter((record) => record[7] === name)).toEqual(
        numbered(4000, `notice ${name}`),
      );
  });

  test("keep deletes the oldest, and only what rotation named", async () => {
    const { folder, read, options, list } = logFolder();
    const stamp = "2001-01-01T00-00-00.000Z";
    const others = [
      "app.log.1",
      "app.log.bak",
      `app.log.${stamp}.zip`,
      `api.log.${stamp}`,
      "app.log.2001-02-31T00-00-00.000Z.x",
      "app.log.2001",
    ];
    for (const name of [...others, `app.log.${stamp}`])
      fs.writeFileSync(join(folder, name), "old\n");
    await runWith(options({ size: "1K", keep: 2 }), LOG(1000));
    expect(list().filter((name) => !ROTATED.test(name))).toEqual([...others, "app.log"].sort());
    expect(read()).toHaveLength(3);
    const records = recordsOf(read().join(""));
    expect(records).toEqual(numbered(1000).slice(-records.length));
  });

  test("a file of an earlier day is rotated at the first line, and named after its last", async () => {
    const { path, read, options, list } = logFolder();
    fs.writeFileSync(path, "old\n");
    fs.utimesSync(path, new Date("2020-05-06T07:08:09Z"), new Date("2020-05-06T07:08:09Z"));
    await runWith(options({ every: "day" }), LOG(1));
    expect(list()).toEqual(["app.log", "app.log.2020-05-06T07-08-09.000Z"]);
    expect(read().map(recordsOf)).toEqual([["old"], numbered(1)]);
  });

  test("a rotation that fails is reported once, and logging goes on", async () => {
    // The name has no room for a time.
    const path = join(tempFolder(), "a".repeat(240));
    const { records } = await runWith(
      JSON.stringify({ destination: path, rotate: { size: 100 } }),
      `${LOG(50)} setTimeout(() => log.notice("é 50"), 1100)`,
    );
    expect(records).toEqual([expect.stringMatching(/Cannot rotate .*ENAMETOOLONG/)]);
    expect(recordsOf(fs.readFileSync(path, "utf8"))).toEqual(numbered(51));
  });
});

test.each([
  [
    "day",
    "Asia/Kolkata",
    ["2031-03-01T18:29:00Z", "2031-03-01T18:29:59.999Z"],
    ["2031-03-01T18:30:00Z", "2031-03-02T18:29:00Z"],
    ["2031-03-09T00:00:00Z"],
  ],
  [
    "hour",
    "Asia/Kolkata",
    ["2031-03-01T09:31:00Z", "2031-03-01T10:29:00Z"],
    ["2031-03-01T10:30:00Z"],
  ],
  // The night that clocks go back has 25 hours.
  [
    "day",
    "Europe/Berlin",
    ["2031-10-25T22:00:00Z", "2031-10-26T22:59:00Z"],
    ["2031-10-26T23:00:00Z"],
  ],
  [
    "hour",
    "Europe/Berlin",
    ["2031-10-26T00:30:00Z"],
    ["2031-10-26T01:30:00Z"],
    ["2031-10-26T02:30:00Z"],
  ],
])("every %s in %s starts a file with the local one", async (every, TZ, ...files) => {
  const { read, options } = logFolder();
  await run(
    withLog(`let now = Date.parse("${files[0][0]}"); Date.now = () => now;
      logNode(${options({ every })});
      for (const time of ${JSON.stringify(files.flat())}) { now = Date.parse(time); log.notice(time) }`),
    { env: { TZ } },
  );
  expect(read().map((text) => lines(text).map((line) => line.slice(2)))).toEqual(files);
});

test("an empty file is never rotated, and a line larger than the size gets a file of its own", () => {
  const { path, read } = logFolder();
  start({ destination: path, rotate: { size: 10 } });
  for (const text of ["a".repeat(20), "b", "c"]) log.notice(text);
  expect(read()).toEqual([`i ${"a".repeat(20)}\n`, "i b\ni c\n"]);
});

test("the new file has the old one's mode, and a link to it stays a link", () => {
  const { folder, path, read } = logFolder();
  fs.writeFileSync(path, "", { mode: 0o600 });
  fs.symlinkSync("app.log", join(folder, "link"));
  start({ destination: join(folder, "link"), rotate: { size: 4 } });
  for (const text of ["a", "b"]) log.notice(text);
  expect(read()).toEqual(["i a\n", "i b\n"]);
  expect(fs.statSync(path).mode & 0o777).toBe(0o600);
  expect(fs.readlinkSync(join(folder, "link"))).toBe("app.log");
});

test("another's lock puts rotation off, and a dead process's does not stop it", () => {
  const { folder, path, read, list } = logFolder();
  const lock = join(folder, ".app.log.rotating");
  fs.writeFileSync(lock, "");
  start({ destination: path, rotate: { size: 4 } });
  for (const text of ["a", "b"]) log.notice(text);
  fs.utimesSync(lock, 1, 1);
  log.notice("c");
  expect(read()).toEqual(["i a\ni b\n", "i c\n"]);
  expect(list()).toHaveLength(2);
});

test("a deleted folder is made again", () => {
  const { folder, path, read } = logFolder();
  vi.useFakeTimers({ toFake: ["Date"] });
  onTestFinished(() => vi.useRealTimers());
  const { reports } = start({ destination: path, rotate: { size: 4 } });
  log.notice("a");
  fs.rmSync(folder, { recursive: true });
  vi.advanceTimersByTime(1);
  for (const text of ["b", "c"]) log.notice(text);
  expect([read(), reports]).toEqual([["i b\n", "i c\n"], []]);
});

test("the writer's rotate is for the outputs that are files, and an output may have its own", () => {
  const [first, second] = [logFolder(), logFolder()];
  const outputs = [{}, { destination: first.path }, { destination: second.path, rotate: false }];
  const started = start({ rotate: { size: 4 }, outputs });
  for (const text of ["a", "b"]) log.notice(text);
  expect([started.lines, first.read(), second.read()]).toEqual([
    ["i a", "i b"],
    ["i a\n", "i b\n"],
    ["i a\ni b\n"],
  ]);
});

test("with no file it is a TypeError, or a warning if a variable chose the destination", async () => {
  expect(() => logNode({ rotate: { size: 1 }, destination: "stdout" })).toThrow(
    /^Invalid rotate option.*file/,
  );
  const { stderr } = await run(withLog("logNode({ rotate: { size: 1 } })"), {
    env: { LOG_DESTINATION: "stdout" },
  });
  expect(stderr).toMatch(/^‼ emitlog The rotate option is ignored/);
});

test.each([
  true,
  "10M",
  {},
  { keep: 5 },
  { size: 0 },
  { size: -1 },
  { size: "10X" },
  { size: "M" },
  { every: "fortnight" },
  { size: 1, keep: 0 },
  { size: 1, keep: 1.5 },
  { size: 1, maxFiles: 2 },
])("rotate: %j is a TypeError, and makes no file", (rotate) => {
  const { path, list } = logFolder();
  expect(() => logNode({ destination: path, rotate })).toThrow(
    expect.objectContaining({
      name: "TypeError",
      message: expect.stringMatching(/^Invalid rotate/),
    }),
  );
  expect(list()).toEqual([]);
});

test.each([864e5, -864e5])("a transform that shifts the time by %d ms rotates nothing", (shift) => {
  const { path, read } = logFolder();
  const transform = (record) => ({ ...record, time: record.time + shift });
  vi.setSystemTime(new Date().setMinutes(30));
  onTestFinished(() => vi.useRealTimers());
  start({ destination: path, rotate: { every: "hour", keep: 3 }, transform });
  for (let n = 0; n < 100; n++) log.notice("m");
  expect(read().map((text) => lines(text).length)).toEqual([100]);
});

test.each([
  ["a file", "program", "destination: process.env.FILE"],
  ["a buffered one", "program", "destination: process.env.FILE, buffer: true"],
  ["a rotating one", "program", 'destination: process.env.FILE, rotate: { size: "1M" }'],
  ["a redirected stream", 'program 2>> "$FILE"', ""],
])("in %s that ends in half a line, the next run starts a new one", async (_, command, options) => {
  const { path } = logFolder();
  fs.writeFileSync(path, "i hal");
  await shell(`${command}; ${command}`, `logNode({ ${options} }); log.notice("m")`, { FILE: path });
  expect(fs.readFileSync(path, "utf8")).toBe("i hal\ni m\ni m\n");
});

test("a relative link in a linked folder is rotated where it leads", () => {
  const { folder } = logFolder();
  for (const name of ["releases/1", "shared"])
    fs.mkdirSync(join(folder, name), { recursive: true });
  fs.symlinkSync("releases/1", join(folder, "current"));
  fs.symlinkSync("../../shared/app.log", join(folder, "releases/1/app.log"));
  start({ destination: join(folder, "current/app.log"), rotate: { size: 4 } });
  log.notice("a");
  log.notice("b");
  expect(fs.readdirSync(join(folder, "shared"))).toEqual([
    "app.log",
    expect.stringMatching(ROTATED),
  ]);
  expect(fs.readFileSync(join(folder, "current/app.log"), "utf8")).toBe("i b\n");
});

test.runIf(process.getuid() === 0)(
  "the new file and the archive keep the owner and the group",
  async () => {
    const { folder, path, list } = logFolder();
    fs.writeFileSync(path, "i a\n", { mode: 0o640 });
    fs.chownSync(path, 1234, 5678);
    const { writer } = start({ destination: path, rotate: { size: 4, compress: true } });
    log.notice("b");
    await writer.close();
    expect(list().map((name) => fs.statSync(join(folder, name)))).toMatchObject(
      Array(2).fill({ uid: 1234, gid: 5678, mode: 0o100640 }),
    );
  },
);
