import type { Fields } from "@emitlog/log";
import { stripColors } from "@emitlog/log/internal";
import { fromCloudEntry, openEnvelope, openRuntimeLine, type Wrapped } from "./envelopes.ts";
import { parseJson } from "./json.ts";
import { rankOfName, readTime } from "./levels-and-times.ts";
import { parseLogfmt } from "./logfmt.ts";
import { readRecord } from "./read-record.ts";
import type { ReadRecord } from "./record.ts";

/** A line of a log. */
export interface Item {
  /** The line as it stands, without its host's envelope. */
  text: string;
  record: ReadRecord | undefined;
  /** What stands before the record. */
  prefix: string;
  /** Its own time, or else that of the last line that had one. */
  time: number;
}

/** Where a record may start after a prefix: JSON, or logfmt's usual first key. */
const RECORD_START = /\{\s*"|(?<![^\s|:>\]])(?:time|ts|level)=/g;
const MAX_PREFIX = 1024;
/** Each try parses the rest of the line. */
const MAX_TRIES = 4;
/** The most characters of a line in parts that are held. */
const MAX_PARTS = 4 << 20;

const TIME_IN_PREFIX = /\d{4}-\d\d-\d\d[T ]\d\d:\d\d:\d\d(?:\.\d+)?(?:Z|[+-]\d\d:?\d\d)?/;

function parse(text: string): Fields | undefined {
  try {
    if (text[0] === "{") return parseJson(text) as Fields | undefined;
    return /^[\w.@]+=/.test(text) ? parseLogfmt(text) : undefined;
  } catch {
    return undefined;
  }
}

/** The record that a line has after a prefix of any kind. */
function findAfterPrefix(line: string): [record: ReadRecord, prefix: string] | undefined {
  let tries = 0;
  for (const { index } of line.slice(0, MAX_PREFIX).matchAll(RECORD_START)) {
    const data = index ? parse(line.slice(index)) : undefined;
    const record = data && readRecord(data);
    // The journal's priority says nothing that the record does not.
    if (record) return [record, line.slice(0, index).replace(/<\d>$/, "").trimStart()];
    if (++tries === MAX_TRIES) break;
  }
}

/** A record for text to which only its host has given a level. No filter hides it, as it may be a crash. */
function toHostRecord({ text, time, level }: Wrapped): ReadRecord | undefined {
  const record = readRecord({
    time,
    message: text,
    ...(rankOfName(level) !== undefined && { level }),
  });
  return record && { ...record, rank: -1 };
}

/** Makes items of the lines of one log, in their order. */
export class LineReader {
  /** By stream, the start of a line that its host has stored in parts. */
  private readonly parts = new Map<string | undefined, Wrapped>();

  /** `time` is for the lines that come before the first one with a time. */
  constructor(private time: number) {}

  /** It gives nothing for a part of a line. */
  read(given: string, host?: Wrapped): Item | undefined {
    const text = stripColors(given);
    const data = parse(text);
    const wrapped = host ? undefined : data ? openEnvelope(data) : openRuntimeLine(text);
    if (wrapped) return this.unwrap(wrapped);

    const [record, prefix = ""] = data
      ? [readRecord(fromCloudEntry(data))]
      : (findAfterPrefix(text) ?? []);
    if (record) record.time ??= host?.time ?? readTime(TIME_IN_PREFIX.exec(prefix)?.[0]);
    this.time = record?.time ?? host?.time ?? this.time;
    const shown =
      record ?? (host?.level === undefined ? undefined : toHostRecord({ ...host, text }));
    return { text, record: shown, prefix, time: this.time };
  }

  /** The lines whose last part has not come. */
  finish(): Item[] {
    return [...this.parts.values()].map((wrapped) => this.read(wrapped.text, wrapped)!);
  }

  private unwrap(wrapped: Wrapped): Item | undefined {
    const { stream } = wrapped;
    wrapped.text = (this.parts.get(stream)?.text ?? "") + wrapped.text;
    this.parts.delete(stream);
    if (!wrapped.isPart || wrapped.text.length > MAX_PARTS) return this.read(wrapped.text, wrapped);
    this.parts.set(stream, wrapped);
  }
}
