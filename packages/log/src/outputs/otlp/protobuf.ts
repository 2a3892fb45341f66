// The numbers are those of the fields in OTLP's `logs.proto` and `common.proto`.
import type { Fields } from "../../logger/types.ts";
import { type Encoding, isInt64, type LogData } from "./mapping.ts";
import { readFields, WireWriter } from "./protobuf-wire.ts";

function putAnyValue(wire: WireWriter, field: number, value: unknown): void {
  const start = wire.open(field);
  if (typeof value === "string") wire.string(1, value);
  else if (typeof value === "boolean") wire.integer(2, Number(value));
  else if (typeof value === "number") {
    if (isInt64(value)) wire.integer(3, value);
    else wire.double(4, value);
  } else if (Array.isArray(value)) {
    const list = wire.open(5);
    for (const item of value) putAnyValue(wire, 1, item);
    wire.close(list);
  } else if (value) {
    const list = wire.open(6);
    putKeyValues(wire, 1, value as Fields);
    wire.close(list);
  }
  wire.close(start);
}

function putKeyValues(wire: WireWriter, field: number, fields: Fields): void {
  for (const key of Object.keys(fields)) {
    const start = wire.open(field);
    wire.string(1, key);
    putAnyValue(wire, 2, fields[key]);
    wire.close(start);
  }
}

function putLogRecord(wire: WireWriter, data: LogData): void {
  const nanoseconds = BigInt(Math.max(Math.floor(data.time), 0)) * 1_000_000n;
  const start = wire.open(2);
  wire.fixed64(1, nanoseconds);
  wire.integer(2, data.severityNumber);
  wire.string(3, data.severityText);
  putAnyValue(wire, 5, data.body);
  putKeyValues(wire, 6, data.attributes);
  if (data.droppedCount) wire.integer(7, data.droppedCount);
  if (data.span) {
    wire.fixed32(8, data.span.traceFlags);
    wire.hex(9, data.span.traceId);
    if (data.span.spanId) wire.hex(10, data.span.spanId);
  }
  wire.fixed64(11, nanoseconds);
  wire.close(start);
}

function putScopeLogs(wire: WireWriter, name: string, records: Uint8Array[]): void {
  const start = wire.open(2);
  const scope = wire.open(1);
  wire.string(1, name);
  wire.close(scope);
  for (const record of records) wire.raw(record);
  wire.close(start);
}

export const protobufEncoding: Encoding = {
  contentType: "application/x-protobuf",
  encodeRecord: putLogRecord,
  encodeRequest(scopes, attributes) {
    const wire = new WireWriter();
    const resourceLogs = wire.open(1);
    const resource = wire.open(1);
    putKeyValues(wire, 1, attributes);
    wire.close(resource);
    for (const [name, records] of scopes) putScopeLogs(wire, name, records);
    wire.close(resourceLogs);
    return wire.finish();
  },
  decode(body, isSuccess) {
    // A partial success has its count first and its message second, and a failure's `Status` has its message second too.
    const fields = readFields(
      isSuccess ? ((readFields(body)[1] ?? new Uint8Array()) as Uint8Array) : body,
    );
    return {
      rejected: isSuccess ? Number(fields[1] ?? 0) : 0,
      message: new globalThis.TextDecoder().decode(fields[2] as Uint8Array | undefined),
    };
  },
};
