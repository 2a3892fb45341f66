// Random sets of features, each with a random ending.
import fc from "fast-check";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { gunzipSync } from "node:zlib";
import { expect, test } from "vitest";
import { jsonLines, run, tempFolder, withLog } from "../../../test-support/subprocess.js";

const COUNT = 60;

const FEATURES = [
  "buffer: true",
  "collect: true",
  "history: 5",
  "throttle: { limit: 7, interval: 1e6 }",
  'redact: ["pin"]',
  "caller: true",
  "serializers: { n: (n) => n }",
  'transform: (record) => (record.namespace === "process" ? null : { ...record, time: record.time + 36e5 })',
];

const append = (text) => `fs.appendFileSync(file, ${text})`;
const OUTPUTS = {
  "a file": "{ destination: file }",
  "a rotating file": "{ destination: file, rotate: { size: 2000, compress: true } }",
  "a slow stream": `{ destination: new stream.Writable({ write: (text, _, done) => setImmediate(() => (${append("text")}, done())) }) }`,
  "a batch": `require("@emitlog/log/batch").batch({ maxRecords: 25, flush: async (records) => { await new Promise(setImmediate);
    for (const { fields, message } of records) ${append('JSON.stringify({ ...fields, message }) + "\\n"')} } })`,
};

const ENDINGS = {
  natural: ["", 0],
  exit: ["process.exit(3)", 3],
  throw: ['throw new Error("BO" + "OM")', 1],
  rejection: ['Promise.reject(new Error("BO" + "OM"))', 1],
  close: ["writer.close().then(() => process.exit(4))", 4],
};

const CASES = fc.sample(
  fc.record({
    features: fc.subarray(FEATURES),
    output: fc.constantFrom(...Object.keys(OUTPUTS)),
    ending: fc.constantFrom(...Object.keys(ENDINGS)),
  }),
  60,
);

function readAll(folder) {
  return readdirSync(folder)
    .map((name) => (name.endsWith(".gz") ? gunzipSync : String)(readFileSync(join(folder, name))))
    .join("");
}

test.each(CASES)(
  "$output, ending $ending, with $features",
  async ({ features, output, ending }) => {
    const folder = tempFolder();
    const [end, exitCode] = ENDINGS[ending];
    const { stderr, code } = await run(
      withLog(`const file = ${JSON.stringify(join(folder, "app.log"))};
      const writer = logNode({ format: "json", outputs: [${OUTPUTS[output]}], ${features.join()} });
      require("@emitlog/log-node/context").withContext({ job: 1 }, () => {
        for (let n = 0; n < ${COUNT}; n++) log.notice("record", { n });
        ${end}
      });`),
    );
    expect(code).toBe(exitCode);
    const text = readAll(folder);
    if (code === 1) expect(text + stderr).toContain("BOOM");

    const records = jsonLines(text);
    const written = records.flatMap(({ n }) => n ?? []);
    const suppressed = records.find((record) => record.suppressed)?.suppressed ?? 0;
    const lost = [...stderr.matchAll(/lost (\d+) log/gi)].reduce(
      (sum, [, n]) => sum + Number(n),
      0,
    );
    expect(written.sort((a, b) => a - b)).toEqual([...written.keys()]);
    if (!lost) return expect(written.length + suppressed).toBe(COUNT);

    // Only an output that takes time may lose anything, and only to a sudden end.
    expect([/stream|batch/.test(output), /natural|close/.test(ending)]).toEqual([true, false]);
    const has = (name) => features.some((feature) => feature.startsWith(name));
    const crashRecords = Number(code === 1 && has("collect") && !has("transform"));
    expect(records.length + lost).toBe((has("throttle") ? 7 + 1 : COUNT) + crashRecords);
  },
);
