import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { describe, expect, test } from "vitest";
import { emitlog, jsonLines, lines, shell, tempFolder } from "../../test-support/subprocess.js";

const TIME = "2026-01-02T03:04:05.678Z";
const SHOWN = "2026-01-02 03:04:05.678";
const RECORD = { time: TIME, level: "warning", ns: "db", msg: "slow", ms: 812 };
const LINE = JSON.stringify(RECORD);

const show = async (input, ...args) => (await emitlog(args, input)).stdout;
const read = async (input) => jsonLines(await show(input, "--format", "json"));
const toLines = (...values) => values.map((value) => `${JSON.stringify(value)}\n`).join("");

/** Writes the files, and returns their paths. */
function save(files) {
  const folder = tempFolder();
  return Object.entries(files).map(([name, content]) => {
    writeFileSync(join(folder, name), content);
    return join(folder, name);
  });
}

describe.concurrent("what hosts put around a line", () => {
  test.for(
    Object.entries({
      "Docker's json-file": toLines({ log: `${LINE}\n`, stream: "stderr", time: TIME }),
      "Docker's parts": toLines(
        { log: LINE.slice(0, 20), stream: "stderr", time: TIME },
        { log: `${LINE.slice(20)}\n`, stream: "stderr", time: TIME },
      ),
      Kubernetes: `2026-01-02T03:04:05.679123456Z stdout F ${LINE}\n`,
      "Kubernetes' parts": `${TIME} stdout P ${LINE.slice(0, 9)}\n${TIME} stdout F ${LINE.slice(9)}\n`,
      "journalctl -o json": toLines({
        __REALTIME_TIMESTAMP: "1767323045679000",
        PRIORITY: "6",
        MESSAGE: LINE,
      }),
      "the journal's bytes": toLines({
        __REALTIME_TIMESTAMP: "1767323045679000",
        MESSAGE: [...Buffer.from(LINE)],
      }),
      "gcloud's array": JSON.stringify(
        [
          {
            insertId: "1",
            timestamp: TIME,
            severity: "WARNING",
            labels: { logger: "db" },
            jsonPayload: { message: "slow", ms: 812 },
          },
        ],
        null,
        2,
      ),
      "gcloud's text": JSON.stringify([{ timestamp: TIME, textPayload: LINE }], null, 2),
    }),
  )("%s", async ([, input]) => expect(await read(input)).toEqual([RECORD]));

  test.for([
    ["journalctl", "Jan 02 03:04:05 web-1 shop[812]:", LINE],
    ["PM2", "0|shop  | 2026-01-02T03:04:05:", LINE],
    ["PM2, with logfmt,", "0|shop  |", `time=${TIME} level=warning ns=db msg=slow ms=812`],
  ])("what %s puts before a record stays there, or becomes a field", async ([, prefix, line]) => {
    expect(await show(`${prefix} ${line}`)).toBe(`${prefix} ${SHOWN} WARNING db slow ms=812\n`);
    expect(await read(`${prefix} ${line}`)).toEqual([{ ...RECORD, prefix }]);
  });

  test("a wrapped line that is no record is shown as its program wrote it", async () => {
    expect(await show(toLines({ log: "Segmentation fault\n", stream: "stderr", time: TIME }))).toBe(
      "Segmentation fault\n",
    );
  });
});

describe.concurrent("other loggers", () => {
  test.for(
    Object.entries({
      winston: ['{"level":"warn","message":"slow"}', `${" ".repeat(23)} WARNING slow`],
      zap: [
        '{"level":"warn","ts":1767323045.678,"logger":"db","msg":"slow"}',
        `${SHOWN} WARNING db slow`,
      ],
      slog: [
        '{"time":"2026-01-02T04:04:05.678901+01:00","level":"WARN","msg":"slow"}',
        `${SHOWN} WARNING slow`,
      ],
      "renamed keys": [
        `{"@timestamp":"${TIME}","severity":"warning","message":"slow"}`,
        `${SHOWN} WARNING slow`,
      ],
      Python: [
        '{"asctime": "2026-01-02 03:04:05,678", "levelname": "WARNING", "message": "caf\\u00e9", "rate": NaN}',
        `${SHOWN} WARNING café rate=NaN`,
      ],
      "epoch seconds": [
        '{"time":1767323045,"level":"info","msg":"m"}',
        "2026-01-02 03:04:05.000 INFO    m",
      ],
      nanoseconds: ['{"ts":1767323045678000000,"level":"info","msg":"m"}', `${SHOWN} INFO    m`],
    }),
  )("%s", async ([, [input, expected]]) => expect(await show(input)).toBe(`${expected}\n`));

  test.for([
    ['{"status":200}', '{"status":200}'],
    [`{"time":"${TIME}","message":"m","status":200}`, `${SHOWN}         m status=200`],
    [`{"time":"${TIME}","msg":"m","level":3}`, `${SHOWN}         m level=3`],
    ['{"time":12,"level":"info","msg":"m"}', `${" ".repeat(23)} INFO    m time=12`],
    [`time=${TIME} level=info msg=m v=1.10 zip=01234`, `${SHOWN} INFO    m v=1.10 zip=01234`],
  ])("nothing is guessed in %s", async ([input, expected]) =>
    expect(await show(input)).toBe(`${expected}\n`),
  );
});

describe("ordinary files", () => {
  test.each(
    Object.entries({
      "CR line ends": `${LINE}\r${LINE}\r`,
      "an array on one line": JSON.stringify([RECORD, RECORD]),
      "an indented array": JSON.stringify([RECORD, RECORD], null, 2),
      "indented objects": `${JSON.stringify(RECORD, null, 2)}\n`.repeat(2),
    }),
  )("%s", async (_, input) => expect(await read(input)).toEqual([RECORD, RECORD]));

  test("a legacy code page is named once, and the records are still shown", async () => {
    const input = Buffer.from(toLines({ ...RECORD, msg: "café" }).repeat(5000), "latin1");
    const { stdout, stderr } = await emitlog([], input);
    expect([lines(stdout).length, lines(stderr)]).toEqual([
      5000,
      [expect.stringContaining("not UTF-8")],
    ]);
  });
});

describe("several files", () => {
  const at = (second, msg) =>
    toLines({ time: `2026-01-02T03:04:0${second}.000Z`, level: "info", msg });
  const withoutColumns = (text) => lines(text.replace(/2026\S+ \S+ INFO +/g, ""));

  test("a rotated set is read in order, with no names", async () => {
    const paths = save({
      "app.log": at(3, "d"),
      "app.log.2026-01-02T03-04-01.000Z.gz": gzipSync(at(1, "a")),
      "app.log.2026-01-02T03-04-03.000Z": at(2, "b") + at(3, "c"),
    });
    expect(withoutColumns(await show("", ...paths))).toEqual(["a", "b", "c", "d"]);
  });

  test("two services interleave, and other lines stay with the record before them", async () => {
    const paths = save({
      "api.log": `${at(1, "a")}trace\n${at(4, "d")}`,
      "worker.log": at(2, "b") + at(3, "c"),
    });
    expect(withoutColumns(await show("", ...paths))).toEqual([
      "api.log    | a",
      "api.log    | trace",
      "worker.log | b",
      "worker.log | c",
      "api.log    | d",
    ]);
    expect(await show("", "--format", "json", ...paths)).toBe(
      `${at(1, "a")}trace\n${at(2, "b")}${at(3, "c")}${at(4, "d")}`,
    );
  });

  test("memory does not grow with the files", async () => {
    const content = at(1, "m".repeat(500)).repeat(30_000) + at(2, "m".repeat(500)).repeat(30_000);
    const paths = save({ "a.log": content, "b.log": content });
    const command = `"$NODE" --max-old-space-size=24 "$COMMAND" "${paths.join('" "')}" | wc -l`;
    expect((await shell(command, "")).stdout.trim()).toBe("120000");
  });
});
