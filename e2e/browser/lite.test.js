import { expect, test } from "vitest";
import { inPage, useChromium } from "./chromium.js";

const open = useChromium();
const APP = `export { default as log } from "@emitlog/log"; export { lazy } from "@emitlog/log/values";
  export { default as logLite } from "@emitlog/log-browser/lite"; export { default as logFull } from "@emitlog/log-browser";`;

async function start(options) {
  const { page, read } = await open(APP, options);
  return { page, say: async (source) => (await inPage(page, source), read()) };
}

const PROBE = 'log.get("a").debug("d"); log.get("b").info("i");';

test("each call's arguments go to its console method", async () => {
  const { say } = await start();
  expect(
    await say(`logLite(); log.get("a").error("%d of %o", 1, { b: 2 }); log.info("hidden");
      log.with({ id: 7 }).warning({ c: 3 }); log.notice("%s", lazy(() => "late"));`),
  ).toEqual([
    ["error", "✖ a %d of %o", 1, { b: 2 }],
    ["warning", "⚠", { c: 3 }, { id: 7 }],
    ["info", "ℹ %s", "late"],
  ]);
});

test("it follows storage, the hash, configure and close", async () => {
  const { page, say } = await start({ before: 'localStorage.LOG_DEBUG = "a"' });
  expect(await say(`window.writer = logLite(); ${PROBE}`)).toEqual([["debug", "● a d"]]);
  await page.evaluate(
    'new Promise((resolve) => { addEventListener("hashchange", () => resolve()); location.hash = "log_debug=b"; })',
  );
  expect(await say(PROBE)).toEqual([["info", "ℹ b i"]]);
  expect(await say(`writer.configure({ level: "debug" }); ${PROBE}`)).toHaveLength(2);
  expect(await say('writer.close(); log.error("m");')).toEqual([]);
});

test("it has timestamps, and trades places with the full writer", async () => {
  const { say } = await start();
  expect(
    await say(`logFull(); logLite({ replace: true, time: "iso" }); log.error("lite");
      logFull({ replace: true }); log.error("full");`),
  ).toEqual([
    ["error", expect.stringMatching(/^\d{4}-.*Z ✖ lite$/)],
    ["error", "✖ full"],
  ]);
});

test("an option that it lacks is a TypeError", async () => {
  const { say } = await start();
  await expect(say('logLite({ redact: ["pin"] })')).rejects.toThrow(
    "TypeError: The lite writer has no option redact",
  );
});

test("a logger in place of a console method prints once", async () => {
  const { say } = await start();
  expect(await say('logLite(); console.info = log.notice; console.info("a")')).toEqual([
    [expect.any(String), "ℹ a"],
  ]);
});
