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
  ["error", ["m", "Db"], { level: "error", ns: "app:db", msg: "m" }],
  ["fatal", ["m", stack], { level: "error", ns: "app", msg: "m", err }],
])("%s with %j", (method, args, expected) => {
  const { last } = startJson();
  asNest(log.get("app").notice)[method](...args);
  expect(last()).toEqual(expected);
});
