import log from "@emitlog/log";
import levels from "@emitlog/log/levels";
import getMasterWriter from "@emitlog/log/lib/get-master-writer";
import { expect, test } from "vitest";
import { memory, start } from "./start.js";

const threshold = (logger = log) => levels.findLast((level) => logger[level].isEnabled) ?? "none";

test.each([
  ["DEBUG", "debug"],
  [" info", "info"],
  ["warn", "warning"],
  ['"info"', "info"],
  ["'Error' \r", "error"],
  ["trace", "debug"],
  ["verbose", "debug"],
  ["all", "debug"],
  ["fatal", "error"],
  ["critical", "error"],
  ["none", "none"],
  ["off", "none"],
  ["silent", "none"],
  ["", "notice"],
  ['""\r', "notice"],
])("LOG_LEVEL=%j means %s", (LOG_LEVEL, expected) => {
  const { reports } = start({ env: { LOG_LEVEL } });
  expect([threshold(), reports]).toEqual([expected, []]);
});

test.each([
  ["LOG_LEVEL", "loud", "error, warning, notice"],
  ["LOG_LEVEL", "constructor", "error"],
  ["LOG_FORMAT", "xml", "text, json, pretty"],
  ["LOG_TIME", "soon", "abs, iso, rel, diff"],
  ["LOG_DEBUG", "a=loud", "db,-db:pool"],
  ["LOG_INSPECT_DEPTH", "deep", "whole number"],
  ["LOG_CALLER", "maybe", "true"],
  ["LOG_VERBOSE", "very", "true"],
  ["FORCE_COLOR", "red", "2"],
])("%s=%s gives one warning and the default", (name, value, valid) => {
  const { reports, lines } = start({ env: { [name]: value } });
  log.notice("m");
  log.get("a").info("hidden");
  expect(reports).toEqual([expect.stringContaining(`Invalid ${name} "${value}": expected `)]);
  expect(reports[0]).toContain(valid);
  expect(lines).toEqual(["i m"]);
});

test("a warning is shown whatever the threshold, and is JSON among JSON", () => {
  const { reports } = start({ env: { LOG_LEVEL: "none", LOG_FORMAT: "JSON", LOG_TIME: "x" } });
  expect(JSON.parse(reports[0])).toMatchObject({ level: "warning", ns: "emitlog" });
});

test.each([
  { level: "loud" },
  { debug: 7 },
  { debug: "a=loud" },
  { time: "soon" },
  { format: "xml" },
  { destination: {} },
  { destination: 9999 },
  { destination: "" },
  { buffer: "perhaps" },
  { redact: "password" },
  { redact: [1] },
  { transform: 1 },
  { fields: [] },
  { keys: { message: "m" } },
  { keys: { level: "msg" } },
  { limits: { size: 1 } },
  { limits: { depth: 0 } },
  { history: -1 },
  { formatters: { hh: String } },
  { outputs: {} },
  { outputs: [null] },
  { outputs: [process.stdout] },
  { outputs: [{ level: "loud" }] },
  { caller: 7 },
])("bad option %# is a TypeError that names it", (options) => {
  expect(() => start(options)).toThrow(TypeError);
  expect(() => start(options)).toThrow(`Invalid ${Object.keys(options)[0]}`);
  expect(getMasterWriter()).toBe(null);
});

test("an option wins over its variable", () => {
  start({ level: "error", debug: ["b"], env: { LOG_LEVEL: "debug", LOG_DEBUG: "a" } });
  expect([threshold(log.get("a")), threshold(log.get("b"))]).toEqual(["error", "debug"]);
});

test.each([
  [{ LOG_DEBUG: '"a"\r', DEBUG: "b", DIAGNOSTICS: "c" }, "a"],
  [{ LOG_DEBUG: "", DEBUG: "b", DIAGNOSTICS: "c" }, "b"],
  [{ DIAGNOSTICS: "c" }, "c"],
])("the namespace list of %j", (env, shown) => {
  start({ env });
  expect(["a", "b", "c"].filter((name) => log.get(name).debug.isEnabled)).toEqual([shown]);
});

test("a denied read is no error", () => {
  const deny = () => {
    throw new Error("denied");
  };
  const { reports } = start({ env: new Proxy({}, { get: deny, ownKeys: deny, set: deny }) });
  expect([threshold(), reports]).toEqual(["notice", []]);
});

test.each([
  [true, { TERM: "xterm-256color" }, "\x1b[33mℹ\x1b[39m m"],
  [true, { TERM: "xterm", COLORTERM: "x", TERM_PROGRAM: "x" }, "\x1b[33mi\x1b[39m m"],
  [true, { TERM: "dumb" }, "i m"],
  [true, { TERM: "xterm", NO_COLOR: "1" }, "i m"],
  [true, { TERM: "xterm", FORCE_COLOR: "0" }, "i m"],
  [true, { TERM: "xterm", DEBUG_COLORS: "no" }, "i m"],
  [false, { TERM: "xterm-256color" }, "i m"],
  [false, { FORCE_COLOR: "2" }, "\x1b[33mℹ\x1b[39m m"],
  [false, { DEBUG_COLORS: "1" }, "\x1b[33mi\x1b[39m m"],
])("colour, where isTTY is %s, with %j", (isTTY, env, line) => {
  const destination = memory({ isTTY });
  start({ env, destination });
  log.notice("m");
  expect(destination.lines).toEqual([line]);
});

test("each destination gets the colours of its own terminal", () => {
  const [terminal, file] = [memory({ isTTY: true }), memory()];
  start({
    env: { TERM: "xterm-256color" },
    outputs: [{ destination: terminal }, { destination: file }],
  });
  log.get("a").error("%d", 1);
  expect(terminal.lines[0]).toContain("\x1b[91m✖");
  expect(file.lines).toEqual(["× a 1"]);
});
