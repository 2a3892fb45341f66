// History formats a call with flat fields only if it is written. That line has to be the one of the call's moment.
import log from "@emitlog/log";
import { withContext } from "@emitlog/log-node/context";
import { lazy } from "@emitlog/log/values";
import { inspect } from "node:util";
import { expect, test } from "vitest";
import { start } from "./start.js";

const hidden = (key, value) => Object.defineProperty({ n: 1, secret: "s" }, key, { value });

const VALUES = {
  flat: () => ({ n: 1, text: "a text of some length", none: undefined, big: 1n, password: "p" }),
  nested: () => ({ n: 1, inner: { n: 1 } }),
  getter: () => ({
    n: 1,
    get twice() {
      return 2 * this.n;
    },
  }),
  lazy: (state) => ({ late: lazy(() => state.n) }),
  "a hidden toJSON": () => hidden("toJSON", () => ({ shown: true })),
  "an inspector": () => hidden(inspect.custom, () => "inspected"),
  "no prototype": () => Object.assign(Object.create(null), { n: 1 }),
  "an own __proto__": () => JSON.parse('{ "n": 1, "__proto__": 2 }'),
  "a name and a value": () => ({ name: "password", value: "p" }),
};

const CASES = Object.keys(VALUES).flatMap((name) =>
  ["json", "text"].flatMap((format) => ["m", "m %o"].map((message) => [name, format, message])),
);

test.each(CASES)(
  "%s, in %s after %j, is written as it was at the call",
  (name, format, message) => {
    const [shown, kept] = ["debug", "notice"].map((level) => {
      const { lines } = start({ level, format, history: 5, redact: ["password"], replace: true });
      const state = { n: 1 };
      const value = VALUES[name](state);
      withContext({ id: 1 }, () => {
        log.debug(message, value);
        for (const changed of [state, value, value.inner ?? {}]) changed.n = 9;
        log.error("failed");
      });
      return lines.join("\n").replace(/"time":"[^"]+"/g, "");
    });
    expect(kept).toBe(shown);
  },
);

test("flat fields are not formatted unless they are written", () => {
  let count = 0;
  start({ history: 5, format: "json", redact: [{ match: "pin", mask: () => ++count }] });
  log.debug("m", { pin: "1234" });
  expect(count).toBe(0);
  log.error("failed");
  expect(count).toBe(1);
});
