// A crash is never silent, and a program that is told to end loses nothing.
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { describe, expect, test } from "vitest";
import {
  jsonLines,
  lines,
  ROOT,
  run,
  tempFolder,
  withLog,
} from "../../../test-support/subprocess.js";

describe.each([
  ["a transform", "logNode({ ...options, transform: () => null })"],
  ["an output's level", 'logNode({ ...options, outputs: [{ level: "none" }] })'],
  ["having no output", "logNode({ ...options, outputs: [] })"],
  ["an output that throws", "logNode({ ...options, outputs: [() => { throw 1 }] })"],
  ["a full disk", 'logNode({ ...options, destination: "/dev/full" })'],
  ["a replaced write", "logNode(options); process.stderr.write = () => true"],
  ["disable()", "logNode(options); log.disable({ allLevels: true })"],
  ["a capture", 'logNode(options); require("@emitlog/log/testing").capture()'],
  [
    "the throttle",
    'logNode({ ...options, throttle: { limit: 1, interval: 1e6 } }); log.get("process").error("Uncaught exception")',
  ],
  [
    "a subclass",
    'new (class extends require("@emitlog/log-node/lib/writer") { writeMessage() {} })(options)',
  ],
])("a crash whose record is lost to %s", (_, start) => {
  const crash = (options) =>
    run(
      withLog(`const options = { collect: true, ${options} }; ${start};
        throw new Error("at amqp://u:" + "hunter2".toUpperCase() + "@mq")`),
    );

  test("is reported", async () => {
    expect(await crash("")).toMatchObject({
      stderr: expect.stringContaining("HUNTER2@mq"),
      code: 1,
    });
  });

  test("is reported masked, where there are rules", async () => {
    const { stderr, code } = await crash('redact: ["password"], buffer: true');
    expect([stderr, code]).toEqual([expect.stringContaining("amqp://u:[redacted]@mq"), 1]);
    expect(stderr).not.toContain("HUNTER2");
  });
});

test.each([
  ["text", "import"],
  ["json", "import"],
  ["json", "require"],
])("a syntax error in an ES module keeps its place, in %s after %s", async (format, load) => {
  const file = join(tempFolder(), "broken.mjs");
  writeFileSync(file, "const a = 1;\nconst b = ;\n");
  const url = pathToFileURL(file).href;
  const { stderr } = await run(
    withLog(
      `logNode({ collect: true, format: "${format}" }); ${load}(${JSON.stringify(load === "import" ? url : file)})`,
    ),
  );
  expect(stderr).toMatch(/^(× process|\{"time)/);
  expect(stderr).toContain(`${url}:2`);
});

test.each([{ status: 402 }, "text", null])(
  "a rejection with %j keeps that value",
  async (value) => {
    const { stderr } = await run(
      withLog(
        `logNode({ collect: true, format: "json" }); Promise.reject(${JSON.stringify(value)})`,
      ),
    );
    expect(jsonLines(stderr)).toMatchObject([{ msg: "Unhandled rejection", thrown: value }]);
  },
);

describe.each([
  ["a buffer", "destination: file, buffer: true"],
  ["a stream", "destination: fs.createWriteStream(file)"],
  [
    "a batch",
    'outputs: [require("@emitlog/log/batch").batch({ flush: (all) => fs.promises.appendFile(file, "m\\n".repeat(all.length)) })]',
  ],
])("on SIGTERM, %s", (_, options) => {
  async function stop(handler) {
    const file = join(tempFolder(), "app.log");
    writeFileSync(file, "");
    const result = await run(
      withLog(`const file = ${JSON.stringify(file)}, writer = logNode({ ${options} });
        ${handler}
        setInterval(() => {}, 1000);
        process.prependListener("SIGTERM", () => { for (let n = 0; n < 250; n++) log.notice("m") });
        process.kill(process.pid);`),
    );
    return { ...result, count: lines(readFileSync(file, "utf8")).length };
  }

  test("delivers every line under the docs' recipe", async () => {
    const [recipe] = /^process\.once\("SIGTERM"[^]*?^\}\);/m.exec(
      readFileSync(join(ROOT, "docs/delivery.md"), "utf8"),
    );
    expect(await stop(recipe)).toMatchObject({ count: 250, stderr: "", code: 143 });
  });

  test("counts what is lost if the program does not wait", async () => {
    const { count, stderr } = await stop(
      'process.on("SIGTERM", () => { writer.close(); process.exit() })',
    );
    expect(count + Number(/lost (\d+)/i.exec(stderr)?.[1] ?? 0)).toBeGreaterThanOrEqual(250);
  });
});
