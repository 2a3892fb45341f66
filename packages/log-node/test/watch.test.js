import log from "@emitlog/log";
import { execFileSync } from "node:child_process";
import { mkdirSync, renameSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { run, tempFolder, withLog } from "../../../test-support/subprocess.js";
import { startJson } from "./start.js";

const state = () => [log.info.isEnabled, log.get("db").debug.isEnabled];
const messages = (lines) => lines.map((line) => JSON.parse(line).msg);

function startWith(content) {
  const watch = join(tempFolder(), "log.env");
  writeFileSync(watch, content);
  return { ...startJson({ level: "notice", watch }), watch };
}

test("a ConfigMap that comes, changes and goes wins over the options, and each change is logged", async () => {
  const folder = join(tempFolder(), "config");
  const watch = join(folder, "log.env");
  const { lines, writer } = startJson({ level: "error", watch });
  // Kubernetes writes a new folder, and swaps the link to it.
  function publish(version, content) {
    mkdirSync(join(folder, version), { recursive: true });
    writeFileSync(join(folder, version, "log.env"), content);
    symlinkSync(version, join(folder, "..data_tmp"));
    renameSync(join(folder, "..data_tmp"), join(folder, "..data"));
  }
  publish("..1", "LOG_LEVEL=info\nLOG_DEBUG=db\n");
  symlinkSync("..data/log.env", watch);
  await expect.poll(state).toEqual([true, true]);
  writer.configure({ level: "warning" });
  expect(state()).toEqual([true, true]);
  publish("..2", "LOG_DEBUG=db\n");
  await expect.poll(state).toEqual([false, true]);
  rmSync(folder, { recursive: true });
  await expect.poll(state).toEqual([false, false]);
  expect(log.warning.isEnabled).toBe(true);
  expect(messages(lines)).toEqual([
    `${watch} sets LOG_LEVEL=info LOG_DEBUG=db`,
    `${watch} sets LOG_DEBUG=db`,
    expect.stringContaining("earlier settings are back"),
  ]);
});

const PLAIN = "LOG_LEVEL=info\r\nLOG_DEBUG=db";

test.each([
  `\ufeff${PLAIN}`,
  PLAIN.replace("\n", ""),
  Buffer.from(`\ufeff${PLAIN}`, "utf16le"),
  Buffer.from(`\ufeff${PLAIN}`, "utf16le").swap16(),
  "# why\n\n  export LOG_LEVEL = 'INFO' # for now\nLOG_DEBUG=\"db,other\"  \n",
  'LOG_LEVEL=error\nKEY="a\nLOG_DEBUG=no\n"\nLOG_FORMAT=json\nLOG_LEVEL=info#x\nlog_debug=db',
])("the file %j applies from the start", (content) => {
  const { reports } = startWith(content);
  expect([state(), reports]).toEqual([[true, true], []]);
});

test.each([
  ["LOG_DEBUG=db\nLOG_LEVEL=loud", /level.*loud/],
  ["LOG_DEBUG=db\nhunter2", /line 2 is not NAME=value/],
  ["LOG_LEVEL: info", /line 1 is not/],
  ["LOG_LEVLE=info", /Did you mean LOG_LEVEL/],
  [`LOG_DEBUG=db\n#${"x".repeat(100_000)}`, /larger than/],
])("a file that makes no sense gets a warning, and changes nothing: %#", (content, cause) => {
  const { reports, lines } = startWith(content);
  expect([state(), reports, lines]).toEqual([[false, false], [expect.stringMatching(cause)], []]);
  expect(reports[0]).not.toContain("hunter2");
});

test.each([
  [`LOG_LABEL=shop\n${PLAIN}`, [true, true], []],
  ["LOG_LABEL=shop\nLOG_DEBUG=db", [false, true], [expect.stringMatching(/LOG_LABEL.*ignored/)]],
])("a variable that we do not know costs the others nothing: %j", (content, expected, warnings) => {
  const { reports } = startWith(content);
  expect([state(), reports]).toEqual([expected, warnings]);
});

test("Lambda's writer applies it, and does not say otherwise", async () => {
  const watch = JSON.stringify(startWith(PLAIN).watch);
  const { stdout, stderr } = await run(
    withLog(
      `require("@emitlog/log-aws-lambda")({ format: "json", watch: ${watch} }); log.info("shown")`,
    ),
  );
  expect(stdout).toContain("shown");
  expect(stdout + stderr).not.toContain("ignored");
});

test("a file that goes bad keeps its last setting, with one warning", async () => {
  const pipe = join(tempFolder(), "pipe");
  execFileSync("mkfifo", [pipe]);
  const { reports, watch } = startWith(PLAIN);
  renameSync(pipe, watch);
  await new Promise((resolve) => setTimeout(resolve, 2200));
  expect([state(), reports]).toEqual([[true, true], [expect.stringContaining("not a plain file")]]);
});

test("LOG_WATCH names the file too, and keeps no process alive", async () => {
  const cwd = tempFolder();
  writeFileSync(join(cwd, "log.env"), "LOG_LEVEL=info");
  const env = { LOG_WATCH: join(cwd, "log.env"), LOG_LEVEL: "error" };
  const { stderr, code } = await run(withLog('logNode(); log.info("shown")'), { env });
  expect([stderr, code]).toEqual([`‼ emitlog ${env.LOG_WATCH} sets LOG_LEVEL=info\ni shown\n`, 0]);
});

test("configure warns of an unknown option", () => {
  const { writer, reports } = startJson();
  writer.configure({ levle: "debug" });
  expect(reports).toEqual([expect.stringMatching(/levle.*Did you mean .*level/)]);
});
