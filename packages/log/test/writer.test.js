import log from "@emitlog/log";
import LogWriter from "@emitlog/log/lib/abstract-writer";
import emitter from "@emitlog/log/lib/emitter";
import getDefaultNamespace from "@emitlog/log/lib/get-default-namespace";
import getMasterWriter from "@emitlog/log/lib/get-master-writer";
import getTimestampResolver from "@emitlog/log/lib/get-timestamp-resolver";
import { afterEach, beforeEach, expect, test, vi } from "vitest";

let lines, warn;
class Writer extends LogWriter {
  writeMessage(event) {
    lines.push(event.message);
  }
}

beforeEach(() => {
  lines = [];
  warn = vi.spyOn(console, "warn").mockImplementation(() => {});
});
afterEach(async () => {
  await getMasterWriter()?.close();
  vi.restoreAllMocks();
  vi.useRealTimers();
});

test("a writer registers, filters and formats", () => {
  const writer = new Writer({}, { defaultNamespace: "shop" });
  expect([getMasterWriter(), getMasterWriter.register(writer), getDefaultNamespace()]).toEqual([
    writer,
    writer,
    "shop",
  ]);
  expect(() => new Writer({})).toThrow("Cannot register: Master log writer already registered");
  log.get("shop").notice("a %o", { b: 1 });
  log.get("shop:db").warning("b");
  log.get("lib").error("c");
  log.info("hidden");
  log.error();
  expect(lines).toEqual(["ℹ a { b: 1 }", "⚠ :db b", "✖ lib c", ""]);
});

test("a subclass may be written without class", () => {
  function Old(env) {
    LogWriter.call(this, env);
  }
  Object.setPrototypeOf(Old, LogWriter);
  Old.prototype = Object.create(LogWriter.prototype, { constructor: { value: Old } });
  Old.prototype.writeMessage = Writer.prototype.writeMessage;
  new Old({});
  log.error("m");
  expect(lines).toEqual(["✖ m"]);
});

test("statics and methods can be overridden", () => {
  class Custom extends Writer {
    static levelPrefixes = { error: "E" };
    static resolveNamespaceMessagePrefix = (logger) => `[${logger.namespace}]`;
    resolveMessageTimestamp(event) {
      event.messageTimestamp = "T";
    }
    resolveMessageContent(event) {
      event.messageTokens = [...event.messageTokens, "added"];
      super.resolveMessageContent(event);
    }
  }
  new Custom({});
  log.get("a").error("m");
  expect(lines).toEqual(["T E [a] m added"]);
});

test("a message that a listener has set is kept", () => {
  emitter.once("log", (event) => (event.message = "preset"));
  new Writer({});
  log.error("m");
  expect(lines).toEqual(["preset"]);
});

test("hidden calls reach other listeners, and an isLoggerEnabled of any kind", () => {
  const writer = new Writer({});
  const listener = vi.fn();
  emitter.once("log", listener);
  log.debug("heard");
  expect(listener).toHaveBeenCalledOnce();
  writer.isLoggerEnabled = () => true;
  log.debug("wanted");
  expect(lines).toEqual(["● wanted"]);
});

test("a writer with no writeMessage says so, and one that fails is reported once", async () => {
  const bare = new LogWriter({});
  expect(() => log.error("m")).toThrow("Not implemented!");
  await bare.close();
  new Writer({}).writeMessage = () => {
    throw new Error("boom");
  };
  log.error("a");
  log.error("b");
  expect(warn.mock.calls).toEqual([["%s", expect.stringMatching(/writeMessage failed.*boom/)]]);
});

test("configure keeps what it is not given, and never undoes disable", () => {
  const writer = new Writer({ LOG_DEBUG: "a" });
  const { restore } = log.disable({ allLevels: true });
  writer.configure({ level: "info" });
  log.get("a:made-while-disabled").debug("no");
  restore();
  log.get("a").debug("1");
  log.info("2");
  writer.configure({ debug: "" });
  log.get("a").debug("no");
  log.info("3");
  expect(lines).toEqual(["● a 1", "ℹ 2", "ℹ 3"]);
});

test("close takes back all that the writer set", async () => {
  await new Writer({ LOG_LEVEL: "none" }, { defaultNamespace: "a" }).close();
  expect([getMasterWriter(), getDefaultNamespace(), log.debug.isEnabled]).toEqual([
    null,
    null,
    true,
  ]);
  expect([log.error.levelMessagePrefix, log.get("a").namespaceMessagePrefix]).toEqual([
    undefined,
    undefined,
  ]);
  log.error("m");
  expect(lines).toEqual([]);
});

test("a writer that fails to start leaves the place free", () => {
  expect(() => new Writer({}, { defaultNamespace: "Not Valid" })).toThrow(TypeError);
  expect(getMasterWriter()).toBe(null);
});

test("timestamps", () => {
  vi.useFakeTimers({ now: 0 });
  const relative = getTimestampResolver("rel");
  const at = (time) => (vi.setSystemTime(time), relative());
  expect([42, 7042, 17_042, 67_042, 3_667_042, 90_067_042].map(at)).toEqual([
    ".042",
    "7.042",
    "17.042",
    "01:07.042",
    "01:01:07.042",
    "1d 01:01:07.042",
  ]);
  expect(getTimestampResolver("abs")()).toBe("1970-01-02T01:01:07.042Z");

  new Writer({ LOG_TIME: "diff" });
  for (const [name, pause] of [
    ["a", 5],
    ["b", 7],
    ["a", 3000],
    ["a", 0],
  ]) {
    log.get(name).error("m");
    vi.advanceTimersByTime(pause);
  }
  expect(lines).toEqual(["+0ms ✖ a m", "+0ms ✖ b m", "+12ms ✖ a m", "+3s ✖ a m"]);
});

test("past 10,000 namespaces it warns once", () => {
  new Writer({});
  for (let index = 0; index < 9000; index++) log.get(`many-${index}`);
  expect(warn).not.toHaveBeenCalled();
  for (let index = 0; index < 11_000; index++) log.get(`many-${index}`);
  expect(warn.mock.calls).toEqual([["%s", expect.stringContaining("log.with(")]]);
});
