// The options `namespaces` and `filter` of an output.
import log from "@emitlog/log";
import { batch } from "@emitlog/log/batch";
import emitter from "@emitlog/log/lib/emitter";
import { PassThrough } from "node:stream";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { run, withLog } from "../../../test-support/subprocess.js";
import { memory, start } from "./start.js";

/** By kind, a function that makes such an output, and one that gives its messages. */
const KINDS = {
  "a line output"(routing) {
    const destination = memory();
    return [{ ...routing, destination, format: ({ message }) => message }, destination.lines];
  },
  "an object"(routing, seen = []) {
    return [{ ...routing, write: ({ message }) => seen.push(message) }, seen];
  },
  "a batch"(routing, seen = []) {
    const flush = (records) => seen.push(...records.map(({ message }) => message));
    return [batch({ ...routing, flush }), seen];
  },
};

describe.each(Object.entries(KINDS))("%s", (_, create) => {
  test.each([
    ["audit,-audit:read", "audit audit:write"],
    [["AUDIT:*", "-audit:write"], "audit audit:read audit:read:one"],
    ["-audit:read,audit:read:one,audit", "audit audit:read:one audit:write"],
    ["audit*", "audit audit:read audit:read:one audit:write auditor"],
    ["-audit", "root auditor"],
    ["audit=error,auditor=warn", "auditor"],
    ["", "root audit audit:read audit:read:one audit:write auditor"],
  ])("takes the namespaces %j", async (namespaces, expected) => {
    const [output, seen] = create({ namespaces });
    const { writer, reports } = start({ outputs: [output] });
    log.warning("root");
    for (const name of ["audit", "audit:read", "audit:read:one", "audit:write", "auditor"]) {
      log.get(name).warning(name);
      log.get(name).debug("hidden by the writer");
    }
    await writer.flush();
    expect([seen.join(" "), reports]).toEqual([expected, []]);
  });

  test("has a filter that sees a masked copy, once, as it was at the call", async () => {
    const asked = [];
    function filter(record) {
      asked.push(structuredClone(record.fields));
      record.message = "changed";
      return record.fields.order.isPaid;
    }
    const [output, seen] = create({ filter });
    const { writer } = start({ outputs: [output], redact: ["pin"], history: 5 });
    const order = { isPaid: true, pin: 1, items: [[]] };
    log.debug("paid", { order });
    order.isPaid = false;
    log.error("unpaid", { order });
    await writer.flush();
    expect(seen).toEqual(["paid"]);
    expect(asked.map(({ order }) => [order.isPaid, order.pin])).toEqual([
      [true, "[redacted]"],
      [false, "[redacted]"],
    ]);
  });

  test.each([
    [({ fields }) => fields.user.id, /filter failed, so such records are written: .*undefined/],
    [() => Promise.reject(new Error("e")), /not a promise/],
  ])("gets the record if its filter is %s, and that is reported once", async (filter, report) => {
    const [output, seen] = create({ filter });
    const { writer, reports } = start({ outputs: [output] });
    log.error("a");
    log.error("b");
    await writer.flush();
    expect([seen, reports]).toEqual([["a", "b"], [expect.stringMatching(report)]]);
  });
});

test("a filter that logs does not loop", () => {
  const { lines } = start({ outputs: [{}, { write() {}, filter: () => log.error("asked") }] });
  log.error("m");
  expect(lines).toEqual(["× m", "× asked"]);
});

test.each([[{ namespaces: 5 }], [{ namespaces: "a=loud" }], [{ filter: /a/ }]])(
  "%o is refused by name",
  (routing) => {
    expect(() => start({ outputs: [routing] })).toThrow(`outputs[0].${Object.keys(routing)}`);
  },
);

test("an instance's own members of those names are left to it", () => {
  class Collector {
    namespaces = new Set();
    filter = /m/;
    write({ namespace }) {
      this.namespaces.add(namespace);
    }
  }
  const [collector, stream] = [new Collector(), new PassThrough({ objectMode: true })];
  const { reports } = start({ outputs: [collector, stream] });
  log.get("a").error("m");
  expect([[...collector.namespaces], stream.read().message, reports]).toEqual([["a"], "m", []]);
});

test("members that may be meant as options, but are none, are named and stop no line", () => {
  const rows = [];
  class Store {
    write = (record) => rows.push(record);
    filter(level) {
      return rows.some((row) => row.level === level);
    }
  }
  const literal = { write: (record) => rows.push(record), filter: /a/, namespaces: 5 };
  const { reports } = start({
    outputs: [new Store(), literal, Object.assign((record) => rows.push(record), { filter: /a/ })],
  });
  log.error("m");
  expect([rows.length, reports.map((report) => /\S+(?= is ignored)/.exec(report)[0])]).toEqual([
    3,
    ["outputs[0].filter", "outputs[1].namespaces", "outputs[1].filter", "outputs[2].filter"],
  ]);
});

test("a filter has the record's time, also where no line shows one", () => {
  const since = Date.now();
  const { lines } = start({ outputs: [{ filter: ({ time }) => time >= since }] });
  log.error("m");
  expect(lines).toEqual(["× m"]);
});

test("a worker thread leaves out an output whose filter cannot cross", async () => {
  const inWorker = `require("@emitlog/log-node/register"); require("@emitlog/log").error("m")`;
  const { stdout, stderr } = await run(
    withLog(`logNode({ outputs: [{}, { destination: "stdout", filter: () => false }] });
      new (require("node:worker_threads").Worker)(${JSON.stringify(inWorker)}, { eval: true });`),
  );
  expect([stdout, stderr]).toEqual([
    "",
    expect.stringMatching(/outputs\[1][^]*× m|× m[^]*outputs\[1]/),
  ]);
});

describe("a call that no output wants", () => {
  test.each([[[{ namespaces: "audit" }]], [[{ level: "error" }]], [[]]])(
    "is not emitted again under %j, until one does",
    (outputs) => {
      const serializer = vi.fn();
      const { writer, lines } = start({ outputs, serializers: { a: serializer } });
      const emit = vi.spyOn(emitter, "emit");
      onTestFinished(() => emit.mockRestore());
      const { warning } = log.get("other");
      for (const logger of [warning, warning, warning.with({ b: 1 })]) logger("m", { a: 1 });
      expect(emit.mock.calls.filter(([type]) => type === "log")).toHaveLength(1);
      expect(serializer).not.toHaveBeenCalled();
      writer.addOutput({});
      warning("wanted");
      expect(lines).toEqual(["‼ other wanted"]);
    },
  );

  test("still reaches a transform, whose result is routed", () => {
    const { lines } = start({
      outputs: [{ namespaces: "audit" }],
      transform: (record) => ({ ...record, namespace: record.fields.to ?? record.namespace }),
    });
    log.get("other").error("stays");
    log.get("other").error("moves", { to: "audit" });
    expect(lines).toEqual(["× audit moves { to: 'audit' }"]);
  });

  test("still reaches a writeMessage that is put in later", () => {
    const { writer } = start({ outputs: [] });
    log.error("first");
    const spy = vi.spyOn(writer, "writeMessage");
    log.error("m");
    expect(spy.mock.calls).toMatchObject([[{ message: "× m" }]]);
  });

  test("still reaches a listener, with its text", () => {
    start({ outputs: [{ namespaces: "audit" }] });
    log.error("first");
    const events = [];
    const listener = (event) => events.push(event.message);
    emitter.on("log", listener);
    log.error("m");
    emitter.off("log", listener);
    expect(events).toEqual(["× m"]);
  });
});
