import { describe, expect, test } from "vitest";
import { run, withLog } from "../../../test-support/subprocess.js";

const HUGE = {
  "nesting 100,000 deep": "let v = {}; for (let n = 0; n < 1e5; n++) v = { v };",
  "a cause chain 100,000 long":
    "let v; for (let n = 0; n < 1e5; n++) v = new Error('e', { cause: v });",
  "a graph that doubles 40 times": "let v = {}; for (let n = 0; n < 40; n++) v = { a: v, b: v };",
  "a wide graph":
    "let v = 1; for (let n = 0; n < 6; n++) v = Object.fromEntries(Array.from({ length: 500 }, (_, k) => ['k' + k, v]));",
  "a graph of keys that JSON skips":
    "const o = Object.fromEntries(Array.from({ length: 5e4 }, (_, k) => ['k' + k])), v = Array(1e5).fill(o);",
  "a 100 MB string": "const v = 'x\\n'.repeat(5e7);",
  "a 100 MB string of placeholders": "const v = '%s'.repeat(5e7);",
  "a 100 MB key": "const v = { ['x'.repeat(1e8)]: 1 };",
  "a 100 MB Buffer": "const v = Buffer.alloc(1e8);",
  "a billion holes": "const v = []; v.length = 1e9;",
  "an endless toJSON": "const make = () => ({ toJSON: () => [make(), make()] }), v = make();",
};

describe.each([{ format: "json" }, { format: "json", redact: ["password"] }, { format: "text" }])(
  "%j, under a 512 MB heap",
  (options) => {
    test.concurrent.each(Object.keys(HUGE))("%s gives lines within the limit", async (name) => {
      const { stdout, stderr, code } = await run(
        withLog(`${HUGE[name]}
        logNode({ ...${JSON.stringify(options)}, destination: { write: (line) => console.log(JSON.stringify(line)) } });
        log.error("m", { v, after: 1 });
        log.error("%s %j %o", v, v, v, v);
        log.error(v);`),
        { flags: ["--max-old-space-size=512"] },
      );
      expect([stderr, code]).toEqual(["", 0]);
      const records = stdout.trim().split("\n").map(JSON.parse);
      expect(records.map((record) => Buffer.byteLength(record) <= 1 << 20)).toEqual([
        true,
        true,
        true,
      ]);
      if (options.format !== "json") return;
      expect(records.map(JSON.parse)[0]).toMatchObject({ msg: "m", after: 1 });
      expect(records[0]).toContain("[Truncated]");
    });
  },
);

// Were any of these quadratic, it would take hours.
test("strings that are nearly secrets are masked in time", async () => {
  const units = [
    "=",
    "a=",
    '":',
    '" ',
    "\\",
    '\\":',
    "://a:",
    "://a:@",
    "Basic ",
    "Basic aaaa",
    "a=%3D",
    '"password":[',
    'password="',
    "password=;",
    'name="',
    'name="a"\r\n',
    "\x1b[1;",
    "\n",
  ];
  const { stdout, stderr } = await run(
    withLog(`let count = 0;
      logNode({ redact: ["password", "username"], outputs: [{ destination: { write: () => count++ } }, () => count++] });
      for (const unit of ${JSON.stringify(units)}) log.error(unit.repeat(5e5 / unit.length) + "@=");
      console.log(String(count));`),
  );
  expect([stdout, stderr]).toEqual([`${2 * units.length}\n`, ""]);
});

test.concurrent.each([
  [
    "distinct messages",
    "{}",
    2e5,
    "log.notice('message %d ' + n + ' %' + (1 + n % 999) + '.' + (n % 97) + 's', n, 'a')",
  ],
  [
    "distinct keys and scoped loggers",
    "{ format: 'json' }",
    1.2e5,
    "log.with({ ['a' + n]: n }).notice('m', { ['b' + n]: n })",
  ],
  [
    "contexts with history",
    "{ history: 200 }",
    2e5,
    "withContext({ n }, () => log.debug('in %d', n)), log.debug('out %d', n)",
  ],
])("%s leave memory flat", async (_, options, count, call) => {
  const { stdout } = await run(
    withLog(`const { withContext } = require("@emitlog/log-node/context");
      logNode({ ...${options}, destination: { write() {} } });
      const heapAfter = (from, to) => { for (let n = from; n < to; n++) ${call}; gc(); gc(); return process.memoryUsage().heapUsed; };
      console.log(-heapAfter(0, 2e4) + heapAfter(2e4, ${count}));`),
    { flags: ["--expose-gc"] },
  );
  expect(parseInt(stdout)).toBeLessThan(3e6);
});

test.each([
  ["a format string", "{}", "log.notice(text)"],
  ["a key in a string", '{ redact: ["pin"] }', 'log.notice("m", { text })'],
  ["a Map's key", '{ redact: ["pin"], format: "json" }', 'log.notice("m", new Map([[text, 1]]))'],
  ["a field's key", '{ format: "json" }', 'log.notice("m", { [text]: 1 })'],
  [
    "the throttle",
    "{ throttle: { limit: 1, interval: 1e6 } }",
    "log.notice(text); log.notice(text)",
  ],
  ["the history", "{ history: 300 }", 'log.debug(text); log.debug("%s", text)'],
])("%s keeps no long string that it was sliced from", async (_, options, call) => {
  const { stdout } = await run(
    withLog(`logNode({ ...${options}, destination: "/dev/null" });
      for (let n = 0; n < 300; n++) {
        const text = Buffer.alloc(600_000, "%s some_long_key_" + n + "=1 ").toString().slice(0, 30);
        ${call};
      }
      gc();
      fs.writeSync(1, String(process.memoryUsage().heapUsed));`),
    { flags: ["--expose-gc"] },
  );
  expect(Number(stdout)).toBeLessThan(20e6);
});
