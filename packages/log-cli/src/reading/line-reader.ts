import type { Fields } from "@emitlog/log";
import { stripColors } from "@emitlog/log/internal";
import { unmark } from "./big-numbers.ts";
import { createRecord, type Keys } from "./create-record.ts";
import * as envelopes from "./envelopes.ts";
import { parseJson } from "./json.ts";
import { findParts } from "./keys.ts";
import { parseLogfmt } from "./logfmt.ts";
import { asRequest } from "./other-lines.ts";
import { readRecord } from "./read-record.ts";
import type { ReadRecord } from "./record.ts";
import { readTime } from "./times.ts";

/** A line of a log. */
export interface Item {
  /** The line as it stands, without its host's envelope. */
  text: string;
  record: ReadRecord | undefined;
  /** What stands before the record. */
  prefix: string;
  /** Its own time, or else that of the last line that had one. */
  time: number;
  /** The time on its envelope. */
  hostTime: number | undefined;
}

export interface ReadOptions {
  /** The keys that `--keys` names. */
  keys?: Keys;
  /** Whether a line is surely a record that the filters would drop. */
  canSkip?(line: string): boolean;
}

/** Where a record may start after a prefix: JSON, or logfmt's usual first key. */
const RECORD_START = /\{\s*"|(?<![^\s|:>\]])(?:time|timestamp|ts?|level|lvl|at)=/g;
const MAX_PREFIX = 1024;
/** Each try parses the rest of the line. */
const MAX_TRIES = 4;
/** The most characters of a line in parts that are held. */
const MAX_PARTS = 4 << 20;

const TIME_IN_PREFIX = /\d{4}-\d\d-\d\d[T ]\d\d:\d\d:\d\d(?:\.\d+)?(?:Z|[+-]\d\d:?\d\d)?/;
/** How an error's text starts, in JavaScript, Python, Java and Go. What follows is data that it quotes. */
const ERROR_TEXT =
  /(Error|Exception|Rejection|Warning)( \[\w+\])?: |(^|\s)(panic|Uncaught|FATAL|fatal error)\b/;
/** How hosts end their prefixes. */
const HOST_PREFIX = /([|\]>]|\]:|\d:\d\d[\d.:Z+-]*)\s*$/;
/** Compose clears the terminal's line before each of its own. */
// eslint-disable-next-line no-control-regex -- It is an escape sequence
const LINE_CLEARING = /^(\r?\x1b\[[0-2]?[KG])+\r?/;

function parse(text: string): Fields | undefined {
  if (text[0] === "{") return parseJson(text) as Fields | undefined;
  if (text.startsWith("[{")) return parseJson(`{"list":${text}}`) as Fields | undefined;
  return /^[\w.@-]+=/.test(text) ? parseLogfmt(text) : undefined;
}

const saysSomething = (record?: ReadRecord): boolean => !!(record?.level ?? record?.message);

/** A line's record, its prefix and its data. A line that may be a crash has no record, since a filter could then hide it. */
function findRecord(line: string, keys?: Keys): [ReadRecord | undefined, string, Fields?] {
  const whole = parse(line);
  const found = whole && readRecord(whole, keys);
  if (found || (whole && /^[{[]/.test(line))) return [found, "", whole];
  for (const { index } of [...line.slice(0, MAX_PREFIX).matchAll(RECORD_START)].slice(
    0,
    MAX_TRIES,
  )) {
    const data = index ? parse(line.slice(index)) : undefined;
    const record = data && readRecord(data, keys);
    const prefix = line.slice(0, index);
    if (record?.rank && /\bERROR +[a-z]+ /.test(prefix)) break;
    const hasLevel = record?.level && !(record.stored && findParts(data!).level?.holder);
    if (record && (ERROR_TEXT.test(prefix) || !(hasLevel || HOST_PREFIX.test(prefix)))) break;
    // The journal's priority says nothing that the record does not.
    if (record) return [record, prefix.replace(/<\d>$/, "").trimStart(), data];
  }
  return [undefined, ""];
}

/** Fills in what `inner` lacks from the record of its envelope. */
function complete(inner: ReadRecord, outer: ReadRecord): ReadRecord {
  if (!inner.level) {
    inner.level = outer.level;
    inner.rank = outer.rank;
    inner.isFatal = outer.isFatal;
  }
  // An outer logger's fields are shown. A host's stay in `envelope`, where only a flag that names them finds
  // them.
  if (outer.level && !outer.isRaw) inner.fields = { ...outer.fields, ...inner.fields };
  inner.error ??= outer.error;
  inner.time ??= outer.time;
  inner.namespace ??= outer.namespace;
  inner.envelope = inner.envelope ? { ...outer.envelope, ...inner.envelope } : outer.envelope;
  return inner;
}

/** Makes items of the lines of one log, in their order. */
export class LineReader {
  private items: Item[] = [];
  /** By stream, the start of a line that its host has stored in parts. */
  private readonly parts = new Map<unknown, envelopes.Wrapped & { prefix: string }>();
  /** The last line, if it was passed over. The next one may need its time. */
  private skipped: string | undefined = undefined;

  /** `time` is for the lines that come before the first one with a time. */
  constructor(
    private time: number,
    private readonly options: ReadOptions,
  ) {}

  /** The items of `lines`. There is none for a part of a line, or for a record that the filters would surely drop. */
  read(lines: string[]): Item[] {
    const { keys, canSkip } = this.options;
    for (const line of lines) {
      if (!keys && canSkip?.(line)) this.skipped = line;
      else this.readText(line);
    }
    return this.items.splice(0);
  }

  /** The lines whose last part has not come. */
  finish(): Item[] {
    for (const { text, outer, prefix } of this.parts.values()) this.readText(text, outer, prefix);
    return this.items.splice(0);
  }

  private readText(given: string, outer?: ReadRecord, outerPrefix = ""): void {
    const text = stripColors(given.charCodeAt(0) < 0x20 ? given.replace(LINE_CLEARING, "") : given);
    let record: ReadRecord | undefined;
    let prefix = outerPrefix;
    try {
      const runtime = envelopes.openRuntimeLine(text);
      if (runtime) return this.unwrap(runtime, outer, outerPrefix);
      const [found, ownPrefix, data] = findRecord(text, this.options.keys);
      record = found;
      prefix = outerPrefix + ownPrefix;
      // In a format of ours, a message is text whatever it looks like.
      if (data && (!record || record.stored)) {
        const entry = envelopes.fromCloudEntry(data);
        const payload = entry && readRecord(entry, this.options.keys);
        const inner = payload ? [] : this.listInner(data, record);
        if (payload)
          record = { ...(payload.message ? payload : asRequest(payload)), envelope: data };
        if (inner.length) return inner.forEach((each) => this.unwrap(each, outer, prefix));
      }
    } catch {
      // The data is nested too deep to read, or has an object where any logger has text.
    }
    if (record && outer) complete(record, outer);
    // Only the host has made a record of this text. No filter hides it, as it may be a crash.
    else if (outer?.isRaw)
      record = { ...outer, namespace: undefined, message: text, fields: {}, rank: -1 };
    if (record) record.time ??= readTime(TIME_IN_PREFIX.exec(prefix)?.[0]);
    const skipped = this.skipped && !record?.time && readRecord(parse(this.skipped)!);
    this.time = record?.time ?? outer?.time ?? (skipped ? skipped.time : undefined) ?? this.time;
    this.skipped = undefined;
    this.items.push({ text, record, prefix, time: this.time, hostTime: outer?.time });
  }

  /** What `data` holds: a host's text, a list of events, or a message that is itself a record. */
  private listInner(data: Fields, record?: ReadRecord): envelopes.Wrapped[] {
    const outer = { ...(record ?? createRecord({})), envelope: record?.fields ?? data };
    const stored = envelopes.openEnvelope(data, outer);
    if (stored) return [{ ...stored, outer: { ...stored.outer, envelope: data } }];
    if (saysSomething(outer))
      return this.hasRecord(outer.message, outer) ? [{ text: outer.message, outer }] : [];
    // A line that has a time or an error is worth showing itself, unless its list is named for events.
    const members = Object.entries(data).filter(
      ([key]) => !(record ?? data.error) || /event|log|record|entr|exception/i.test(key),
    );
    return envelopes
      .listEvents(Object.fromEntries(members), (item) => readRecord(item, this.options.keys))
      .map((event) => ({ text: unmark(JSON.stringify(event)), outer }));
  }

  /**
   * Whether `text` holds a record. A stream's text may have several lines, with prefixes. A logger's
   * message counts only if it is one whole record, at least as severe as `outer`.
   */
  private hasRecord(text: string, outer?: ReadRecord): boolean {
    const lines = !outer?.level ? text.split("\n") : /^(\{|\S+=)/.test(text) ? [text] : [];
    return lines.some((line) => {
      const [inner] = findRecord(line, this.options.keys);
      return saysSomething(inner) && (!outer?.level || inner!.rank <= outer.rank);
    });
  }

  private unwrap(
    { text, outer, stream, isPart }: envelopes.Wrapped,
    around: ReadRecord | undefined,
    prefix: string,
  ): void {
    const whole = (this.parts.get(stream)?.text ?? "") + text;
    if (around) complete(outer, around);
    this.parts.delete(stream);
    if (isPart && whole.length <= MAX_PARTS)
      return void this.parts.set(stream, { text: whole, outer, prefix });
    const rest = whole.replace(/\r?\n$/, "");
    const isChunk = rest.includes("\n") && !parse(rest) && this.hasRecord(rest);
    for (const line of isChunk ? rest.split(/\r?\n/) : [rest]) this.readText(line, outer, prefix);
  }
}
