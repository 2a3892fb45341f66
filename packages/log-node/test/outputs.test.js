import log from "@emitlog/log";
import { Writable } from "node:stream";
import { setImmediate as nextTurn, setTimeout as sleep } from "node:timers/promises";
import { describe, expect, test, vi } from "vitest";
import { memory, start } from "./start.js";

test("each output has its own level and format, and its own copy of the record", async () => {
  const [text, json, records] = [memory(), memory(), []];
  const object = { level: "error", write: vi.fn(), flush: vi.fn(), close: vi.fn() };
  const { writer } = start({
    level: "info",
    outputs: [
      { destination: text, level: "warn" },
      (record) => delete record.fields.a,
      (record) => records.push(record),
      { destination: json, format: "json", level: "debug" },
      object,
    ],
  });
  log.debug("hidden");
  log.get("a").info("m", { a: 1n }, new Error("e"));
  log.error("bad");
  expect(text.lines).toEqual(["× bad"]);
  expect(json.lines.map((line) => JSON.parse(line).msg)).toEqual(["m", "bad"]);
  expect(records).toEqual([
    {
      time: expect.any(Number),
      level: "info",
      namespace: "a",
      message: "m",
      fields: { a: "1" },
      error: expect.any(Error),
    },
    { time: expect.any(Number), level: "error", namespace: null, message: "bad", fields: {} },
  ]);
  await writer.flush();
  await writer.close();
  await writer.close();
  expect([object.write, object.flush, object.close].map((spy) => spy.mock.calls.length)).toEqual([
    1, 2, 1,
  ]);
});

test("flush waits for an output's promises", async () => {
  const done = [];
  const { writer } = start({
    outputs: [(record) => sleep(10).then(() => done.push(record.message))],
  });
  log.error("m");
  await writer.flush();
  expect(done).toEqual(["m"]);
});

describe("an output that", () => {
  const boom = () => {
    throw new Error("boom");
  };
  test.each([
    ["throws", boom],
    ["rejects", async () => boom()],
    ["fails in every way", { write: boom, flush: async () => boom(), close: boom }],
  ])("%s is reported once, and the others go on", async (_, output) => {
    const other = memory();
    const { writer, reports } = start({ outputs: [output, { destination: other }] });
    log.error("a");
    log.error("b");
    await writer.close();
    expect(other.lines).toEqual(["× a", "× b"]);
    expect(reports).toEqual([expect.stringMatching(/outputs\[0] failed.*boom/)]);
  });

  test("logs keeps the order, and does not loop", () => {
    const other = memory();
    const { reports } = start({
      outputs: [({ message }) => log.error("saw %s", message), { destination: other }],
    });
    log.error("a");
    log.error("b");
    expect(other.lines).toEqual(["× a", "× saw a", "× b", "× saw b"]);
    expect(reports).toEqual([expect.stringContaining("Dropped a line")]);
  });

  test("logs after an await does not loop", async () => {
    const other = memory();
    start({ outputs: [async () => (await null, log.error("sent")), { destination: other }] });
    log.error("a");
    await sleep(5);
    expect(other.lines).toEqual(["× a", "× sent"]);
  });
});

test("logging from toJSON corrupts no line", () => {
  const { lines } = start({ format: "json" });
  const value = { toJSON: () => (log.error("inner", { value }), 1) };
  log.error("outer", { value });
  expect(lines.map((line) => JSON.parse(line).msg)).toEqual(["outer", "inner"]);
});

describe("a Writable", () => {
  test("gets every line, and flush waits for it", async () => {
    let text = "";
    const destination = new Writable({
      write: (chunk, _, done) => setTimeout(() => ((text += chunk), done()), 2),
    });
    const { writer, reports } = start({ destination });
    ["a", "b", "c"].forEach((message) => log.error(message));
    await writer.close();
    expect([text, reports, destination.writableEnded, destination.listenerCount("error")]).toEqual([
      "× a\n× b\n× c\n",
      [],
      false,
      0,
    ]);
  });

  test("that keeps up loses nothing in one long turn", async () => {
    let count = 0;
    const { writer, reports } = start({
      destination: new Writable({ write: (_, __, done) => (count++, done()) }),
    });
    for (let index = 0; index < 20_000; index++) log.error("x".repeat(1000));
    await writer.close();
    expect([count, reports]).toEqual([20_000, []]);
  });

  test.each([false, true])(
    "that errors has its lost lines counted (buffer: %s)",
    async (buffer) => {
      const destination = new Writable({ write: (_, __, done) => done(new Error("boom")) });
      const { writer, reports } = start({ destination, buffer });
      for (let index = 0; index < 100; index++) log.notice("m");
      await writer.close();
      await sleep(1);
      expect(reports).toEqual([
        expect.stringContaining("boom"),
        expect.stringContaining("Lost 100 log lines"),
      ]);
    },
  );

  test.each([false, true])(
    "that stalls holds a bounded amount, and is told of the gap (buffer: %s)",
    async (buffer) => {
      let [text, release] = ["", undefined];
      const destination = new Writable({
        write: (chunk, _, done) => ((text += chunk), release ? done() : (release = done)),
      });
      const { writer, reports } = start({ destination, buffer });
      for (let index = 0; index < 30_000; index++) log.notice("x".repeat(1000));
      await nextTurn();
      expect(destination.writableLength).toBeLessThan(9 << 20);
      release();
      await writer.flush();
      log.notice("after");
      await writer.flush();
      const lost = Number(/Lost (\d+) log lines.*\ni after\n$/.exec(text.slice(-200))[1]);
      expect(lost + text.split("i xxx").length - 1).toBe(30_000);
      expect(reports).toEqual([expect.stringContaining("not draining")]);
    },
  );

  test("that never drains does not hang close", async () => {
    const { writer, reports } = start({ destination: new Writable({ write() {} }) });
    log.error("a");
    log.error("b");
    await writer.close();
    expect(reports).toEqual([expect.stringContaining("Lost 2 log lines")]);
  });
});
