// Outputs that come and go while a writer runs.
import log from "@emitlog/log";
import logLambda from "@emitlog/log-aws-lambda";
import logBrowser from "@emitlog/log-browser";
import logEdge from "@emitlog/log-edge";
import logNode from "@emitlog/log-node";
import { withContext } from "@emitlog/log-node/context";
import NodeLogWriter from "@emitlog/log-node/lib/writer";
import { batch } from "@emitlog/log/batch";
import LogWriter from "@emitlog/log/lib/abstract-writer";
import fc from "fast-check";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { Writable } from "node:stream";
import { setTimeout as sleep } from "node:timers/promises";
import { expect, onTestFinished, test } from "vitest";
import { memory, start } from "../../packages/log-node/test/start.js";
import { jsonLines, run, tempFolder, withLog } from "../../test-support/subprocess.js";

const messagesIn = (list) => (record) => void list.push(record.message);

test.each([
  ["Node.js", logNode],
  ["Lambda", logLambda],
  ["a browser", logBrowser],
  ["the edge", logEdge],
])("on %s, an output gets the calls between its adding and its removal", async (_, startWriter) => {
  const writer = startWriter({ outputs: [] });
  onTestFinished(() => writer.close());
  const [seen, destination, before] = [[], memory(), Date.now()];
  log.error("before");
  const removers = [
    writer.addOutput(messagesIn(seen)),
    writer.addOutput({ format: "json", destination, namespaces: "audit" }),
  ];
  log.error("root");
  log.get("audit").error("audit");
  const removals = removers.map((remove) => remove());
  log.get("audit").error("after");
  expect(await Promise.all(removals)).toEqual([undefined, undefined]);
  expect(seen).toEqual(["root", "audit"]);
  const [line, ...others] = destination.lines.map(JSON.parse);
  expect([line.ns, others]).toEqual(["audit", []]);
  expect(Date.parse(line.time ?? line.timestamp)).toBeGreaterThanOrEqual(before);
});

test.each([
  ["LogWriter", (methods) => new (methods(LogWriter))({})],
  ["the Node.js writer", (methods) => new (methods(NodeLogWriter))({ format: "text" })],
])("it stands beside the writeMessage of a subclass of %s", async (_, create) => {
  const [own, added] = [[], []];
  const writer = create(
    (Base) =>
      class extends Base {
        writeMessage = (event) => own.push(event.message.slice(2));
      },
  );
  onTestFinished(() => writer.close());
  writer.addOutput({ write: messagesIn(added), namespaces: "a" });
  for (const name of ["a", "b", "b"]) log.get(name).error("m");
  expect([own, added]).toEqual([["a m", "b m", "b m"], ["m"]]);
});

test("a subclass that passes its line on gives each output that line once", () => {
  const [listed, added, other] = [memory(), memory(), memory()];
  class Loud extends NodeLogWriter {
    writeMessage(event) {
      super.writeMessage({ ...event, message: event.message.toUpperCase() });
    }
  }
  const writer = new Loud({ destination: listed });
  onTestFinished(() => writer.close());
  writer.addOutput({ destination: added });
  writer.addOutput({ destination: other, filter: () => false });
  log.warning("m");
  expect([listed.lines, added.lines, other.lines]).toEqual([["‼ M"], ["‼ M"], []]);
});

test("a removal delivers, closes once, and waits for no other output", async () => {
  const steps = [];
  let release;
  const stalled = new Promise((resolve) => (release = resolve));
  const { writer } = start({ outputs: [() => stalled] });
  const remove = writer.addOutput({
    write: ({ message }) => sleep(5).then(() => steps.push(message)),
    flush: () => steps.push("flush"),
    close: () => sleep(5).then(() => steps.push("close")),
  });
  log.error("m");
  await Promise.all([remove(), remove()]);
  expect(steps).toEqual(["m", "flush", "close"]);
  release();
  await writer.close();
  await remove();
  expect(steps).toHaveLength(3);
});

test("the writer's close waits for a removal, closes what is still added, and takes no more", async () => {
  const [sent, steps] = [[], []];
  const { writer } = start();
  const removeBatch = writer.addOutput(
    batch({ flush: (records) => sleep(20).then(() => sent.push(...records)) }),
  );
  const removeLate = writer.addOutput({ write() {}, close: () => steps.push("close") });
  log.error("m");
  void removeBatch();
  await writer.close();
  await removeLate();
  expect([sent.length, steps]).toEqual([1, ["close"]]);
  expect(() => writer.addOutput(() => {})).toThrow("the writer is closed");
});

test("a stream is ended only on request, and one that the writer also lists stays open", async () => {
  const streams = [1, 2, 3].map(() => new Writable({ write: (_, __, done) => setTimeout(done) }));
  const { writer } = start({ destination: streams[2] });
  const removers = streams.map((destination, index) =>
    writer.addOutput({ destination, end: index > 0 }),
  );
  log.error("m");
  await Promise.all(removers.map((remove) => remove()));
  expect(streams.map((stream) => [stream.writableLength, stream.writableEnded])).toEqual([
    [0, false],
    [0, true],
    [0, false],
  ]);
  expect(streams[0].listenerCount("error")).toBe(0);
});

test("an output may add and remove outputs, itself too, while it writes", () => {
  const [first, second, third] = [[], [], []];
  const { writer } = start({ outputs: [] });
  const remove = writer.addOutput(({ message }) => {
    first.push(message);
    if (message !== "a") return;
    log.error("from within");
    void remove();
    writer.addOutput(messagesIn(third));
  });
  writer.addOutput(messagesIn(second));
  log.error("a");
  log.error("b");
  expect([first, second, third]).toEqual([["a", "from within"], ["a", "from within", "b"], ["b"]]);
});

test.each([0, 20])(
  "an async output may await its own removal, as may the program %d ms later",
  async (wait) => {
    const { writer } = start();
    const steps = [];
    const remove = writer.addOutput({
      async write() {
        await sleep(1);
        await remove();
        await sleep(40);
        steps.push("written");
      },
      close: () => steps.push("closed"),
    });
    log.error("m");
    if (wait) await sleep(wait);
    await remove();
    expect(steps).toEqual(["written", "closed"]);
  },
);

test("history goes to the outputs that were there at each call, in their own formats", async () => {
  const { writer, lines } = start({ history: 5 });
  const [gone, later] = [memory(), memory()];
  const remove = writer.addOutput({ format: "json", destination: gone });
  log.debug("early %o", new Map());
  log.debug("plain");
  await remove();
  writer.addOutput({ destination: later });
  log.debug("late %o", new Map());
  log.error("failed");
  expect(lines).toHaveLength(4);
  expect([gone.lines, later.lines]).toEqual([[], lines.slice(2)]);
});

test("an output that is removed gets the throttle's count", async () => {
  const { writer } = start({ throttle: { limit: 1, interval: 60_000 } });
  const seen = [];
  const remove = writer.addOutput(messagesIn(seen));
  for (let count = 0; count < 3; count++) log.error("m");
  await remove();
  expect(seen).toEqual(["m", 'Left out 2 records like "m"']);
});

test("a terminal that is added gets colours, and the other outputs get none", () => {
  const { writer, lines } = start({ env: { TERM: "xterm" } });
  const [terminal, file] = [memory({ isTTY: true }), memory()];
  writer.addOutput({ destination: terminal });
  writer.addOutput({ destination: file });
  log.get("a").error("m");
  expect([lines, file.lines]).toEqual([["× a m"], ["× a m"]]);
  const listed = memory({ isTTY: true });
  start({ replace: true, env: { TERM: "xterm" }, destination: listed });
  log.get("a").error("m");
  expect(terminal.lines).toEqual(listed.lines);
  expect(terminal.lines[0]).toContain("\x1b[");
});

test("a bad output is named, and changes nothing", () => {
  const folder = tempFolder();
  const { writer, lines, reports } = start();
  expect(() => writer.addOutput([{}])).toThrow("expected one output");
  expect(() => writer.addOutput("app.log")).toThrow(/addOutput.*expected a function or/);
  expect(() => writer.addOutput({ destination: join(folder, "a.log"), filter: "x" })).toThrow(
    /filter option "x": expected a function/,
  );
  expect(() => writer.addOutput({ destination: folder })).toThrow("Cannot open the log file");
  writer.addOutput({ destination: memory(), namespace: "a" });
  log.error("m");
  expect([lines, readdirSync(folder)]).toEqual([["× m"], []]);
  expect(reports).toEqual([expect.stringMatching(/"addOutput.namespace".*"namespaces"/)]);
});

test("each added output that fails is reported", () => {
  const { writer, reports } = start();
  for (const text of ["one", "two"])
    writer.addOutput(() => {
      throw new Error(text);
    });
  log.error("m");
  expect(reports.map((report) => report.trim().split(" ").at(-1))).toEqual(["one", "two"]);
});

test("the writer's rotate is only for an added output that is a file", () => {
  const { writer } = start({ destination: join(tempFolder(), "a.log"), rotate: { size: "1M" } });
  const destination = memory();
  writer.addOutput({ destination });
  log.error("m");
  expect(destination.lines).toEqual(["× m"]);
});

test("a writer that starts with no output rotates the files that are added", () => {
  const folder = tempFolder();
  const { writer, reports } = start({ outputs: [], rotate: { size: 300 } });
  writer.addOutput({ destination: join(folder, "a.log") });
  for (const letter of "ab") log.error(letter.repeat(200));
  expect([readdirSync(folder).length, reports]).toEqual([2, []]);
});

test("a service's added file has JSON, though its own destination is a terminal", async () => {
  const file = join(tempFolder(), "job.log");
  const { code } = await run(
    withLog(`const writer = require("@emitlog/log-node/service")({ destination: { isTTY: true, write() {} } });
      writer.addOutput({ destination: ${JSON.stringify(file)}, buffer: true });
      log.info("m", { password: "p" });
      process.exit(0);`),
  );
  expect([code, jsonLines(readFileSync(file, "utf8"))]).toMatchObject([
    0,
    [{ msg: "m", password: "[redacted]" }],
  ]);
});

test("overlapping jobs each get their own lines", async () => {
  const folder = tempFolder();
  const { writer } = start({ format: "json", level: "info", outputs: [] });
  await fc.assert(
    fc.asyncProperty(fc.scheduler(), fc.uuid(), async (scheduler, id) => {
      const jobs = [1, 2, 3, 4].map((job) =>
        withContext({ job }, async () => {
          await scheduler.schedule(Promise.resolve());
          const destination = join(folder, `${id}-${job}.log`);
          const filter = ({ fields }) => fields.job === job;
          const remove = writer.addOutput({ destination, filter, buffer: job % 2 === 0 });
          for (const step of ["a", "b"]) {
            log.info(step);
            await scheduler.schedule(Promise.resolve());
          }
          await remove();
          expect(jsonLines(readFileSync(destination, "utf8"))).toMatchObject([
            { job, msg: "a" },
            { job, msg: "b" },
          ]);
        }),
      );
      await scheduler.waitFor(Promise.all(jobs));
    }),
    { seed: 39, numRuns: 30 },
  );
});

test("a file for each of 10,000 jobs leaves nothing behind", async () => {
  const source = `const fs = require("node:fs"), writer = logNode({ history: 50, destination: "/dev/null" });
    const measure = () => (gc(), gc(), {
      // The lowest free descriptor.
      descriptor: ((each) => (fs.closeSync(each), each))(fs.openSync(process.execPath)),
      listeners: process.eventNames().map((name) => process.listenerCount(name)),
      resources: process.getActiveResourcesInfo().length,
      bytes: process.memoryUsage().heapUsed + process.memoryUsage().arrayBuffers,
    });
    const removers = [];
    async function work(from, to) {
      for (let job = from; job < to; job++) {
        const destination = process.env.FOLDER + "/" + job + ".log";
        const options = [{ buffer: true }, { format: "json" }, { rotate: { size: "1M" } }, { namespaces: "job" }][job % 4];
        removers[job] = writer.addOutput({ destination, ...options });
        log.get("job").debug("hidden %o", new Map());
        log.get("job").warning("job %d", job);
        await removers[job]();
        if (!fs.readFileSync(destination, "utf8").includes("job " + job)) throw new Error("lost " + job);
        fs.unlinkSync(destination);
      }
    }
    (async () => { await work(0, 1000); const before = measure(); await work(1000, 11000); console.log(JSON.stringify([before, measure()])); })()`;
  const { stdout, stderr } = await run(withLog(source), {
    flags: ["--expose-gc"],
    env: { FOLDER: tempFolder() },
  });
  expect(stderr).toBe("");
  const [{ bytes, ...before }, { bytes: bytesAfter, ...after }] = JSON.parse(stdout);
  expect(after).toEqual(before);
  // The test keeps each remover, which takes about 300 bytes.
  expect((bytesAfter - bytes) / 10_000).toBeLessThan(500);
});
