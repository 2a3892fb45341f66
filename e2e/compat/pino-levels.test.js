// Custom levels, and streams that come and go, on the real pino and on `asPino`.
import log from "@emitlog/log";
import { asPino } from "@emitlog/log-adapters/pino";
import { withContext } from "@emitlog/log-node/context";
import fc from "fast-check";
import pino from "pino";
import { expect, test } from "vitest";
import { memory, start } from "../../packages/log-node/test/start.js";

const parse = ({ lines }) => lines.map((line) => ({ ...JSON.parse(line), time: 0 }));

const scenario = fc
  .uniqueArray(
    fc.tuple(fc.constantFrom("http", "audit", "sql", "Panic"), fc.integer({ min: 1, max: 99 })),
    { comparator: ([name, value], other) => name === other[0] || value === other[1] },
  )
  .map((pairs) => Object.fromEntries(pairs.filter(([, value]) => value % 10)))
  .chain((customLevels) => {
    const level = fc.constantFrom(...Object.keys({ ...pino.levels.values, ...customLevels }));
    const step = fc.oneof(
      { arbitrary: fc.record({ step: fc.constantFrom("root", "child"), level }), weight: 4 },
      fc.record({
        step: fc.constantFrom("level", "add", "add", "remove"),
        level,
        place: fc.nat(2),
      }),
    );
    return fc.record({
      options: fc.record({ customLevels: fc.constant(customLevels), level }),
      steps: fc.array(step, { maxLength: 16, size: "max" }),
    });
  });

/** `add` takes a stream, and gives the function that removes it. */
function play(logger, steps, add) {
  const streams = [memory()];
  const removers = [add(streams[0])];
  const answers = steps.map(({ step, level, place }, index) => {
    if (step === "root") logger[level]({ index }, "m %d", index);
    else if (step === "child") logger.child({ name: "c" })[level]("m");
    else if (step === "level") logger.level = level;
    else if (step === "add") removers.push(add((streams[streams.length] = memory())));
    else removers[place]?.();
    return [logger.level, logger.levelVal, logger.isLevelEnabled(level)];
  });
  for (const remove of removers) remove();
  return { answers, values: { ...logger.levels.values }, lines: streams.map(parse) };
}

test("custom levels give pino's lines, on streams that are added and removed between calls", () => {
  const { writer } = start({ format: "pino", outputs: [] });
  let compared = 0;
  fc.assert(
    fc.property(scenario, ({ options, steps }) => {
      const all = pino.multistream([]);
      const theirs = play(pino(options, all), steps, (stream) => {
        const { lastId } = all.add({ stream, level: 1 });
        return () => all.remove(lastId);
      });
      const ours = play(asPino(log, options), steps, (destination) =>
        writer.addOutput({ destination }),
      );
      expect(ours).toEqual(theirs);
      compared += ours.lines.flat().length;
    }),
    { seed: 39, numRuns: 300 },
  );
  expect(compared).toBeGreaterThan(500);
});

const customLevels = { sql: 22, http: 25, audit: 35 };

function logAll(logger) {
  for (const name of ["debug", "sql", "http", "info", "audit", "warn"]) logger[name](name);
}

test.each([
  [{ defaultLevel: "http" }, "http"],
  [{ env: { LOG_LEVEL: "http" } }, "http"],
  [{ debug: "shop=http" }, "http"],
  [{ defaultLevel: "info" }, "info"],
  [{ level: "debug" }, "debug"],
  [{ level: "debug", outputs: [{ level: "http" }] }, "http", "debug"],
  [{ level: "debug", outputs: [{ namespaces: "shop=http" }] }, "http", "debug"],
  [
    {
      level: "debug",
      outputs: [{ level: "http" }],
      transform: (record) => ({ ...record, namespace: "shop" }),
    },
    "http",
    "debug",
  ],
  [{ level: "http", outputs: [{ level: "info" }] }, "info", "http"],
])("a writer with %j shows what pino does at %s", (options, level, ownLevel = level) => {
  const [theirs, ours] = [memory(), start({ format: "pino", ...options })];
  const logger = asPino(log.get(options.transform ? "moved" : "shop"), { customLevels }).child({});
  logAll(pino({ name: "shop", customLevels, level }, theirs));
  logAll(logger);
  expect(parse(ours)).toEqual(parse(theirs));
  expect([logger.level, logger.isLevelEnabled("http")]).toEqual([ownLevel, ownLevel !== "info"]);
});

test("a context's level shows it too, and disable() hides it", () => {
  const { lines, writer } = start();
  const logger = asPino(log.get("shop"), { customLevels });
  withContext({}, () => logger.http("in a context"), { level: "http" });
  logger.http("outside");
  writer.configure({ level: "http" });
  const { restore } = log.get("shop").disable({ allLevels: true });
  logger.http("disabled");
  expect(logger.isLevelEnabled("http")).toBe(false);
  restore();
  expect(lines).toEqual(["* shop in a context"]);
});

test.each([[{ audit: "35" }], [[35]], [{ child: 35 }], [{ level: 35 }]])(
  "the customLevels %j are refused",
  (customLevels) => {
    expect(() => asPino(log, { customLevels })).toThrow("Invalid customLevels option");
  },
);
