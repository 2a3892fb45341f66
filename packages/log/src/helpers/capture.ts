import { sessionOf } from "../writer/running-writer.ts";
import { createEntry, structureOf } from "../records/entry.ts";
import { applySerializers } from "../writer/features/serializers.ts";
import { allowRevealing, countCapture } from "../writer/filter/reveal.ts";
import { emitter } from "../logger/emitter.ts";
import { createRestorer } from "../logger/enabled.ts";
import type { LogEvent, Restorer } from "../logger/types.ts";
import { toRecord } from "../records/views/record.ts";
import type { LogRecord } from "../common/options.ts";
import { hasRules } from "../records/masking/rules.ts";
import { readSettings } from "../writer/settings.ts";

/** What `capture` returns. */
export interface Capture extends Restorer {
  /** The records so far. Each `error` is the very object that was logged, unless it is redacted. */
  records: LogRecord[];
}

/**
 * Collects the records of every level, and keeps the writer quiet until restored.
 *
 * @example
 * using logs = capture();
 * save(order);
 * expect(logs.records).toMatchObject([{ level: "info", message: "saved" }]);
 */
export function capture(): Capture {
  const records: LogRecord[] = [];
  const defaults = readSettings({}, () => undefined);
  let depth = 0;

  function onLog(event: LogEvent): void {
    // A `toJSON` that logs its own object would never end.
    if (depth > 1) return;
    depth++;
    try {
      const settings = { ...(sessionOf()?.settings ?? defaults), fields: undefined };
      const entry = createEntry(event, settings);
      applySerializers(entry);
      const record = toRecord(entry);
      if (record.error && !hasRules(settings)) record.error = structureOf(entry).error;
      records.push(record);
    } finally {
      depth--;
    }
  }

  allowRevealing();
  countCapture(1);
  emitter.on("log", onLog);
  const restorer = createRestorer(() => {
    countCapture(-1);
    emitter.off("log", onLog);
  });
  return { ...restorer, records };
}
