// `otlp` and `batch` under bursts, large records and crashes.
import { setTimeout as sleep } from "node:timers/promises";
import { expect, test } from "vitest";
import { run, withLog } from "../../test-support/subprocess.js";
import { countLost, send, startBackend } from "./otlp-backend.js";

const bodies = (records) => records.map(({ body }) => body.stringValue);
const numbers = (records) =>
  bodies(records)
    .map(Number)
    .sort((first, second) => first - second);
const upTo = (count) => [...Array(count).keys()];

/** Source for the megabytes that the program holds. It needs `--expose-gc`. */
const HELD =
  "(gc(), gc(), (process.memoryUsage().heapUsed + process.memoryUsage().arrayBuffers) / 2 ** 20)";

test.each([
  ['throw new Error("boom")', 1, ["boom"]],
  ['Promise.reject(new Error("boom"))', 1, ["boom"]],
  ["process.exit(7)", 7, []],
  ['process.on("exit", () => log.error("boom")); process.exit(7)', 7, ["boom"]],
])("after %s, the backend has every record and the exit code stays", async (ending, code, last) => {
  const { url, accepted } = await startBackend();
  const result = await send(url, {
    count: 1200,
    ending,
    writer: "collect: true",
    env: { OTEL_EXPORTER_OTLP_COMPRESSION: "gzip" },
  });
  expect([result.code, countLost(result.stderr)]).toEqual([code, 0]);
  expect(accepted).toHaveLength(1200 + last.length);
  expect(
    accepted.filter(({ severityText }) => severityText === "error").map(JSON.stringify),
  ).toEqual(last.map((word) => expect.stringContaining(word)));
});

test("a backend that hangs does not hold up an exit for ever, and the loss is counted", async () => {
  const { url } = await startBackend(() => true);
  const { stderr, code } = await send(url, { options: "timeout: 0", ending: "process.exit(7)" });
  expect([countLost(stderr), code]).toEqual([3, 7]);
});

test("where threads are barred, the loss at an exit is counted", async () => {
  const { url, accepted } = await startBackend();
  const permission = process.allowedNodeEnvironmentFlags.has("--permission")
    ? "--permission"
    : "--experimental-permission";
  const { stderr, code } = await send(url, {
    flags: [permission, "--allow-fs-read=*"],
    ending: "process.exit(7)",
  });
  expect([countLost(stderr), accepted.length, code]).toEqual([3, 0, 7]);
});

test("a loop of 20,000 records reaches a slow backend, through several requests at once", async () => {
  let [open, mostOpen] = [0, 0];
  const { url, accepted } = await startBackend(async () => {
    mostOpen = Math.max(mostOpen, ++open);
    await sleep(100);
    open--;
  });
  expect((await send(url, { count: 20_000 })).stderr).toBe("");
  expect(numbers(accepted)).toEqual(upTo(20_000));
  expect(mostOpen).toBeGreaterThan(1);
});

test.each([
  ["otlp", 'require("@emitlog/log/otlp").otlp({ url })'],
  ["batch", 'require("@emitlog/log/batch").batch()'],
])(
  "%s keeps no body alive for a slice of it, and holds no more than its bound",
  async (_, output) => {
    const { url } = await startBackend(() => true);
    const { stdout } = await run(
      withLog(`const url = "${url}";
    logNode({ outputs: [${output}] });
    const start = ${HELD};
    for (let n = 0; n < 2000; n++) {
      const part = Buffer.alloc(100_000, String(n)).toString().slice(0, 100);
      log.notice(part, { part, deep: [{ part }] }, new Error(part));
    }
    const sliced = ${HELD} - start;
    for (let n = 0; n < 100_000; n++) log.notice("m", { n, text: n + "ż".repeat(400) });
    console.log(JSON.stringify([sliced, ${HELD} - start]));
    process.kill(process.pid, "SIGKILL");`),
      { flags: ["--expose-gc"] },
    );
    const [sliced, full] = JSON.parse(stdout);
    expect(sliced).toBeLessThan(12);
    expect(full).toBeLessThan(40);
  },
);

const LARGE = 'for (let n = 0; n < 500; n++) log.notice("%d", n, { text: "x".repeat(2500) });';
const refuseOver = (limit) => (response, _, size) => size > limit && response.writeHead(413).end();

test.each(["", "process.exit()"])(
  "a request stays under 1,000,000 bytes, and one that gets 413 is split: %s",
  async (ending) => {
    const { url, accepted, requests } = await startBackend(refuseOver(200_000));
    expect((await send(url, { count: 0, ending: LARGE + ending })).stderr).toBe("");
    expect(numbers(accepted)).toEqual(upTo(500));
    expect(Math.max(...requests.map(({ size }) => size))).toBeLessThan(1_000_000);
  },
);

test("a large record is cut to fit, or is lost alone", async () => {
  const ending = 'log.notice("large", { text: "\\x01".repeat(900_000) }); log.notice("after");';
  const [usual, strict] = [
    await startBackend(refuseOver(1_000_000)),
    await startBackend(refuseOver(10_000)),
  ];
  expect((await send(usual.url, { ending })).stderr).toBe("");
  expect(bodies(usual.accepted).sort()).toEqual(["0", "1", "2", "after", "large"]);
  expect(countLost((await send(strict.url, { ending })).stderr)).toBe(1);
  expect(bodies(strict.accepted).sort()).toEqual(["0", "1", "2", "after"]);
});

test.each(["", "await new Promise((resolve) => setTimeout(resolve, 20));"])(
  "synchronous work for longer than the timeout costs no record, and doubles none: %s",
  async (pause) => {
    const { url, accepted } = await startBackend(() => sleep(50));
    const ending = `(async () => { ${pause} Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 2200); })()`;
    expect((await send(url, { count: 600, options: "timeout: 2000", ending })).stderr).toBe("");
    expect(numbers(accepted)).toEqual(upTo(600));
  },
);

test("under a load that never ends, flush() resolves", async () => {
  const { url, accepted } = await startBackend(() => sleep(20));
  const ending = `setInterval(() => log.notice("later"), 1);
    writer.flush().then(() => process.kill(process.pid, "SIGKILL"));`;
  await send(url, { ending });
  expect(bodies(accepted).slice(0, 3)).toEqual(["0", "1", "2"]);
});
