// A runtime with a stub for `process`, as Next.js has. `pnpm test:clients` runs the real ones.
import { runInNewContext } from "node:vm";
import { expect, test } from "vitest";
import { bundle } from "./chromium.js";

async function runOnStub(source, env = {}) {
  const calls = [];
  const unsupported = () => {
    throw new Error("A Node.js API is used");
  };
  const process = new Proxy({ env }, { get: (own, key) => own[key] ?? unsupported });
  const console = new Proxy(
    {},
    {
      get:
        (_, method) =>
        (...args) =>
          calls.push([method, ...args]),
    },
  );
  const script = await bundle(`import log from "@emitlog/log"; ${source}`, { format: "iife" });
  runInNewContext(script, { process, console, setTimeout, clearTimeout, performance });
  return calls;
}

test("the edge writer gives one JSON line, by process.env", async () => {
  const calls = await runOnStub(
    'import "@emitlog/log-edge/register"; log.get("a").debug("m %o", [1], { n: 1 }); log.info("hidden");',
    { LOG_DEBUG: "a" },
  );
  expect(calls.map(([method, line]) => [method, JSON.parse(line)])).toEqual([
    ["debug", { time: expect.any(String), level: "debug", ns: "a", msg: "m [1]", n: 1 }],
  ]);
});

test.each(["log-edge", "log-browser"])(
  "%s, with a batch and timing, throws nothing",
  async (name) => {
    const calls = await runOnStub(`import start from "@emitlog/${name}";
    import { batch } from "@emitlog/log/batch"; import { timed } from "@emitlog/log/timing"; import debug from "@emitlog/log-debug"; debug("a")("off");
    const writer = start({ format: "text", history: 5, outputs: [{}, batch({ flush: (records) => console.log(records.length) })] });
    timed(log.notice, function work() {})(); writer.close();`);
    expect(calls).toEqual([
      ["info", expect.stringContaining("work finished")],
      ["log", 1],
    ]);
  },
);
