import { statSync } from "node:fs";
import { basename, join } from "node:path";
import { expect, test } from "vitest";
import { run, tempFolder } from "../../test-support/subprocess.js";

/** The files that Node.js has loaded as CommonJS once `source` has run. */
async function loadedBy(source) {
  const { stdout, code } = await run(
    `(async () => { ${source}; fs.writeSync(1, JSON.stringify(Object.keys(require.cache))); })()`,
    { env: { FILE: join(tempFolder(), "app.log") } },
  );
  expect(code).toBe(0);
  return JSON.parse(stdout);
}

const featuresOf = (files) =>
  files
    .filter((file) => /[\\/]deferred[\\/]/.test(file))
    .map((file) => basename(file, ".cjs"))
    .filter((name) => !name.startsWith("worker-"));

test.each([
  ["", []],
  ["{ history: 0, collect: false, caller: false, rotate: false, buffer: false }", []],
  ['{ format: "json" }', ["json"]],
  ['{ format: "gcp" }', ["collectors"]],
  ['{ format: "pretty" }', ["pretty"]],
  ['{ redact: ["pin"] }', ["redactor"]],
  ["{ history: 1 }", ["history"]],
  ["{ throttle: { limit: 1 } }", ["throttle"]],
  ["{ transform: (record) => record }", ["transform"]],
  ["{ collect: true }", ["collector"]],
  ["{ caller: true }", ["caller"]],
  ["{ buffer: true }", ["buffer"]],
  ["{ destination: process.env.FILE }", ["file"]],
])(
  "a writer with the options %j loads the features %j, and a log call loads no more",
  async (options, expected) => {
    for (const load of ["require", "await import"]) {
      const start = `const logNode = ${load}("@emitlog/log-node"); (logNode.default ?? logNode)(${options})`;
      const logAll =
        'require("@emitlog/log").error("%5d %o", 1, new Map(), { a: 1 }, new Error("e"))';
      const [started, used] = await Promise.all([start, `${start}; ${logAll}`].map(loadedBy));
      expect(started.length).toBeGreaterThan(2);
      expect([featuresOf(started), featuresOf(used)]).toEqual([expected, expected]);
    }
  },
);

test.each([
  "log/values",
  "log/timing",
  "log/batch",
  "log-node/context",
  "log-node/http",
  "log-adapters/pino",
  "log-debug",
])("@emitlog/%s loads no writer", async (entry) => {
  const files = await loadedBy(`require("@emitlog/${entry}")`);
  expect(files.filter((file) => basename(file) === "writer.cjs")).toEqual([]);
  expect(files.reduce((sum, file) => sum + statSync(file).size, 0)).toBeLessThan(55_000);
});
