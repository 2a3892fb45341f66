// The calls that NestJS makes. `pnpm test:clients` runs the framework itself.
import log from "@emitlog/log";
import { asNest } from "@emitlog/log-adapters/nest";
import { expect, test } from "vitest";
import { startJson } from "../../packages/log-node/test/start.js";

const { stack } = new RangeError("too\nfar");
const err = { name: "RangeError", message: "too\nfar", stack };

test.each([
  [
    "log",
    ["%d left", "OrderService"],
    { level: "notice", ns: "app:order-service", msg: "%d left" },
  ],
  ["log", ["alone"], { level: "notice", ns: "app", msg: "alone" }],
  ["warn", ["m", { a: 1 }, "Café"], { level: "warning", ns: "app:cafe", msg: "m", a: 1 }],
  ["verbose", ["m", "4711"], { level: "debug", ns: "app", msg: "m", context: "4711" }],
  ["error", ["m", stack, "Db"], { level: "error", ns: "app:db", msg: "m", err }],
  ["error", ["m", undefined, "Db"], { level: "error", ns: "app:db", msg: "m" }],
  ["error", ["m", stack, { a: 1 }, "Db"], { level: "error", ns: "app:db", msg: "m", a: 1, err }],
  ["error", ["m", { a: 1 }, stack, "Db"], { level: "error", ns: "app:db", msg: "m", a: 1, err }],
  ["error", ["m", undefined, { a: 1 }, "Db"], { level: "error", ns: "app:db", msg: "m", a: 1 }],
  ["error", ["m", { a: 1 }, stack], { level: "error", ns: "app", msg: "m", a: 1, err }],
  ["fatal", ["m", "Db", stack], { level: "error", ns: "app:db", msg: "m", err }],
  ["error", ["m", "Db"], { level: "error", ns: "app:db", msg: "m" }],
  ["fatal", ["m", stack], { level: "error", ns: "app", msg: "m", err }],
  [
    "error",
    ["m", "f@a.js:1:2", "Db"],
    {
      level: "error",
      ns: "app:db",
      msg: "m",
      err: { name: "Error", message: "f@a.js:1:2", stack: "f@a.js:1:2" },
    },
  ],
  ["log", [() => "late", class Db {}, "Db"], { level: "notice", ns: "app:db", msg: "late Db" }],
  ["log", [{ a: 1 }, "%s", 2, "Db"], { level: "notice", ns: "app:db", msg: "%s 2", a: 1 }],
])("%s with %j", (method, args, expected) => {
  const { last } = startJson();
  asNest(log.get("app").notice)[method](...args);
  expect(last()).toEqual(expected);
});

// A pattern that takes quadratic time would need many minutes for each of these.
test.each(["\n", " ", "\n ", "a", "=", ":", '"', "%", "a@", "://", "\x1b["])(
  "a million of %j hold up no call",
  (unit) => {
    const flood = unit.repeat(1e6 / unit.length);
    const { lines } = startJson({ redact: ["password"] });
    const nest = asNest(log.notice);
    nest.error("m", flood);
    nest.error(flood, flood, "Db");
    expect(lines).toHaveLength(2);
  },
);
