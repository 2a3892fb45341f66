import type { Fields } from "../../logger/types.ts";
import { type Encoding, isInt64, type LogData } from "./mapping.ts";
import { WireWriter } from "./protobuf-wire.ts";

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
  droppedCount,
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
    droppedAttributesCount: droppedCount || undefined,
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
  encodeRecord: (wire, data) => wire.text(JSON.stringify(toLogRecord(data))),
  encodeRequest(scopes, resource) {
    const wire = new WireWriter();
    wire.text(
      `{"resourceLogs":[{"resource":${JSON.stringify({ attributes: toKeyValues(resource) })},"scopeLogs":[`,
    );
    [...scopes].forEach(([name, records], place) => {
      wire.text(`${place ? "," : ""}{"scope":${JSON.stringify({ name })},"logRecords":[`);
      records.forEach((record, index) => {
        if (index) wire.text(",");
        wire.raw(record);
      });
      wire.text("]}");
    });
    wire.text("]}]}");
    return wire.finish();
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
