import log from "@emitlog/log";
import NodeLogWriter from "@emitlog/log-node/lib/writer";
import emitter from "@emitlog/log/lib/emitter";
import fc from "fast-check";
import { describe, expect, onTestFinished, test } from "vitest";
import { memory, start } from "./start.js";

describe("a format function", () => {
  test("gets the redacted record, for the writer or for one output", () => {
    const [first, second] = [memory(), memory()];
    start({
      redact: ["pin"],
      format: ({ level, message, fields }) => `${level}\t${message}\t${fields.pin}\n`,
      outputs: [
        { destination: first },
        { destination: second, format: ({ error }) => error.message },
      ],
    });
    log.error("m", { pin: 1 }, new Error("e"));
    expect([first.lines, second.lines]).toEqual([["error\tm\t[redacted]"], ["e"]]);
  });

  test.each([
    ["throws", () => JSON.parse("")],
    ["returns no string", () => {}],
    ["rejects", async () => JSON.parse("")],
  ])("that %s is reported once, and costs no line", (_, format) => {
    const { lines, reports } = start({ format });
    log.error("a");
    log.error("b");
    expect(lines.map((line) => JSON.parse(line).msg)).toEqual(["a", "b"]);
    expect(reports).toEqual([expect.stringContaining("The format function failed")]);
  });

  test("keeps its colours, and lets no data forge a line or move the cursor", () => {
    const { lines } = start({ format: ({ message }) => `\x1b[1m${message}\x1b[22m` });
    log.error("%s", "a\nerror forged\x1b[2J\r");
    expect(lines).toEqual(["\x1b[1ma", "  error forged\\x1B[2J\\r\x1b[22m"]);
  });
});

test.each(["json", "text"])(
  "a %s line is the same whether or not a listener sees it",
  async (format) => {
    const text = fc.oneof(
      fc.string({ maxLength: 300, size: "max", unit: fc.constantFrom(...'aaaaaaaaab "\\\n\x7f') }),
      fc.string({ unit: "binary" }),
      fc.string(),
    );
    const number = fc.oneof(
      fc.double(),
      fc.integer(),
      fc.integer().map((n) => n / 1000),
      fc.nat(9999).map((n) => n / 100),
    );
    const value = fc.oneof(
      text,
      number,
      fc.jsonValue({ stringUnit: "binary" }).map((a) => ({ a })),
      number.map((n) => ({ n })),
      text.map((t) => ({ t })),
    );
    const { lines } = start({ format });
    const listener = () => {};
    const write = (tokens) => {
      log.get("a").notice(...tokens);
      return lines
        .splice(0)
        .join("\n")
        .replace(/^{"time":"[^"]+"/, "");
    };
    fc.assert(
      fc.property(
        fc.oneof(text, fc.constantFrom("%s", "a %d b", "%s%d%%", "")),
        fc.array(value, { maxLength: 2 }),
        (first, rest) => {
          const direct = write([first, ...rest]);
          emitter.on("log", listener);
          const heard = write([first, ...rest]);
          emitter.off("log", listener);
          expect(direct).toBe(heard);
        },
      ),
      { numRuns: 3000 },
    );
  },
);

test("a line longer than the array that lines are encoded in is whole", () => {
  const { lines } = start({ format: "json", buffer: true });
  const values = [70_000, 262_100, 300_000].flatMap((size) =>
    ["a", "\n", "語"].map((char) => char.repeat(size)),
  );
  for (const value of values) log.error("m", { list: [value, 1] });
  expect(lines.map((line) => JSON.parse(line).list[0])).toEqual(values);
});

test("a getter that flushes the buffer tears no line", () => {
  const { lines, writer } = start({ format: "json", buffer: true });
  log.notice("a");
  log.error("b", { n: { toJSON: () => (writer.flush(), 1) } });
  expect(lines.map(JSON.parse)).toMatchObject([{ msg: "a" }, { msg: "b", n: 1 }]);
});

test("a subclass may change a text line, or hand the event back later", async () => {
  const [text, json] = [memory(), memory()];
  class Late extends NodeLogWriter {
    async writeMessage(event) {
      await null;
      super.writeMessage({ ...event, message: `late ${event.message}` });
    }
  }
  const writer = new Late({
    outputs: [{ destination: text }, { destination: json, format: "json" }],
  });
  onTestFinished(() => writer.close());
  const state = { n: 1 };
  log.error("m", state);
  state.n = 2;
  await writer.flush();
  expect([text.lines, JSON.parse(json.lines[0]).n]).toEqual([["late × m { n: 1 }"], 1]);
});
