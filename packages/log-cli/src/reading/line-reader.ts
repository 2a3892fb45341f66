import type { Fields } from "@emitlog/log";
import { stripColors } from "@emitlog/log/internal";
import { fromCloudEntry, openEnvelope, openRuntimeLine, type Wrapped } from "./envelopes.ts";
import { parseJson } from "./json.ts";
import { rankOfName, readTime } from "./levels-and-times.ts";
import { parseLogfmt } from "./logfmt.ts";
import { type Keys, readRecord } from "./read-record.ts";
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

export interface ReadOptions {
  /** The keys that `--keys` names. */
  keys?: Keys;
  /** Whether a line is surely a record that the filters would drop. */
  canSkip?(line: string): boolean;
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

/** How an error's text starts, in JavaScript, Python, Java and Go. What follows is data that it quotes. */
const ERROR_TEXT =
  /(Error|Exception|Rejection|Warning)( \[\w+\])?: |(^|\s)(panic|Uncaught|FATAL|fatal error)\b/;
/** How hosts end their prefixes. */
const HOST_PREFIX = /([|\]>]|\]:|\d:\d\d[\d.:Z+-]*)\s*$/;
/** Compose clears the terminal's line before each of its own. */
// eslint-disable-next-line no-control-regex -- It is an escape sequence
const LINE_CLEARING = /^(\r?\x1b\[[0-2]?[KG])+\r?/;

/** The record that a line has after a host's prefix. A line that may be a crash has none, since a filter could then hide it. */
function findAfterPrefix(
  line: string,
  keys?: Keys,
): [record: ReadRecord, prefix: string] | undefined {
  let tries = 0;
  for (const { index } of line.slice(0, MAX_PREFIX).matchAll(RECORD_START)) {
    const data = index ? parse(line.slice(index)) : undefined;
    const [record, prefix] = [data && readRecord(data, keys), line.slice(0, index)];
    if (record && (ERROR_TEXT.test(prefix) || !(record.level || HOST_PREFIX.test(prefix))))
      return undefined;
    // The journal's priority says nothing that the record does not.
    if (record) return [record, prefix.replace(/<\d>$/, "").trimStart()];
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
  return record && { ...record, rank: -1, isRaw: true };
}

/** Makes items of the lines of one log, in their order. */
export class LineReader {
  /** By stream, the start of a line that its host has stored in parts. */
  private readonly parts = new Map<string | undefined, Wrapped>();

  /** The last line, if it was passed over. The next one may need its time. */
  private skipped: string | undefined = undefined;

  /** `time` is for the lines that come before the first one with a time. */
  constructor(
    private time: number,
    private readonly options: ReadOptions,
  ) {}

  /** It gives nothing for a part of a line, or for a record that is surely not wanted. */
  read(given: string, host?: Wrapped): Item | undefined {
    const { keys, canSkip } = this.options;
    if (!host && !keys && canSkip?.(given)) return void (this.skipped = given);
    const text = stripColors(given.charCodeAt(0) < 0x20 ? given.replace(LINE_CLEARING, "") : given);
    const data = parse(text);
    const wrapped = host ? undefined : data ? openEnvelope(data, keys) : openRuntimeLine(text);
    if (wrapped) return this.unwrap(wrapped);

    const [record, prefix = ""] = data
      ? [readRecord(fromCloudEntry(data, keys), keys)]
      : (findAfterPrefix(text, keys) ?? []);
    if (record) record.time ??= host?.time ?? readTime(TIME_IN_PREFIX.exec(prefix)?.[0]);
    this.time = record?.time ?? host?.time ?? this.readSkippedTime() ?? this.time;
    this.skipped = undefined;
    const shown =
      record ?? (host?.level === undefined ? undefined : toHostRecord({ ...host, text }));
    if (shown && host) shown.envelope = host.envelope;
    return { text, record: shown, prefix, time: this.time };
  }

  /** The lines whose last part has not come. */
  finish(): Item[] {
    return [...this.parts.values()].map((wrapped) => this.read(wrapped.text, wrapped)!);
  }

  private readSkippedTime(): number | undefined {
    return this.skipped ? readRecord(parse(this.skipped)!)?.time : undefined;
  }

  private unwrap(wrapped: Wrapped): Item | undefined {
    const { stream } = wrapped;
    wrapped.text = (this.parts.get(stream)?.text ?? "") + wrapped.text;
    this.parts.delete(stream);
    if (!wrapped.isPart || wrapped.text.length > MAX_PARTS) return this.read(wrapped.text, wrapped);
    this.parts.set(stream, wrapped);
  }
}
