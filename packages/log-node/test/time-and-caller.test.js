import logNode from "@emitlog/log-node";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { tempFolder } from "../../../test-support/subprocess.js";
import { MODES } from "./modes.js";

describe.each(MODES)("$name", ({ runWith, format }) => {
  test.each([
    ["Asia/Kolkata", "2031-07-01T05:30:00.000+05:30"],
    ["America/St_Johns", "2031-06-30T21:30:00.000-02:30"],
    ["UTC", "2031-07-01T00:00:00.000+00:00"],
  ])("LOG_TIME=local in %s is for text, and JSON keeps UTC", async (TZ, expected) => {
    const { stderr } = await runWith("{}", 'Date.now = () => Date.UTC(2031, 6); log.notice("m")', {
      env: { TZ, LOG_TIME: "local" },
    });
    if (format === "text") expect(stderr).toBe(`${expected} i m\n`);
    else expect(JSON.parse(stderr).time).toBe("2031-07-01T00:00:00.000Z");
  });

  test("caller skips a helper's frames, the console's and an adapter's", async () => {
    const file = join(tempFolder(), "app.cjs");
    writeFileSync(
      file.replace("app.cjs", "helpers.cjs"),
      "module.exports = (log) => log.notice('m')",
    );
    writeFileSync(
      file,
      `function byName(log) { log.notice("m") } const outer = { byName };
      module.exports = (log, helper, pino) => {
        log.notice("m");
        helper();
        outer.byName(log);
        [log].forEach(require("./helpers.cjs"));
        console.log("m");
        pino.warn("m");
      }`,
    );
    const { stderr } = await runWith(
      '{ collect: true, caller: { skip: [helper, "byName", "./helpers.cjs", /nothing/] } }',
      `function helper() { log.notice("m") }
      require(${JSON.stringify(file)})(log, helper, require("@emitlog/log-adapters/pino").asPino(log))`,
    );
    expect(stderr.match(/\w+\.cjs:\d+/g)).toEqual(
      [3, 4, 5, 6, 7, 8].map((line) => `app.cjs:${line}`),
    );
  });
});

test("a bad skip is a TypeError", () => {
  for (const caller of [{ skip: 1 }, { skip: [() => {}] }, { skips: [] }, "maybe"])
    expect(() => logNode({ caller })).toThrow(/^Invalid caller option/);
});
