// `asPino` in the `pino` format, beside the real pino.
import log from "@emitlog/log";
import { asPino } from "@emitlog/log-adapters/pino";
import pino from "pino";
import { expect, test } from "vitest";
import { memory, start } from "../../packages/log-node/test/start.js";
import { serve } from "../../test-support/server.js";
import { jsonLines, run, withLog } from "../../test-support/subprocess.js";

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

test.each([
  { censor: "***" },
  { censor: null },
  { censor: (value, path) => `${path.join("/")} ${value.length}` },
  { remove: true },
  { remove: true, censor: "***" },
])("the writer's redact takes pino's object with %o", (options) => {
  const redact = { paths: ["user.pin", 'headers["x-key"]'], ...options };
  const [theirs, ours] = [memory(), start({ format: "pino", redact })];
  for (const logger of [pino({ redact }, theirs), asPino(log.notice)])
    logger.child({ headers: { "x-key": "k", a: 1 } }).info({ user: { id: 1, pin: "1234" } }, "m");
  expect({ ...JSON.parse(ours.lines[0]), time: 0 }).toEqual({
    ...JSON.parse(theirs.lines[0]),
    time: 0,
  });
});

test("with pino's object, a service keeps its own masks, and a worker thread the paths", async () => {
  const inWorker = `require("@emitlog/log-node/register"); require("@emitlog/log").error("m", { pin: 1 })`;
  const { stdout } = await run(
    withLog(`require("@emitlog/log-node/service")({ redact: { paths: ["pin"], censor: () => "***" } });
      log.error("m", { pin: 1, password: 2 });
      new (require("node:worker_threads").Worker)(${JSON.stringify(inWorker)}, { eval: true });`),
  );
  expect(jsonLines(stdout)).toMatchObject([
    { pin: "***", password: "[redacted]" },
    { pin: "[redacted]" },
  ]);
});

test.each([["ada"], [{ first: "ada" }], [7], [undefined]])(
  "with no namespace, the field name keeps its key for %j",
  (name) => {
    const [theirs, ours] = onBoth((logger) => logger.info({ name, _name: "own" }, "m"));
    expect(ours).toEqual(theirs);
  },
);

test("such a name is masked", () => {
  const { lines } = start({ format: "pino", redact: [{ match: "name", mask: (name) => name[0] }] });
  log.error("m", { name: "ada" });
  expect(lines[0].match(/"_?name":"\w+"/g)).toEqual(['"name":"a"']);
});
