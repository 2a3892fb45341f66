import logNode from "@emitlog/log-node";
import { onTestFinished, vi } from "vitest";

/** A destination that keeps the lines written to it. */
export function memory(properties) {
  const lines = [];
  return { lines, write: (text) => lines.push(...text.split("\n").slice(0, -1)), ...properties };
}

/** Starts a writer for the current test. `lines` is its output, and `reports` what it says on stderr. */
export function start(options) {
  const reports = [];
  const spy = vi.spyOn(process.stderr, "write").mockImplementation((text) => reports.push(text));
  onTestFinished(() => spy.mockRestore());
  const destination = memory();
  const writer = logNode({ destination, ...options });
  onTestFinished(() => writer.close());
  return { writer, reports, lines: destination.lines };
}

/** The same in JSON, at every level. `last()` parses the newest line, without its time. */
export function startJson(options) {
  const started = start({ format: "json", level: "debug", ...options });
  const last = () => {
    const record = JSON.parse(started.lines.at(-1));
    delete record.time;
    return record;
  };
  return { ...started, last };
}
