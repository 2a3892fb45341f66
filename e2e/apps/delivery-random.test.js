// Random backends, bursts and endings, in the main thread and in workers, against the four rules of delivery.
import fc from "fast-check";
import { setTimeout as sleep } from "node:timers/promises";
import { test } from "vitest";
import { collect, jsonLines, launch, withLog } from "../../test-support/subprocess.js";
import { bodiesIn, countLost, startBackend } from "./otlp-backend.js";

const TIMEOUT = 1500;
const HELD =
  "(gc(), gc(), (process.memoryUsage().heapUsed + process.memoryUsage().arrayBuffers) / 2 ** 20)";

/** Each answers a request. One that gives a falsy value has the records stored, and `late` stores them and then hangs. */
const MOODS = {
  well: () => false,
  slow: () => sleep(300),
  late: (_, __, store) => store(),
  down: (response) => response.destroy(),
  full: (response) => response.writeHead(429).end(),
  gateway: (response) => response.writeHead(502).end(),
  strict: (response, size) => size > 50_000 && response.writeHead(413).end(),
  refusing: (response) => response.writeHead(400).end(),
};

const ENDINGS = {
  natural: "",
  exit: "process.exit()",
  crash: "setImmediate(() => { throw 1 })",
  signal: "process.kill(process.pid); setInterval(() => {}, 1000)",
  close: "await writer.close()",
  flush: "await writer.flush(); process.exit()",
  replace: "start()",
};

const burst = (max, sizes) =>
  fc.record({
    count: fc.integer({ min: 1, max }),
    size: fc.constantFrom(...sizes),
    pause: fc.nat(60),
    replaces: fc.boolean(),
  });

const scenario = fc.record({
  moods: fc.array(fc.constantFrom(...Object.keys(MOODS)), { minLength: 1, maxLength: 5 }),
  bursts: fc.array(fc.oneof(burst(6000, [0, 100]), burst(500, [2500, 90_000])), {
    minLength: 1,
    maxLength: 3,
  }),
  workers: fc.constantFrom(0, 0, 1, 2),
});

const { SEED = 38, RUNS = 21 } = process.env;
const CASES = fc
  .sample(scenario, { seed: Number(SEED), numRuns: Number(RUNS) })
  .map((item, index) => ({ ...item, ending: Object.keys(ENDINGS)[index % 7] }));

/** Source that logs `bursts`, with messages that start with `name`, and then an error. */
const logging = (name, bursts) => `
  const output = require("@emitlog/log/otlp").otlp({ interval: 20, timeout: ${TIMEOUT} });
  const say = (value) => require("fs").writeSync(1, JSON.stringify(value) + "\\n");
  const start = () => require("@emitlog/log-node/service")({ outputs: [output], collect: false, history: 0, onLoss: say });
  let [writer, n, base, most] = [start(), 0, ${HELD}, 0];
  async function logAll() {
    for (const { count, size, pause, replaces } of ${JSON.stringify(bursts)}) {
      for (let left = count; left; left--) log.notice("${name} %d", n++, { text: "x".repeat(size) });
      most = Math.max(most, ${HELD} - base);
      if (replaces) writer = start();
      await new Promise((resolve) => setTimeout(resolve, pause));
    }
    log.error("${name} worst");
    say({ most });
  }`;

const IN_WORKER = [{ count: 700, size: 0, pause: 0 }];

function programFor({ bursts, workers, ending }) {
  const sources = Array.from({ length: workers }, (_, index) =>
    withLog(`${logging(`worker${index}`, IN_WORKER)}
      logAll().then(() => require("node:worker_threads").parentPort.postMessage(1)); setInterval(() => {}, 1000);`),
  );
  return withLog(`${logging("main", bursts)}
    const startWorker = async (source) => {
      const worker = new (require("node:worker_threads").Worker)(source, { eval: true });
      await require("node:events").once(worker, "message");
      worker.unref();
    };
    Promise.all(${JSON.stringify(sources)}.map(startWorker)).then(logAll).then(async () => { ${ENDINGS[ending]} });`);
}

test.for(CASES)(
  "the four rules hold for $moods, with $workers workers, ending by $ending",
  async (scenario, { expect, onTestFinished }) => {
    const { moods, bursts, workers } = scenario;
    const stored = [];
    const backend = await startBackend((response, n, size) => {
      const store = () => stored.push(...bodiesIn(backend.requests[n]));
      return MOODS[moods[n % moods.length]](response, size, () => (store(), true));
    }, onTestFinished);
    const env = {
      OTEL_EXPORTER_OTLP_ENDPOINT: backend.url,
      OTEL_EXPORTER_OTLP_PROTOCOL: "http/json",
    };
    const flags = ["--expose-gc", "-e", programFor(scenario)];
    const { stdout, stderr } = await collect(launch(process.execPath, flags, { env }));
    await sleep(400);
    stored.push(...backend.accepted.map(({ body }) => body.stringValue));
    const said = jsonLines(stdout);
    const lost = (reason) =>
      said.reduce(
        (sum, loss) => sum + (((!reason || loss.reason === reason) && loss.count) || 0),
        0,
      );
    const total = bursts.reduce((sum, { count }) => sum + count, 1 + 701 * workers);
    const sent = backend.requests.map(bodiesIn);

    // 1. A backend that answers gets the error, whatever is dropped or left.
    if (moods.every((mood) => /well|slow/.test(mood))) expect(stored).toContain("main worst");
    // 2. No request is given its time anew: those from the error on fall within one deadline, and the grace after it.
    const first = backend.requests.find((_, index) => sent[index].includes("main worst"));
    if (first && !workers) expect(backend.requests.at(-1).at - first.at).toBeLessThan(3 * TIMEOUT);
    // 3. A record is stored twice at most, and only after a request that had no answer.
    const times = new Map();
    for (const body of stored) times.set(body, 1 + (times.get(body) ?? 0));
    const most = [...times.values()].reduce((first, second) => Math.max(first, second), 0);
    expect(most).toBeLessThanOrEqual(moods.includes("late") ? 2 : 1);
    // 4. Each is stored or counted. Only one that was in a request with no answer is both.
    expect(lost()).toBe(countLost(stderr));
    expect(times.size + lost()).toBeGreaterThanOrEqual(total);
    const refusedLater = moods.includes("late") ? lost("refused") + lost("overflow") : 0;
    expect(times.size + lost() - lost("unconfirmed") - refusedLater).toBeLessThanOrEqual(total);
    expect(lost()).toBeLessThanOrEqual(total);
    // The requests under way are copies of records that are still held.
    for (const { most = 0 } of said) expect(most).toBeLessThan(32 + 8 + 2);
  },
);
