// No output can hang or kill the program.
import { describe, expect, test } from "vitest";
import { lines, run, withLog } from "../../../test-support/subprocess.js";
import { MODES, recordsOf } from "./modes.js";

const PRINT = "fs.writeSync(1, /first|again/.exec(text)[0] + '\\n')";
const AGAIN = 'log.notice("again")';
const batchWith = (options, wait) =>
  `outputs: [require("@emitlog/log/batch").batch({ ${options} async flush(records) {
    for (const { message: text } of records) ${PRINT}; await ${wait}; ${AGAIN} } })]`;
const writable = (body) =>
  `destination: new stream.Writable({ write(text, _, done) { ${PRINT}; ${body} } })`;

describe.each(MODES)("$name", ({ runWith }) => {
  test.each([
    ["a batch, after a turn", batchWith("", "new Promise(setImmediate)")],
    ["a batch of one", batchWith("maxRecords: 1,", "null")],
    [
      "an async function",
      `outputs: [async ({ message: text }) => { ${PRINT}; await 0; ${AGAIN} }]`,
    ],
    [
      "a function, from a timer",
      `outputs: [({ message: text }) => { ${PRINT}; setTimeout(() => ${AGAIN}) }]`,
    ],
    ["a bare destination", `destination: { write(text) { ${PRINT}; ${AGAIN} } }`],
    ["an async one", `destination: { async write(text) { ${PRINT}; await 0; ${AGAIN} } }`],
    ["a stream, before its callback", writable(`setTimeout(() => { ${AGAIN}; done() })`)],
    ["a stream, after its callback", writable(`setTimeout(() => { done(); ${AGAIN} })`)],
  ])("%s that logs gets that line once, and the process ends", async (_, options) => {
    const { stdout, stderr, code } = await runWith(
      `{ ${options} }`,
      `log.notice("first"); setTimeout(() => writer.flush(), 30); setTimeout(() => writer.flush(), 60);`,
    );
    expect([lines(stdout), code]).toEqual([["first", "again"], 0]);
    expect(lines(stderr)).toEqual([expect.stringContaining("Dropped a line")]);
  });

  test("a destination that rejects is reported, and its lines are counted", async () => {
    const { records, code } = await runWith(
      '{ destination: { write: async () => { throw new Error("down") } } }',
      'log.notice("a"); log.notice("b");',
    );
    expect([records, code]).toEqual([
      [expect.stringContaining("down"), expect.stringContaining("Lost 2 log lines")],
      0,
    ]);
  });
});

test("a batch that logs each delivery lets the process end by itself", async () => {
  const { stdout, code } = await run(
    withLog(`logNode({ ${batchWith("", "new Promise(setImmediate)")} }); log.notice("first")`),
  );
  expect([lines(stdout)[0], code]).toEqual(["first", 0]);
});

test.each([
  ["a transform", 'logNode({ transform: async () => { throw new Error("no") } })'],
  [
    "a replaced write",
    'process.stdout.write = async () => { throw new Error("no") }; logNode({ destination: "stdout" })',
  ],
])("%s that rejects is reported", async (_, start) => {
  const { stderr, code } = await run(withLog(`${start}; log.notice("m")`));
  expect([recordsOf(stderr)[0], code]).toEqual([expect.stringMatching(/^warning emitlog/), 0]);
});

describe.each(MODES)("$name", ({ runWith }) => {
  const EXITS =
    '({ level }) => { if (level === "error") { log.notice("leaving"); process.exit(3) } }';

  test.each([`[${EXITS}, {}]`, `[{}, ${EXITS}]`])(
    "after an output's process.exit, the others and the exit listeners lose nothing: %s",
    async (outputs) => {
      const { records, code } = await runWith(
        `{ collect: true, outputs: ${outputs} }`,
        `process.on("exit", () => { log.notice("bye"); console.log("collected") }); console.error("fatal");`,
      );
      expect([records, code]).toEqual([
        ["error console fatal", "notice leaving", "notice bye", "notice console collected"],
        3,
      ]);
    },
  );

  test("an output that exits at every line keeps none from the others", async () => {
    const { records } = await runWith(
      "{ outputs: [() => process.exit(3), {}] }",
      'process.on("exit", () => log.notice("bye")); log.notice("a");',
    );
    expect(records).toEqual(["notice a", "notice bye"]);
  });
});
