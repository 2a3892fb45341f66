import log from "@emitlog/log";
import logLambda from "@emitlog/log-aws-lambda";
import logNode from "@emitlog/log-node";
import fc from "fast-check";
import { once } from "node:events";
import { appendFileSync, renameSync, truncateSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { gzipSync } from "node:zlib";
import { describe, expect, onTestFinished, test } from "vitest";
import { memory } from "../../packages/log-node/test/start.js";
import {
  COMMAND,
  emitlog,
  jsonLines,
  launch,
  lines,
  shell,
  tempFolder,
} from "../../test-support/subprocess.js";

const TIME = "2026-01-02T03:04:05.678Z";
const SHOWN = "2026-01-02 03:04:05.678";
const line = (msg, more) => `${JSON.stringify({ time: TIME, level: "info", msg, ...more })}\n`;
const show = async (input, ...args) => (await emitlog(args, input)).stdout;

function fileWith(content, name = "app.log") {
  const file = join(tempFolder(), name);
  writeFileSync(file, content);
  return file;
}

/** Starts the command. `shown()` is what it has printed so far, without times and levels. */
function watch(args) {
  const child = launch(process.execPath, [COMMAND, ...args]);
  onTestFinished(() => child.kill("SIGKILL"));
  let output = "";
  child.stdout.on("data", (text) => (output += text));
  return { child, shown: () => lines(output).map((text) => text.split(" ").at(-1)) };
}

describe("reading back", () => {
  const text = fc.string({ unit: "binary", maxLength: 8 });
  const key = fc.constantFrom(
    ..."a b user status level name host url time message service".split(" "),
  );
  const { value } = fc.letrec((tie) => ({
    value: fc.oneof(
      { maxDepth: 2 },
      fc.oneof(text, fc.integer(), fc.boolean(), fc.constantFrom(null, 1.5, "7", "true", "{}")),
      fc.array(tie("value"), { maxLength: 3 }),
      fc.dictionary(key, tie("value"), { maxKeys: 3 }),
    ),
  }));
  class Declined extends Error {}
  const calls = fc.sample(
    fc.record({
      level: fc.constantFrom("error", "warning", "notice", "info", "debug"),
      logger: fc.constantFrom(
        log,
        log.get("a"),
        log.get("a:b").with({ trace_id: "t", span_id: "s", trace_flags: "01" }),
      ),
      message: text,
      fields: fc.oneof(
        fc.dictionary(key, value),
        fc.constant({ method: "GET", path: "/", status: 200, durationMs: 0.123 }),
      ),
      errors: fc.constantFrom(
        [],
        [new TypeError("bad", { cause: new Error("c") })],
        [Object.assign(new Declined("no"), { kind: 1 })],
      ),
    }),
    300,
  );

  test.each(["json", "lambda", "pino", "gcp", "ecs", "datadog", "logfmt"])(
    "generated records come back from %s",
    async (name) => {
      const [json, other] = [memory(), memory()];
      const logAll = async (start, format, destination) => {
        const writer = start({ level: "debug", caller: true, outputs: [{ format, destination }] });
        for (const { level, logger, message, fields, errors } of calls)
          logger[level]("m%s", message, fields, ...errors);
        await writer.close();
      };
      const before = Date.now();
      await logAll(logNode, "json", json);
      await logAll(
        name === "lambda" ? logLambda : logNode,
        name === "lambda" ? "json" : name,
        other,
      );
      const comparable = ({ time, ...record }) => ({
        ...record,
        isOnTime: Date.parse(time) >= before && Date.parse(time) <= Date.now(),
        ...(name === "pino" && {
          pid: 0,
          hostname: 0,
          level: record.level.replace("notice", "info"),
          // pino has one key for both.
          ...(!record.ns &&
            typeof record.name === "string" && { ns: record.name || undefined, name: undefined }),
        }),
      });
      const read = jsonLines(await show(other.lines.join("\n"), "--format", "json"));
      expect(read.map(comparable)).toEqual(json.lines.map((text) => comparable(JSON.parse(text))));
    },
  );
});

test("a record is readable text in local time, and other lines pass through in order", async () => {
  const err = {
    name: "TypeError",
    message: "bad",
    stack: "TypeError: bad\n    at f (a.js:1:1)",
    code: "E",
  };
  const input = `first\tline\n${line("failed", { level: "error", ns: "db", a: "x y", b: { c: 1 }, err })}\n{"no":"record"}\n{torn\n`;
  expect((await emitlog([], input, { TZ: "Asia/Kolkata" })).stdout).toBe(`first\tline
2026-01-02 08:34:05.678 ERROR   db failed a="x y" b={"c":1}
    TypeError: bad
      at f (a.js:1:1)
      code: 'E'

{"no":"record"}
{torn
`);
  expect(await show(line("m", { b: { c: 1 } }), "--format", "pretty")).toBe(
    `${SHOWN} INFO    m\n    b:\n      c: 1\n`,
  );
  expect(await show(line("m"), "--color")).toContain("\x1b[39mINFO");
});

describe("filters", () => {
  const ago = (minutes) => new Date(Date.now() - minutes * 60_000).toISOString();
  const input = () =>
    line("a", { level: "debug", ns: "db:pool", user: { id: 7 }, time: ago(30) }) +
    line("b", { level: "info", ns: "http", "user.id": 7, ok: true, time: ago(5) }) +
    line("c", { level: "error", err: { message: "c", code: "E" } }) +
    line("d", { level: 30, time: 0.5e12 });

  test.each([
    ["", "abcd"],
    ["--level notice", "cd"],
    ["-l WARN", "c"],
    ["--debug db", "acd"],
    ["--level error --debug *,-db:pool", "bcd"],
    ["--where user.id=7", "ab"],
    ["--where user.id=7 -w ok=true", "b"],
    ["--where err.code=E", "c"],
    ["--where ns=http", "b"],
    ["--since 10m", "b"],
    ["--since 1h --until 10m", "a"],
    ["--since 2026-01-02 --until 2026-01-02T04:05+01:00", "c"],
  ])("%j shows %s", async (flags, expected) => {
    const output = await show(input(), "--format", "json", ...flags.split(" ").filter(Boolean));
    expect(
      jsonLines(output)
        .map(({ msg }) => msg)
        .join(""),
    ).toBe(expected);
  });
});

test.each([
  [["--levle", "x"], 2, "Unknown option '--levle'"],
  [["--level"], 2, "argument missing"],
  [["--level", "loud"], 2, 'Invalid --level "loud": expected one of error'],
  [["--debug", "a=b"], 2, "Invalid --debug"],
  [["--where", "a"], 2, "expected a key, one of"],
  [["--since", "2026-02-30"], 2, "Invalid --since"],
  [["--until", "10"], 2, "Invalid --until"],
  [["--format", "xml"], 2, "Invalid --format"],
  [["missing.log"], 1, "Cannot read missing.log: no such file"],
  [["--follow", "missing.log"], 1, "Cannot read missing.log: no such file"],
  [["."], 1, "Cannot read .: illegal operation on a directory"],
])("%j gets one clear line", async (args, code, message) => {
  const result = await emitlog(args);
  expect([result.code, result.stdout, lines(result.stderr)]).toEqual([
    code,
    "",
    [expect.stringContaining(message)],
  ]);
});

test("--help has examples", async () => {
  expect(await show("", "--help")).toContain("node app.js 2>&1 | emitlog");
});

describe("files as people have them", () => {
  const clean = (line("é😀") + "other\n").repeat(3000);
  const expected = `${SHOWN} INFO    é😀\nother\n`.repeat(3000);
  const utf16 = (text) => Buffer.from(text, "utf16le");

  test.each(
    Object.entries({
      "a BOM": `\ufeff${clean}`,
      "a BOM on each line": clean.replace(/^(?=.)/gm, "\ufeff"),
      CRLF: clean.replaceAll("\n", "\r\n"),
      "no last line break": clean.trim(),
      PowerShell: utf16(`\ufeff${clean.replaceAll("\n", "\r\n")}`),
      "UTF-16 with no BOM": utf16(clean),
      "big-endian UTF-16": utf16(`\ufeff${clean}`).swap16(),
      gzip: gzipSync(clean),
      "gzipped UTF-16": gzipSync(utf16(`\ufeff${clean}`)),
    }),
  )("%s", async (_, content) => {
    expect([await show("", fileWith(content)), await show(content)]).toEqual([expected, expected]);
  });

  test.each([
    "web-1  | ",
    `web-1  | ${TIME} `,
    "2026-01-02T03:04:05.678901234Z ",
    "[pod/web-1/app] ",
  ])("the prefix %j is kept", async (prefix) => {
    expect(await show(prefix + line("m"))).toBe(`${prefix}${SHOWN} INFO    m\n`);
  });

  test("files are read in turn, and a bad one costs no other", async () => {
    const torn = fileWith(gzipSync(clean).subarray(0, 20), "torn.gz");
    expect(await emitlog([fileWith("a\n"), torn, fileWith("b\n")])).toMatchObject({
      stdout: "a\nb\n",
      stderr: `emitlog: Cannot read ${torn}: unexpected end of file\n`,
      code: 1,
    });
  });

  test("big whole numbers keep their digits", async () => {
    const fields =
      '"id":12345678901234567890,"s":"12345678901234567890","a":[-9007199254740993,0.12345678901234568]';
    const input = line("m").replace("}", `,${fields}}`);
    expect(await show(input, "--format", "json", "--where", "id=12345678901234567890")).toBe(input);
    expect(await show(await show(input, "--format", "logfmt"), "--format", "json")).toBe(input);
    expect(await show(input)).toContain("id=12345678901234567890 ");
  });
});

describe("an untrusted log", () => {
  test.each(["text", "pretty"])(
    "cannot forge a line of %s, or drive the terminal",
    async (format) => {
      const evil = `\n${SHOWN} ERROR   forged\r\x1b]0;title\x07\x1b[2J\x9b2J\u202e\x1b\x1b[0m[31m`;
      const err = {
        name: evil,
        message: evil,
        stack: evil,
        [evil]: { [evil]: evil },
        cause: { message: evil, stack: evil },
      };
      const input = `${line(evil, { ns: evil, [evil]: evil, a: [evil], err })}raw${evil}\n`;
      const output = await show(input, "--format", format);
      expect(output).not.toMatch(/[\0-\x09\x0b-\x1f\x7f-\x9f\u202e]/);
      expect(lines(output).filter((text) => !/^( |raw$)/.test(text))).toEqual([
        expect.stringContaining("INFO"),
      ]);
    },
  );

  test("a huge line is cut with a notice, and a deep one passes through", async () => {
    const deep = line("m").replace("}", `,"a":${"[".repeat(1e5)}${"]".repeat(1e5)}}`);
    const [cut, nested, next] = (await show(`${"x".repeat(5e6)}\n${deep}next\n`)).split("\n");
    expect([cut, next]).toEqual([
      `${"x".repeat(1000)} [Truncated: the line has 5000000 characters]`,
      "next",
    ]);
    // Node.js 26 can show it as a record. Before that, the line stands as it came.
    expect([deep.trim(), `2026-01-02 03:04:05.678 INFO    m a=${/\[+\]+/.exec(deep)}`]).toContain(
      nested,
    );
  });

  test("memory does not grow with the input, even before a slow reader", async () => {
    const command = `yes '${line("m".repeat(500)).trim()}' | head -n 120000 | "$NODE" --max-old-space-size=24 "$COMMAND" | { sleep 1; wc -l; }`;
    expect((await shell(command, "")).stdout.trim()).toBe("120000");
  });
});

describe("in a pipe", () => {
  test("head ends it quietly", async () => {
    const command = `yes | "$NODE" "$COMMAND" | head -n 1; echo "\${PIPESTATUS[1]}"`;
    expect(await shell(command, "")).toMatchObject({ stdout: "y\n0\n", stderr: "" });
  });

  test("each line shows as it arrives, and Ctrl-C waits for the last ones", async () => {
    const { child, shown } = watch([]);
    child.stdin.write(line("first"));
    await expect.poll(shown).toEqual(["first"]);
    child.kill("SIGINT");
    await sleep(100);
    child.stdin.end(line("last"));
    expect([(await once(child, "close"))[0], shown()]).toEqual([0, ["first", "last"]]);
  });

  test("a later Ctrl-C ends it", async () => {
    const { child, shown } = watch([]);
    child.stdin.write(line("first"));
    await expect.poll(shown).toEqual(["first"]);
    await expect.poll(() => (child.kill("SIGINT"), child.exitCode)).toBe(130);
  });
});

test("--follow goes on across a half line, a rename and a truncation", async () => {
  const file = fileWith(line("a"));
  const { shown } = watch(["--follow", file]);
  const expectShown = (letters) => expect.poll(() => shown().join("")).toBe(letters);
  appendFileSync(file, line("b").slice(0, 9));
  await expectShown("a");
  appendFileSync(file, line("b").slice(9));
  renameSync(file, `${file}.1`);
  await expectShown("ab");
  appendFileSync(`${file}.1`, line("c"));
  writeFileSync(file, line("d") + line("e"));
  await expectShown("abcde");
  truncateSync(file);
  appendFileSync(file, line("f"));
  await expectShown("abcdef");
});
