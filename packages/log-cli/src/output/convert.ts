import { createStandIn, getRoot, PINO_LEVEL, toError } from "@emitlog/log/internal";
import {
  collectorFormat,
  createEntry,
  type Dialect,
  dialects,
  type Format,
  jsonFormat,
  readSettings,
} from "@emitlog/log/internal/formats";
import type { ReadRecord } from "../reading/record.ts";

/** The format called `name`, which makes up no time and no level for a record that lacks them. */
function createFormat(
  name: "json" | keyof typeof dialects,
  lacksTime: boolean,
  lacksLevel: boolean,
): Format {
  const dialect: Dialect = name === "json" ? {} : dialects[name]({});
  if (lacksTime) dialect.describeTime = () => undefined;
  if (lacksLevel) dialect.describeLevel = () => ({});
  return name === "json" ? jsonFormat(undefined, dialect) : collectorFormat(name, dialect);
}

/** The function that writes a record in the structured format called `name`, if there is one. */
export function createConverter(name: string): ((record: ReadRecord) => string) | undefined {
  if (name !== "json" && !Object.hasOwn(dialects, name)) return undefined;
  const formats = [false, true].map((lacksTime) =>
    [false, true].map((lacksLevel) => createFormat(name as "json", lacksTime, lacksLevel)),
  );
  // The limits are high, so that what a writer has let through is not cut again. A collector's own limit still
  // applies.
  const settings = readSettings({ limits: { depth: 256, bytes: 2 ** 25 } }, () => undefined);

  return ({ time, level, pinoLevel, namespace, message, fields, process, error }) => {
    const { caller, service, ...rest } = fields;
    const hasCaller = typeof caller === "string" && /:\d+$/.test(caller);
    const messageTokens: unknown[] = ["%s", message, hasCaller ? rest : { caller, ...rest }];
    if (error) messageTokens.push(toError(error));
    const logger = createStandIn(getRoot(level ?? "info"), namespace ?? null);
    Object.assign(logger, { [PINO_LEVEL]: pinoLevel });
    const entry = createEntry(
      { logger, messageTokens },
      settings,
      hasCaller ? { caller } : undefined,
      time ?? 0,
    );
    // These fields keep the collector's own keys only if they are passed as the writer's fields.
    entry.base = { ...process, service };
    return formats[Number(time === undefined)]![Number(!level)]!.render(entry);
  };
}
