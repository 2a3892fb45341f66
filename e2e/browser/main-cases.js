// What the browser writer does in every browser.
import { describe, expect, test } from "vitest";

export const APP = `export { default as log } from "@emitlog/log"; export { default as logBrowser } from "@emitlog/log-browser"; export { batch } from "@emitlog/log/batch";`;

export const PROBE = 'log.get("a").debug("d"); log.get("b").info("i");';

/**
 * `start({ hash, before })` opens a page that has `APP`. Its `raw(source)` runs code there, and gives the
 * console's calls. Its `say(source)` gives the lines that those show.
 */
export function testMainCases(start) {
  test("each level goes to its method, and each namespace has its colour", async () => {
    const { raw } = await start();
    const messages = await raw(`logBrowser({ level: "debug" });
    for (const level of ["error", "warning", "notice", "info", "debug"]) log.get("shop")[level]("m");
    log.get("shop:cart")("m"); log.get("db")("m");`);
    expect(messages.slice(0, 5).map(([method, format]) => [method, format])).toEqual([
      ["error", "✖ %cshop%c m"],
      ["warning", "⚠ %cshop%c m"],
      ["info", "ℹ %cshop%c m"],
      ["info", "ℹ %cshop%c m"],
      ["debug", "● %cshop%c m"],
    ]);
    expect(messages[0][2]).toMatch(/^color:#[\dA-F]{6};/);
    expect(messages.map((message) => message[2] === messages[0][2])).toEqual([
      true,
      true,
      true,
      true,
      true,
      true,
      false,
    ]);
  });

  test("logged text never becomes a placeholder", async () => {
    const { raw } = await start();
    expect(
      await raw(
        'logBrowser(); log.get("a").notice("%s", "50%c off", "%s\\n"); log.notice("%s", "50%c off");',
      ),
    ).toEqual([
      ["info", "ℹ %ca%c 50%%c off %%s\\n", expect.stringContaining("color"), ""],
      ["info", "ℹ 50%c off"],
    ]);
  });

  test("fields, transform, formatters and history work as on Node.js", async () => {
    const { say } = await start();
    const lines =
      await say(`logBrowser({ history: 5, fields: { app: "x" }, formatters: { h: (n) => n.toString(16) },
      transform: (record) => (record.message === "drop" ? null : record), outputs: [{}, (record) => console.log(JSON.stringify(record.fields))] });
    const state = { n: 1 }; log.debug("was", state); state.n = 2; log.error("drop"); log.error("%h %5.1f", 255, 2);`);
    expect(lines).toEqual(['● was {"n":1}', '{"app":"x","n":1}', "✖ ff   2.0", '{"app":"x"}']);
  });

  test.each(["throw new Error()", "Promise.reject(new Error())"])(
    "history is written on an uncaught %s",
    async (crash) => {
      const { say } = await start();
      const lines = await say(`logBrowser({ history: 5 }); log.debug("before");
    document.body.append(Object.assign(document.createElement("script"), { textContent: "${crash}" }));
    return new Promise((done) => setTimeout(done, 50));`);
      expect(lines).toEqual(["● before"]);
    },
  );

  describe("settings", () => {
    test.each([
      ["#log_level=INFO", "", ["ℹ b i"]],
      ["#/route?x=1&log_debug=a%2Cc", "", ["● a d"]],
      ["#debug=a", "localStorage.LOG_DEBUG = 'b'", ["● a d"]],
      ["#diagnostics=a", "", ["● a d"]],
      ["#log_debug=%E0", "localStorage.LOG_LEVEL = 'info'", ["ℹ b i"]],
      ["", "localStorage.LOG_DEBUG = 'a'; localStorage.debug = 'b'", ["● a d"]],
      ["", "localStorage.debug = 'b'", ["ℹ b i"]],
      ["", "localStorage.diagnostics = 'a'; localStorage.LOG_TIME = 'diff'", ["+0ms ● a d"]],
      ["#log_level=loud", "", [expect.stringContaining('Invalid LOG_LEVEL "loud"')]],
    ])("the hash %j and %j", async (hash, before, expected) => {
      const { say } = await start({ hash, before });
      expect(await say(`logBrowser(); ${PROBE}`)).toEqual(expected);
    });

    test("an option wins over them", async () => {
      const { say } = await start({ hash: "#log_level=debug" });
      expect(await say(`logBrowser({ level: "info" }); ${PROBE}`)).toEqual(["ℹ b i"]);
    });
  });

  describe("sources", () => {
    test("calls wait for an answer, in which earlier sources win", async () => {
      const { say } = await start({ hash: "#log_level=none" });
      const lines = await say(
        `logBrowser({ sources: [async () => ({ debug: "a", level: null }), () => ({ debug: "b" })] }); ${PROBE} log.warn("w");`,
      );
      expect(lines).toEqual(["● a d", "⚠ w"]);
    });

    test("one that rejects is reported, and the defaults apply", async () => {
      const { say } = await start();
      const lines = await say(
        `logBrowser({ sources: [() => Promise.reject(new Error("offline"))] }); ${PROBE} log.error("e");`,
      );
      expect(lines).toEqual([expect.stringContaining("source failed: offline"), "✖ e"]);
    });

    test("one that is slow holds up no error, and gets the newest hidden lines when it answers", async () => {
      const { say } = await start();
      await say(
        `logBrowser({ sources: [() => new Promise((resolve) => (window.answer = resolve))] });`,
      );
      const early = await say(
        'log.error("early"); return new Promise((done) => setTimeout(done, 400));',
      );
      expect([
        early,
        await say('for (let n = 0; n < 1500; n++) log.debug("%d", n); log.error("late");'),
      ]).toEqual([["✖ early"], ["✖ late"]]);
      const lines = await say('answer({ level: "debug" });');
      expect([lines.length, lines[0], lines.at(-1)]).toEqual([
        1001,
        "● 500",
        expect.stringContaining("500 hidden lines were dropped"),
      ]);
    });
  });

  test.each([
    ["after the start", "logBrowser(); console.info = log.notice;"],
    ["before the start", "console.info = log.notice; logBrowser();"],
    ["to a hidden level", "logBrowser(); console.info = log.info;"],
    ["through a wrapper", 'logBrowser(); console.info = (...args) => log.notice(args.join(" "));'],
  ])("a console method that is led to the log %s prints each line once", async (_, source) => {
    const { say } = await start();
    expect(await say(`${source} log.notice("a"); log.notice("b");`)).toEqual(["ℹ a", "ℹ b"]);
  });

  test("a call of such a method is one line", async () => {
    const { say } = await start();
    expect(await say('logBrowser(); console.info = log.notice; console.info("a")')).toEqual([
      "ℹ a",
    ]);
  });

  test("an error shows its frames and its cause, and its message is masked in the stack too", async () => {
    const { say } = await start();
    const [text, json] =
      await say(`logBrowser({ redact: ["err.message"], outputs: [{ format: "text", destination: { write: console.log } }, { format: "json" }] });
    (function pay() { log.error("failed", new TypeError("hunter2", { cause: new RangeError("inner") })); })();`);
    expect(text).toMatch(/^✖ failed TypeError: \[redacted]\n.*pay[^]*Caused by: RangeError: inner/);
    expect(JSON.parse(json).err).toMatchObject({
      stack: expect.stringContaining("pay"),
      cause: { message: "inner" },
    });
    expect(text + json).not.toContain("hunter2");
  });
}
