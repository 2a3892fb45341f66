import log from "@emitlog/log";
import logNode from "@emitlog/log-node";
import { batch } from "@emitlog/log/batch";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { expect, test } from "vitest";
import { run, tempFolder } from "../../../test-support/subprocess.js";
import { start } from "./start.js";

test("a second start throws, and names the remedy", () => {
  start();
  expect(() => logNode()).toThrow("already registered. Pass { replace: true }");
});

test("buffered lines of both writers reach one file, in order", async () => {
  const destination = join(tempFolder(), "app.log");
  start({ destination, buffer: true });
  log.notice("one");
  const { writer } = start({ destination, buffer: true, replace: true, level: "info" });
  log.info("two");
  await writer.flush();
  expect(readFileSync(destination, "utf8")).toBe("i one\ni two\n");
});

test("the new writer's flush waits for what the old one held", async () => {
  const sent = [];
  const flush = async (records) => (await sleep(20), sent.push(...records));
  start({ outputs: [batch({ flush })] });
  log.notice("one");
  await start({ replace: true }).writer.flush();
  expect(sent).toMatchObject([{ message: "one" }]);
});

test("closing the replaced writer again leaves the new one running", async () => {
  const old = start();
  const { lines } = start({ replace: true });
  await old.writer.close();
  log.notice("m");
  expect([old.lines, lines]).toEqual([[], ["i m"]]);
});

test.each([{ level: "loud" }, { format: "xml" }, { outputs: [7] }, { defaultNamespace: "A" }])(
  "with the bad option %j, the running writer stays",
  (options) => {
    const { lines } = start();
    expect(() => logNode({ replace: true, ...options })).toThrow(TypeError);
    log.notice("m");
    expect(lines).toEqual(["i m"]);
  },
);

test.each(["node", "aws-lambda", "browser", "edge"])(
  "log-%s: /register leaves a running writer, and replace takes over",
  async (name) => {
    const { stdout, stderr } = await run(`const log = require("@emitlog/log");
      const saying = (word) => ({ replace: true, outputs: [({ message }) => console.log(word, message)] });
      require("@emitlog/log-node")(saying("first"));
      require("@emitlog/log-${name}/register");
      log.error("a");
      require("@emitlog/log-${name}")(saying("second"));
      log.error("b");`);
    expect(stdout + stderr).toBe("first a\nsecond b\n");
  },
);
