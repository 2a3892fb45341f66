// The options `namespaces` and `filter` of an output.
import log from "@emitlog/log";
import { batch } from "@emitlog/log/batch";
import emitter from "@emitlog/log/lib/emitter";
import { PassThrough } from "node:stream";
import { describe, expect, onTestFinished, test, vi } from "vitest";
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
    for (const output of [routing, { ...routing, write() {} }])
      expect(() => start({ outputs: [output] })).toThrow(`outputs[0].${Object.keys(routing)}`);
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
