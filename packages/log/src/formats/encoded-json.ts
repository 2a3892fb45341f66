import { type Entry, messageOf, structureOf } from "../entry/entry.ts";
import { FieldCache } from "../entry/field-cache.ts";
import type { Member } from "../entry/members.ts";
import type { Structure } from "../entry/structure.ts";
import { readProperty } from "../logger/fields.ts";
import type { Fields, Logger } from "../logger/types.ts";
import { putPlainMessage } from "../message/encode.ts";
import {
  bytes,
  CAPACITY,
  lock,
  OVERFLOW,
  putBytes,
  putKey,
  putString,
  toBytes,
} from "../text/json-bytes.ts";
import { byteLength } from "../text/limit.ts";
import { type JsonWalk, putError, putMember, putMembers } from "../values/json.ts";
import { rootPaths } from "../values/rules.ts";
import { type JsonDialect, type JsonLayout, readLayout } from "./dialect.ts";
import type { Encoded, Format } from "./format.ts";
import { renderJson } from "./json.ts";
import { recordMessage } from "./record.ts";

/** The start of a logger's lines at `time`, of which the first `timeSize` bytes change. */
interface Head {
  bytes: Uint8Array;
  time: number;
  timeSize: number;
}

function putMessage(start: number, entry: Entry, { words }: Structure): number {
  const end = words.length ? OVERFLOW : putPlainMessage(start + 1, messageOf(entry));
  if (end >= OVERFLOW) return putString(start, recordMessage(entry));
  bytes[start] = bytes[end] = 0x22;
  return end + 1;
}

function putListed(walk: JsonWalk, at: number, members: Member[]): number {
  for (let index = 0; index < members.length && at <= walk.end; index++) {
    const { name, key, source } = members[index]!;
    at = putMember(walk, at, name, key, readProperty(source, key), rootPaths(walk.rules));
  }
  return at;
}

/** An instance serves one writer, whose settings it prepares for. */
class EncodedJson implements Format {
  private readonly layout: JsonLayout;
  private readonly heads = new WeakMap<Logger, Head>();
  /** For lines without a caller, and with one. */
  private readonly caches: FieldCache<Uint8Array>[] = [];

  constructor(layout: JsonLayout) {
    this.layout = layout;
  }

  render(entry: Entry): string {
    return renderJson(entry, this.layout);
  }

  encode(entry: Entry): Encoded | string {
    if (lock.isHeld) return this.render(entry);
    // The closing brace and the line ending count too.
    const walk = {
      rules: entry.settings,
      end: Math.min(entry.settings.limits.bytes, CAPACITY) - 2,
    };
    let end;
    try {
      lock.isHeld = true;
      end = this.putLine(walk, entry);
    } finally {
      lock.isHeld = false;
    }
    if (end > walk.end) return this.render(entry);
    bytes[end] = 0x7d;
    return { bytes, length: end + 1 };
  }

  private putLine(walk: JsonWalk, entry: Entry): number {
    const { stamps } = entry;
    const structure = structureOf(entry);
    const { sources, error } = structure;
    // Planning comes first, as preparing fields uses the same array.
    const cache = this.caches[stamps?.caller ? 1 : 0] ?? this.createCache(entry);
    const { form, members, count } = cache.plan(structure);

    let at = putMessage(this.putHead(entry), entry, structure);
    if (stamps) at = this.putStamps(at, stamps);
    if (form) at = putBytes(at, form);
    if (members.length) at = putListed(walk, at, members);
    for (let index = count; index < sources.length; index++) {
      const fields = sources[index];
      if (fields) at = putMembers(walk, at, fields, rootPaths(walk.rules));
    }
    if (error) at = putKey(at, this.layout.keys.err);
    return error && at <= walk.end ? putError(walk, at, error) : at;
  }

  private putStamps(at: number, stamps: Fields): number {
    for (const key in stamps) {
      if (stamps[key] === undefined) continue;
      at = putString(
        putKey(at, key === "caller" ? this.layout.keys.caller : key),
        String(stamps[key]),
      );
    }
    return at;
  }

  /** Puts the start of the line, up to the message. */
  private putHead({ logger, time }: Entry): number {
    const { layout } = this;
    let head = this.heads.get(logger);
    if (head?.time === time) return putBytes(0, head.bytes);
    const start = layout.renderTime(time);
    // Making an array takes far longer than writing the next time over the last.
    if (head?.timeSize === start.length) {
      for (let index = 0; index < start.length; index++)
        head.bytes[index] = start.charCodeAt(index);
      head.time = time;
    } else {
      head = {
        bytes: toBytes(start + layout.renderHead(logger)),
        time,
        timeSize: byteLength(start),
      };
      this.heads.set(logger, head);
    }
    return putBytes(0, head.bytes);
  }

  private createCache({ settings: rules, stamps }: Entry): FieldCache<Uint8Array> {
    const hasCaller = !!stamps?.caller;
    // Fields that overflow come out longer than any line may be here.
    const prepare = (members: Member[]): Uint8Array =>
      bytes.slice(0, putListed({ rules, end: CAPACITY }, 0, members));
    return (this.caches[Number(hasCaller)] = new FieldCache(
      this.layout.reserved(hasCaller),
      prepare,
    ));
  }
}

/** `jsonFormat` for a platform that writes bytes: a line that fits is encoded with no copy or string. */
export const encodedJson = (keysOption: unknown, dialect?: JsonDialect): Format =>
  new EncodedJson(readLayout(keysOption, dialect));
