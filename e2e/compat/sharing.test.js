import { expect, test } from "vitest";
import { lines, run } from "../../test-support/subprocess.js";

const BOTH_FORMATS = `
  (async () => {
    const [esm, cjs] = [(await import("@emitlog/log")).default, require("@emitlog/log")];
    const writer = (await import("@emitlog/log-node")).default();
    const sameEmitter = (await import("@emitlog/log/lib/emitter")).default === require("@emitlog/log/lib/emitter");
    console.log(esm.get("a").error === cjs.error.get("a"), sameEmitter, require("@emitlog/log/lib/get-master-writer")() === writer);
    require("@emitlog/log-node/context").withContext({ id: 1 }, () => cjs.get("a").error("m"));
  })();`;

test.each([[[]], [["--frozen-intrinsics", "--no-warnings"]]])(
  "ESM and CommonJS copies share one tree, with flags %j",
  async (flags) => {
    expect(await run(BOTH_FORMATS, { flags })).toMatchObject({
      stdout: "true true true\n",
      stderr: "× a m id=1\n",
    });
  },
);

const ORDERS = [
  ["early", "core", "writer"],
  ["core", "early", "writer"],
  ["writer", "early"],
  ["core", "writer", "early"],
];

test.each([
  ...ORDERS.map((order) => ["log", "@emitlog/log-node", "@emitlog/log", order]),
  ...ORDERS.map((order) => ["@emitlog/log", "log-node", "log", order]),
])(
  "loggers of %s are filtered and printed by %s (%s, %j)",
  async (core, writer, writersCore, order) => {
    const steps = {
      core: `require("${writersCore}");`,
      early: `const log = require("${core}"); log.get("old").error; log.get("old").debug; log.get("shown").debug;`,
      writer: `require("${writer}")();`,
    };
    const { stderr } = await run(
      `${order.map((step) => steps[step]).join("\n")}
    log.get("old").debug("hidden"); log.info("hidden"); log.get("old").error("%d", 1); log.get("shown").debug("2");
    log.get("new").debug("hidden"); log.get("shown:new").info("3"); log.get("new").warn("4");
    const { restore } = log.error.disable(); log.get("old").error("hidden"); restore(); log.error("5");`,
      { env: { LOG_DEBUG: "shown" } },
    );
    expect(lines(stderr)).toEqual(["× old 1", "* shown 2", "i shown:new 3", "‼ new 4", "× 5"]);
  },
);

test("either package's writer keeps out the other's", async () => {
  for (const [first, second] of [
    ["log-node", "@emitlog/log-node"],
    ["@emitlog/log-node", "log-node"],
  ]) {
    const { stderr } = await run(`require("${first}")(); require("${second}")();`);
    expect(stderr).toContain("Master log writer already registered");
  }
});

test.each(["--require", "--import"])(
  "%s @emitlog/log-node/register starts the writer",
  async (flag) => {
    const { stderr } = await run('require("@emitlog/log").error("m")', {
      flags: [flag, "@emitlog/log-node/register"],
    });
    expect(stderr).toBe("× m\n");
  },
);

test("a width placeholder sets no global", async () => {
  const { stdout, stderr } = await run(
    'globalThis.window = {}; require("@emitlog/log-node")(); require("@emitlog/log").error("%3d", 1); console.log(window);',
  );
  expect([stdout, stderr]).toEqual(["{}\n", "×   1\n"]);
});

test("import and require give the same classes", async () => {
  const { stdout } = await run(`(async () => {
    const writer = (await import("@emitlog/log-node")).default();
    for (const name of ["@emitlog/log-node/lib/writer", "@emitlog/log/lib/abstract-writer"])
      console.log(writer instanceof (await import(name)).default, writer instanceof require(name));
  })()`);
  expect(stdout).toBe("true true\ntrue true\n");
});
