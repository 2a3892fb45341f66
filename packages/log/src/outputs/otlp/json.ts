import type { Fields } from "../../logger/types.ts";
import { type Encoding, groupByScope, isInt64, type LogData } from "./mapping.ts";

function toAnyValue(value: unknown): object {
  if (typeof value === "string") return { stringValue: value };
  if (typeof value === "boolean") return { boolValue: value };
  if (typeof value === "number")
    return isInt64(value) ? { intValue: `${BigInt(value)}` } : { doubleValue: value };
  if (Array.isArray(value)) return { arrayValue: { values: value.map(toAnyValue) } };
  return value ? { kvlistValue: { values: toKeyValues(value as Fields) } } : {};
}

const toKeyValues = (fields: Fields): object[] =>
  Object.keys(fields).map((key) => ({ key, value: toAnyValue(fields[key]) }));

function toLogRecord({
  time,
  severityNumber,
  severityText,
  body,
  attributes,
  span,
}: LogData): object {
  const nanoseconds = time > 0 ? `${Math.floor(time)}000000` : "0";
  return {
    timeUnixNano: nanoseconds,
    observedTimeUnixNano: nanoseconds,
    severityNumber,
    severityText,
    body: toAnyValue(body),
    attributes: toKeyValues(attributes),
    flags: span?.traceFlags,
    traceId: span?.traceId,
    spanId: span?.spanId,
  };
}

interface JsonAnswer {
  partialSuccess?: { rejectedLogRecords?: string | number; errorMessage?: string };
  message?: string;
}

export const jsonEncoding: Encoding = {
  contentType: "application/json",
  encode(records, resource) {
    const scopeLogs = [...groupByScope(records)].map(([name, all]) => ({
      scope: { name },
      logRecords: all.map(toLogRecord),
    }));
    const request = {
      resourceLogs: [{ resource: { attributes: toKeyValues(resource) }, scopeLogs }],
    };
    return new globalThis.TextEncoder().encode(JSON.stringify(request));
  },
  decode(body) {
    const { partialSuccess, message } = JSON.parse(
      new globalThis.TextDecoder().decode(body),
    ) as JsonAnswer;
    return {
      rejected: Number(partialSuccess?.rejectedLogRecords ?? 0),
      message: partialSuccess?.errorMessage ?? message,
    };
  },
};
