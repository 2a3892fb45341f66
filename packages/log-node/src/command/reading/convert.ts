import { createStandIn, getRoot, toError } from "@emitlog/log/internal";
import {
  collectorFormats,
  createEntry,
  type Formats,
  jsonFormat,
  readSettings,
} from "@emitlog/log/internal/formats";
import type { ReadRecord } from "./readers.ts";

/** The function that writes a record in the structured format called `name`, if there is one. */
export function createConverter(name: string): ((record: ReadRecord) => string) | undefined {
  const formats: Formats = { json: () => jsonFormat(undefined), ...collectorFormats({}) };
  if (!Object.hasOwn(formats, name)) return undefined;
  const format = formats[name]!();
  // What a writer has let through is not cut again, except to the reader's own limit.
  const settings = readSettings({ limits: { depth: 256, bytes: 2 ** 25 } }, () => undefined);

  return ({ time, level, namespace, message, fields, process, error }) => {
    const { caller, service, ...rest } = fields;
    const hasCaller = typeof caller === "string" && /:\d+$/.test(caller);
    const messageTokens: unknown[] = ["%s", message, hasCaller ? rest : { caller, ...rest }];
    if (error) messageTokens.push(toError(error));
    const logger = createStandIn(getRoot(level), namespace ?? null);
    const entry = createEntry(
      { logger, messageTokens },
      settings,
      hasCaller ? { caller } : undefined,
      time,
    );
    // Only as the writer's fields do these keep the keys that a reader gives them.
    entry.base = { ...process, service };
    return format.render(entry);
  };
}
