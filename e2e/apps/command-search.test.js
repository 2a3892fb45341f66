// `--or`, `--related`, and what an empty answer says.
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, onTestFinished, test } from "vitest";
import {
  COMMAND,
  emitlog,
  jsonLines,
  launch,
  lines,
  tempFolder,
} from "../../test-support/subprocess.js";

const line = (n, fields) =>
  `${JSON.stringify({ time: new Date(Date.parse("2026-01-02T03:04:05.100Z") + n).toISOString(), level: "info", msg: "m", n, ...fields })}\n`;
const toLog = (records) => records.map((fields, n) => line(n, fields)).join("");

const LOG = toLog([
  { requestId: "r1", ns: "shop:db" },
  { requestId: "r2", ns: "shop:db" },
  { requestId: "r3", ns: "shop:db", user: { tenant: "a" } },
  { requestId: "r3", ns: "http", level: "error", ms: 30 },
  { requestId: "r2", ns: "http", ms: 20 },
  { requestId: "r1", ns: "http", level: "error", ms: 10 },
  { requestId: "r1", ns: "mail" },
  { requestId: null, level: "error" },
  { requestId: null },
]);

function save(content) {
  const file = join(tempFolder(), "app.log");
  writeFileSync(file, content);
  return file;
}

async function find(args, input) {
  const { stdout, stderr } = await emitlog(["--format=json", ...args], input);
  return [jsonLines(stdout).map(({ n }) => n), stderr];
}

test.each([
  ["-w requestId=r1 --or requestId=r3 -w ns=http", [3, 5]],
  ["-w ns=http -w requestId=r2 --or ms>25 --or nothing=1", [3, 4]],
  ["-l error --related requestId", [0, 2, 3, 5, 6, 7]],
  ["-w ms=20 --related requestId,ns", [1, 3, 4, 5]],
  ["-w ms=10 --related requestId --tail 2", [5, 6]],
])("%s finds the same in a file and in a pipe", async (flags, expected) => {
  const args = flags.split(" ");
  expect([(await find(args, LOG))[0], (await find([...args, save(LOG)]))[0]]).toEqual([
    expected,
    expected,
  ]);
});

test.each([
  ["--or", "a=1"],
  ["--or", "a", "-w", "a=1"],
  ["--by", "a=1"],
  ["--by", "a", "--follow"],
  ["--related", ""],
])("%s %j is refused", async (...args) =>
  expect(await emitlog(args, LOG)).toMatchObject({
    code: 2,
    stderr: expect.stringContaining(args[0]),
  }),
);

describe("--related", () => {
  const far = (requestId) =>
    toLog([
      { requestId },
      ...Array.from({ length: 51_000 }, (_, n) => ({ requestId: n })),
      { requestId: "r", level: "error" },
    ]);
  const args = ["-l", "error", "--related", "requestId"];

  test("reaches any way back in a file, and says when a pipe's window was too small", async () => {
    expect(await find([...args, save(far("r"))])).toEqual([[0, 51_001], ""]);
    expect(await find(args, far("r"))).toEqual([[51_001], expect.stringContaining("too small")]);
    expect(await find(args, far("other"))).toEqual([[51_001], ""]);
  });

  test("shows what it finds while a pipe is still open", async () => {
    const child = launch(process.execPath, [COMMAND, "--format=json", ...args]);
    onTestFinished(() => child.kill());
    let output = "";
    child.stdout.on("data", (text) => (output += text));
    const numbers = () => jsonLines(output).map(({ n }) => n);
    child.stdin.write(
      toLog([{ requestId: "a" }, { requestId: "b" }, { requestId: "a", level: "error" }]),
    );
    await expect.poll(numbers).toEqual([0, 2]);
    child.stdin.write(line(3, { requestId: "a" }));
    await expect.poll(numbers).toEqual([0, 2, 3]);
  });
});

describe.concurrent("an empty answer", () => {
  test.for([
    ["-w ns=shop", /--where ns=shop drops all 9 records\. Near it: ns=shop:db$/],
    ["-w ns=HTPP", /Near it: ns=http$/],
    ["-w ms>=50", /Their highest ms is 30$/],
    [
      "-l error -w ns=mail",
      /--level error drops the one record left by --where ns=mail\. Their highest level is info$/,
    ],
    ["-w tenant=a", /No record has the key "tenant"\. Near it: user\.tenant\n/],
    [
      "--since 2026-01-03",
      /--since 2026-01-03 drops all 9 .* last of them is at 2026-01-02 03:04:05\.108$/,
    ],
    [
      "--since 2026-01-02T03:04:05Z --until 2026-01-02T03:04:05Z",
      /--until .* at 2026-01-02 03:04:05\.100\. .*same second/,
    ],
    ["-g zebra --summary", /--grep zebra drops all 9 records$/],
  ])("to %s says why", async ([flags, expected]) => {
    const { stderr, code } = await emitlog(flags.split(" "), LOG);
    expect([stderr.trim(), code]).toEqual([expect.stringMatching(expected), 0]);
  });

  test("counts the lines that a search passes over, and finds a rare near value", async () => {
    const input = toLog(
      Array.from({ length: 5000 }, (_, n) => ({ ns: n === 4321 ? "shop:db" : "http" })),
    );
    expect(lines((await emitlog(["-w", "ns=shop"], input)).stderr)).toEqual([
      expect.stringMatching(/all 5,000 records\. Near it: ns=shop:db$/),
    ]);
  });

  test.for([["-w ns=http"], ["--level none"], ["--tail 0"]])(
    "is not what %s gives",
    async ([flags]) => expect((await emitlog(flags.split(" "), LOG)).stderr).toBe(""),
  );
});
