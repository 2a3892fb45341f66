import { readFileSync, statSync } from "node:fs";
import { basename, join } from "node:path";
import { expect, test } from "vitest";
import { run, tempFolder } from "../../test-support/subprocess.js";

/** Our files, and the modules of Node.js, that `source` has loaded. Its own way to print loads none. */
async function loadedBy(source) {
  const script = `const before = process.moduleLoadList.length;
    (async () => { ${source};
      const builtins = process.moduleLoadList.slice(before).map((name) => name.replace("NativeModule ", ""));
      require("fs").writeFileSync(process.env.RESULT, JSON.stringify({ files: Object.keys(require.cache), builtins }));
    })()`;
  const folder = tempFolder();
  const env = { FILE: join(folder, "app.log"), RESULT: join(folder, "result.json") };
  expect((await run(script, { env })).code).toBe(0);
  return JSON.parse(readFileSync(env.RESULT, "utf8"));
}

/** What every writer on Node.js loads. */
const ALWAYS =
  /^(log\/(index|internal|internal\/(writer|delivery)|chunks\/loggers)|log-node\/(index|chunks\/writer))$/;

const featuresOf = ({ files }) =>
  files
    .map((file) => file.replaceAll("\\", "/").replace(/.*\/packages\/|\/dist|\.cjs$/g, ""))
    .filter((name) => !ALWAYS.test(name))
    .map((name) => basename(name))
    .sort();

test.each([
  ["", ["text"]],
  ['{ format: "json" }', ["json"]],
  ...[
    ["history: 0, collect: false, caller: false, rotate: false, buffer: false", []],
    ['level: "info", destination: "stdout"', []],
    ['redact: ["pin"]', ["redactor"]],
    ["history: 1", ["features-history"]],
    ["throttle: { limit: 1 }", ["features-throttle"]],
    ["transform: (record) => record", ["features-transform"]],
    ["collect: true", ["collect-collector"]],
    ["caller: true", ["writer-caller"]],
    ["buffer: true", ["destinations-buffer"]],
    ["destination: process.env.FILE", ["destinations-file"]],
  ].map(([option, features]) => [`{ format: "json", ${option} }`, [...features, "json"].sort()]),
  ['{ format: "gcp" }', ["collectors", "encoder-collectors", "json"]],
  ['{ format: "pretty" }', ["layout", "pretty-pretty"]],
])(
  "a writer with the options %j loads the features %j, and a log call loads no more",
  async (options, expected) => {
    for (const load of ["require", "await import"]) {
      const start = `const logNode = ${load}("@emitlog/log-node"); (logNode.default ?? logNode)(${options})`;
      const logAll =
        'require("@emitlog/log").error("%5d %o", 1, new Map(), { a: 1 }, new Error("e"))';
      const [started, used] = await Promise.all([start, `${start}; ${logAll}`].map(loadedBy));
      expect(started.files.length).toBeGreaterThan(2);
      expect([featuresOf(started), featuresOf(used)]).toEqual([expected, expected]);
      expect(used.builtins.filter((name) => /^(worker_threads|net|tty)$/.test(name))).toEqual([]);
    }
  },
);

test("Lambda's JSON writer loads no code for text", async () => {
  const loaded = await loadedBy('require("@emitlog/log-aws-lambda")({ format: "json" })');
  expect(featuresOf(loaded)).toContain("json");
  expect(featuresOf(loaded).filter((name) => /text|console|collectors/.test(name))).toEqual([]);
});

test.each([
  ["log/values", 5000],
  ["log/timing", 10_000],
  ["log/batch", 76_000],
  ["log-node/context", 65_000],
  ["log-node/http", 66_000],
  ["log-adapters/pino", 76_500],
  ["log-debug", 65_000],
])("@emitlog/%s loads no writer, and under %d bytes", async (entry, limit) => {
  const { files } = await loadedBy(`require("@emitlog/${entry}")`);
  expect(files.filter((file) => basename(file) === "writer.cjs")).toEqual([]);
  expect(files.reduce((sum, file) => sum + statSync(file).size, 0)).toBeLessThan(limit);
});
