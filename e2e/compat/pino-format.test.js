// `asPino` in the `pino` format, beside the real pino.
import log from "@emitlog/log";
import { asPino } from "@emitlog/log-adapters/pino";
import pino from "pino";
import { expect, test } from "vitest";
import { memory, start } from "../../packages/log-node/test/start.js";
import { serve } from "../../test-support/server.js";

/** The lines that `use` gives on pino and on ours. */
function onBoth(use, options) {
  const [theirs, ours] = [memory(), start({ format: "pino", ...options })];
  use(pino({}, theirs));
  use(asPino(log.notice));
  return [theirs, ours].map(({ lines }) => lines.map((line) => ({ ...JSON.parse(line), time: 0 })));
}

test("a child's name is pino's name, in place of the namespace", () => {
  const { lines } = start({ format: "pino" });
  const logger = asPino(log.get("shop").notice);
  logger.child({ name: "db" }).info("m");
  logger.info({ name: "ada" }, "m");
  expect(lines.map((line) => line.match(/"_?name":"\w+"/g))).toEqual([
    ['"name":"db"'],
    ['"name":"shop"', '"_name":"ada"'],
  ]);
});

test.each([
  { censor: "***" },
  { censor: (value, path) => `${path.join("/")} ${value.length}` },
  { remove: true },
])("a child's redact takes %o", (options) => {
  const [theirs, ours] = onBoth((logger) =>
    logger
      .child({}, { redact: { paths: ["user.pin"], ...options } })
      .info({ user: { id: 1, pin: "1234" } }, "m"),
  );
  expect(ours).toEqual(theirs);
});

test.each([() => ({ code: 1 }), () => "short", () => undefined, () => ({ message: { a: 1 } })])(
  "the serializer %s does not spoil the message",
  (err) => {
    const results = onBoth((logger) =>
      logger.child({}, { serializers: { err } }).error(new Error("boom")),
    );
    expect(results).toMatchObject([[{ msg: "boom" }], [{ msg: "boom" }]]);
  },
);

test("a bare request or response gives pino's fields, masked", async () => {
  const [request, response] = await new Promise((resolve) => {
    void serve((...pair) => (pair[1].setHeader("x-a", "1").end(), resolve(pair))).then((url) =>
      fetch(`${url}/a?b=1`, { headers: { cookie: "sid=1" } }),
    );
  });
  const [theirs, ours] = onBoth(
    (logger) => [logger.info(request, "m"), logger.info(response, "m")],
    { redact: ["cookie"] },
  );
  theirs[0].req.headers.cookie = "[redacted]";
  expect(ours).toEqual(theirs);
});
