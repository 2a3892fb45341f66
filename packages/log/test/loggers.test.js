import log from "@emitlog/log";
import ensureLogger from "@emitlog/log/ensure-logger";
import isLogger from "@emitlog/log/is-logger";
import levels from "@emitlog/log/levels";
import emitter from "@emitlog/log/lib/emitter";
import { describe, expect, onTestFinished, test } from "vitest";

function listen(type) {
  const events = [];
  const listener = (event) => events.push(event);
  emitter.on(type, listener);
  onTestFinished(() => emitter.off(type, listener));
  return events;
}

describe("the tree", () => {
  test("has one logger for each level and namespace", () => {
    expect(levels).toEqual(["error", "warning", "notice", "info", "debug"]);
    expect(log.info).toBe(log);
    expect(log.error.info).toBe(log);
    expect(log.warn).toBe(log.warning);
    expect(log.get("a").get("b")).toBe(log.get("a:b"));
    expect(log.get("a").error).toBe(log.error.get("a"));
    expect({ ...log }).toMatchObject({
      level: "info",
      levelIndex: 3,
      namespace: null,
      namespaceTokens: [],
    });
    const { level, levelIndex, levelRoot, namespace, namespaceTokens } = log.get("a:b").error;
    expect([level, levelIndex, levelRoot, namespace, namespaceTokens]).toEqual([
      "error",
      0,
      log.error,
      "a:b",
      ["a", "b"],
    ]);
  });

  test.each(["", "A", "a b", "a:", ":a", "a::b", "a.b", "a\n", null, undefined])(
    "rejects the namespace %j",
    (name) => {
      expect(() => log.get(name)).toThrow(TypeError);
      expect(() => log.get(name)).toThrow(
        `${JSON.stringify(String(name))} is not a valid namespace: use tokens of a-z`,
      );
    },
  );

  test.each([
    ["NestFactory", "nest-factory"],
    ["shop:OrderService", "shop:order-service"],
    ["@scope/my_lib.v2", "scope-my-lib-v2"],
    ["a:", "a"],
    ["", "a:b"],
  ])("suggests for %j the spelling %j", (name, valid) => {
    expect(() => log.get(name)).toThrow(`as in "${valid}"`);
    expect(log.get(valid).namespace).toBe(valid);
  });

  test("takes a token that objects have as a property", () => {
    expect(log.get("constructor").namespace).toBe("constructor");
  });

  test("tells what has been made, without making it", () => {
    const top = log.get("made");
    top.get("a:b");
    top.get("c");
    expect(top.getAllInitializedNamespaces().map((logger) => logger.namespace)).toEqual([
      "made:a",
      "made:a:b",
      "made:c",
    ]);
    expect([top.isNamespaceInitialized("a:b"), top.isNamespaceInitialized("b")]).toEqual([
      true,
      false,
    ]);
    expect(top.isLevelInitialized("error")).toBe(false);
    const { error } = top;
    expect(top.getAllInitializedLevels()).toEqual([top, error]);
  });

  test("lets children inherit what a program defines on a parent", () => {
    const child = log.get("heir:child");
    expect(["success", "skip", "verbose"].filter((name) => name in child)).toEqual([]);
    Object.defineProperty(log.get("heir"), "verbose", {
      get() {
        return this.debug;
      },
    });
    expect(child.verbose).toBe(log.debug.get("heir:child"));
  });

  test("isLogger and ensureLogger know a logger", () => {
    expect([log, log.get("a").debug, () => {}, null].map(isLogger)).toEqual([
      true,
      true,
      false,
      false,
    ]);
    expect(ensureLogger(log)).toBe(log);
    expect(() => ensureLogger(Object.create(null))).toThrow("is not a logger");
  });
});

describe("switching", () => {
  test("isEnabled is inherited until it is assigned, and again once deleted", () => {
    const [parent, child] = [log.get("assign"), log.get("assign:child")];
    parent.isEnabled = false;
    expect([child.isEnabled, parent.error.isEnabled, log.isEnabled]).toEqual([false, true, true]);
    child.isEnabled = true;
    expect([parent.isEnabled, child.isEnabled]).toEqual([false, true]);
    delete child.isEnabled;
    expect(child.isEnabled).toBe(false);
  });

  test("restore works detached, brings back the earlier state, and only once", () => {
    const [top, on, off] = ["switch", "switch:on", "switch:off"].map((name) => log.get(name));
    on.isEnabled = true;
    off.isEnabled = false;
    const { restore } = top.disable();
    const later = top.get("on:later");
    expect([top, on, off, later].map((logger) => logger.isEnabled)).toEqual([
      false,
      false,
      false,
      false,
    ]);
    restore();
    expect([top, on, off, later].map((logger) => logger.isEnabled)).toEqual([
      true,
      true,
      false,
      true,
    ]);
    expect(Object.hasOwn(top, "isEnabled")).toBe(false);
    top.isEnabled = false;
    restore();
    expect(top.isEnabled).toBe(false);
  });

  test("allLevels switches all five, and the result is disposable", () => {
    const states = () => levels.map((level) => log.get("all:below")[level].isEnabled);
    const switched = log.get("all").disable({ allLevels: true });
    expect(states()).toEqual(Array(5).fill(false));
    switched[Symbol.dispose]();
    expect(states()).toEqual(Array(5).fill(true));
  });
});

describe("events", () => {
  test("init comes once for each new logger", () => {
    const events = listen("init");
    log.get("fresh:child");
    log.get("fresh:child");
    expect(events).toEqual([{ logger: log.get("fresh") }, { logger: log.get("fresh:child") }]);
  });

  test("log comes for each call, detached or disabled", () => {
    const events = listen("log");
    const { error } = log.get("muted");
    error.disable();
    error("a", 1);
    error();
    expect(events).toStrictEqual([
      { logger: error, messageTokens: ["a", 1] },
      { logger: error, messageTokens: [] },
    ]);
  });

  test("a scoped logger emits as its singleton, with the fields as they were bound", () => {
    const singleton = log.get("scope:a").error;
    const [inits, events] = [listen("init"), listen("log")];
    const fields = { a: 1, b: 1 };
    const scoped = log.get("scope").with(fields).get("a").with({ b: 2 }).error;
    fields.a = 9;
    scoped("m");
    expect(events).toEqual([{ logger: singleton, messageTokens: ["m"], fields: { a: 1, b: 2 } }]);
    expect(inits).toEqual([]);
    expect([scoped.level, scoped.namespace, scoped.isEnabled]).toEqual(["error", "scope:a", true]);
  });
});
