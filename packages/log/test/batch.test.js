import { batch } from "@emitlog/log/batch";
import { text } from "node:stream/consumers";
import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { serve } from "../../../test-support/server.js";
import { lines, run, withLog } from "../../../test-support/subprocess.js";

let warn;
beforeEach(() => void (warn = vi.spyOn(console, "warn").mockImplementation(() => {})));
afterEach(() => {
  vi.restoreAllMocks();
  vi.useRealTimers();
});

const withBatch = (source) =>
  withLog(`const { batch } = require("@emitlog/log/batch");\n${source}`);

test("every record reaches a server that fails some requests, once and in order", async () => {
  const received = [];
  let [requests, open, mostOpen] = [0, 0, 0];
  const url = await serve(async (request, response) => {
    mostOpen = Math.max(mostOpen, ++open);
    const records = JSON.parse(await text(request));
    open--;
    if (++requests % 3 === 0) return response.writeHead(503).end();
    if (requests % 7 === 0) return response.destroy();
    received.push(records);
    response.end();
  });
  const { stderr, code } = await run(
    withBatch(`
    let delivered = 0;
    logNode({ outputs: [batch({ interval: 5, maxRecords: 40, async flush(records) {
      const response = await fetch("${url}", { method: "POST", body: JSON.stringify(records) });
      if (!response.ok) throw new Error("status " + response.status);
      delivered += records.length;
    } })] });
    let n = 0;
    const timer = setInterval(() => {
      for (let i = 0; i < 25 && n < 1000; i++) log.error("m", { n: n++ }, new Error("e"));
      if (delivered >= 1000) clearInterval(timer);
    }, 1);`),
  );
  expect(received.flat().map(({ fields }) => fields.n)).toEqual([...Array(1000).keys()]);
  expect(received.every(({ length }) => length > 0 && length <= 40)).toBe(true);
  expect(received[0][0].error.message).toBe("e");
  expect([mostOpen, code]).toEqual([1, 0]);
  expect(lines(stderr)).toEqual([expect.stringContaining("will try again: status 503")]);
});

test("it waits for the interval, and after a failure waits again", async () => {
  vi.useFakeTimers();
  const flush = vi.fn().mockRejectedValueOnce(new Error("down"));
  const output = batch({ flush, interval: 100, maxRecords: 3 });
  output.write(1);
  await vi.advanceTimersByTimeAsync(99);
  expect(flush).not.toHaveBeenCalled();
  await vi.advanceTimersByTimeAsync(1);
  [2, 3, 4].forEach(output.write);
  expect(flush).toHaveBeenCalledOnce();
  await vi.advanceTimersByTimeAsync(100);
  expect(flush.mock.calls).toEqual([[[1]], [[1, 2, 3]], [[4]]]);
  expect(vi.getTimerCount()).toBe(0);
});

test("it collects until started, and reports what it had to drop", async () => {
  const output = batch({ maxQueued: 3 });
  [1, 2, 3, 4, 5].forEach(output.write);
  const flush = vi.fn();
  output.start(flush);
  await output.close();
  expect(flush.mock.calls).toEqual([[[3, 4, 5]]]);
  expect(warn.mock.calls).toEqual([["%s", expect.stringContaining("lost 2 log records")]]);
});

test("close makes one more attempt after a failure", async () => {
  const flush = vi.fn().mockRejectedValueOnce(new Error("down"));
  const output = batch({ flush });
  output.write(1);
  await output.flush();
  await output.close();
  expect(flush.mock.calls).toEqual([[[1]], [[1]]]);
});

test.each([
  ["delivers", "async (records) => console.log(records.length)", "2\n", /^$/],
  ["fails", "async () => { throw new Error('down'); }", "", /lost 2 log records/],
  [
    "logs",
    "async () => { await new Promise((done) => setTimeout(done, 1)); log.error('sent'); }",
    "",
    /lost 1 log record/,
  ],
])("a last attempt that %s lets the process end", async (_, flush, stdout, stderr) => {
  const result = await run(
    withBatch(`
    logNode({ outputs: [batch({ interval: 1e6, flush: ${flush} })] });
    log.error("a"); log.error("b");`),
  );
  expect(result).toMatchObject({ stdout, stderr: expect.stringMatching(stderr), code: 0 });
});

test("a bad option is a TypeError", () => {
  expect(() => batch({ maxRecords: 0 })).toThrow(
    "Invalid maxRecords option 0: expected a whole number from 1 up",
  );
  expect(() => batch().start()).toThrow(TypeError);
});

test("maxBytes bounds each call, and a record that is larger is dropped and counted", async () => {
  const calls = [];
  const output = batch({ maxBytes: 100, flush: (records) => void calls.push(records) });
  const records = [10, 10, 10, 60, 42, 43, 1].map((size) => ({ message: "é".repeat(size) }));
  records.forEach(output.write);
  await output.close();
  expect(calls.flat()).toEqual([0, 1, 2, 4, 6].map((index) => records[index]));
  expect(Math.max(...calls.map((call) => Buffer.byteLength(JSON.stringify(call))))).toBe(100);
  const report = ["%s", expect.stringMatching(/lost 1 log record.*maxBytes/)];
  expect(warn.mock.calls).toEqual([report, report]);
});

test("a synchronous flush loses nothing of a burst", async () => {
  const received = [];
  const output = batch({ flush: (records) => void received.push(...records) });
  for (let n = 0; n < 300_050; n++) output.write({ n });
  await output.close();
  expect([received.length, received.findIndex(({ n }, index) => n !== index)]).toEqual([
    300_050, -1,
  ]);
  expect(warn).not.toHaveBeenCalled();
});

test("flush() does not wait for records that came after it", async () => {
  let sent = 0;
  const output = batch({
    maxRecords: 1,
    async flush() {
      await new Promise((resolve) => setTimeout(resolve, 1));
      if (++sent < 100) output.write({});
    },
  });
  [{}, {}].forEach(output.write);
  await output.flush();
  expect(sent).toBe(2);
  sent = 100;
  await output.close();
});
