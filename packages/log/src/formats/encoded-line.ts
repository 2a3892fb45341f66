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
import { rootPaths, type Rules } from "../values/rules.ts";
import { type Layout, renderMembers } from "./dialect.ts";
import type { Encoded, Format } from "./format.ts";
import { renderJson } from "./json.ts";
import { recordMessage } from "./record.ts";

/** How members are spelled. Each starts with a separator. */
export interface Syntax {
  /** Whether a line stands in braces. */
  hasBraces: boolean;
  /** The line as a string, cut to fit. */
  render(entry: Entry, layout: Layout): string;
  renderMembers(members: Fields): string;
  putMember: typeof putMember;
  putMembers: typeof putMembers;
  putError: typeof putError;
}

export const jsonSyntax: Syntax = {
  hasBraces: true,
  render: renderJson,
  renderMembers,
  putMember,
  putMembers,
  putError,
};

/** The start of a logger's lines at `time`, of which the first `timeSize` bytes change. */
interface Head {
  bytes: Uint8Array;
  time: number;
  timeSize: number;
  afterMessage: Uint8Array | undefined;
}

function putMessage(start: number, entry: Entry, { words }: Structure): number {
  const end = words.length ? OVERFLOW : putPlainMessage(start + 1, messageOf(entry));
  if (end >= OVERFLOW) return putString(start, recordMessage(entry));
  bytes[start] = bytes[end] = 0x22;
  return end + 1;
}

/** Encodes a structured line that fits, with no copy or string. An instance serves one writer. */
export class EncodedLine implements Format {
  private readonly layout: Layout;
  private readonly syntax: Syntax;
  private readonly heads = new WeakMap<Logger, Head>();
  /** For lines without a caller, and with one. */
  private readonly caches: FieldCache<Uint8Array>[] = [];
  private time = NaN;
  private timeText = "";

  constructor(layout: Layout, syntax: Syntax) {
    this.layout = layout;
    this.syntax = syntax;
  }

  render(entry: Entry): string {
    return this.syntax.render(entry, this.layout);
  }

  encode(entry: Entry): Encoded | string {
    if (lock.isHeld) return this.render(entry);
    const rules = this.layout.rules(entry.settings);
    // The closing brace and the line ending count too.
    const walk = { rules, end: Math.min(rules.limits.bytes, CAPACITY) - 2 };
    let end;
    try {
      lock.isHeld = true;
      end = this.putLine(walk, entry);
    } finally {
      lock.isHeld = false;
    }
    if (end > walk.end) return this.render(entry);
    if (this.syntax.hasBraces) bytes[end++] = 0x7d;
    return { bytes, length: end };
  }

  private putLine(walk: JsonWalk, entry: Entry): number {
    const { layout, syntax } = this;
    const { stamps } = entry;
    const structure = layout.relocate?.(structureOf(entry), entry) ?? structureOf(entry);
    const { sources, error, placed } = structure;
    const hasCaller = !!stamps?.caller;
    // Planning comes first, as preparing fields uses the same array.
    const cache = this.caches[hasCaller ? 1 : 0] ?? this.createCache(walk.rules, hasCaller);
    const { form, members, count } = cache.plan(structure);

    const head = this.headOf(entry);
    let at = putMessage(putBytes(0, head.bytes), entry, structure);
    if (head.afterMessage) at = putBytes(at, head.afterMessage);
    if (placed) at = syntax.putMembers(walk, at, placed, rootPaths(walk.rules));
    else if (stamps && !layout.relocate) at = this.putStamps(at, stamps);
    if (form) at = putBytes(at, form);
    if (members.length) at = this.putListed(walk, at, members);
    for (let index = count; index < sources.length; index++) {
      const fields = sources[index];
      if (fields) at = syntax.putMembers(walk, at, fields, rootPaths(walk.rules));
    }
    return error && at <= walk.end ? syntax.putError(walk, at, layout.keys.err, error) : at;
  }

  private putListed(walk: JsonWalk, at: number, members: Member[]): number {
    const paths = rootPaths(walk.rules);
    for (let index = 0; index < members.length && at <= walk.end; index++) {
      const { name, key, source } = members[index]!;
      at = this.syntax.putMember(walk, at, name, key, readProperty(source, key), paths);
    }
    return at;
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

  private headOf({ logger, time }: Entry): Head {
    const head = this.heads.get(logger);
    if (head?.time === time) return head;
    if (time !== this.time) {
      const member = this.syntax.renderMembers(this.layout.describeTime((this.time = time)));
      this.timeText = (this.syntax.hasBraces ? "{" : "") + member.slice(1);
    }
    const start = this.timeText;
    if (head?.timeSize !== start.length) return this.createHead(logger);
    // Making an array takes far longer than writing the next time over the last.
    for (let index = 0; index < start.length; index++) head.bytes[index] = start.charCodeAt(index);
    head.time = time;
    return head;
  }

  private createHead(logger: Logger): Head {
    const { layout, syntax, time, timeText } = this;
    const [before, after] = layout.describeLogger(logger).map(syntax.renderMembers);
    const messageKey = syntax.renderMembers({ [layout.keys.msg]: 0 }).slice(0, -1);
    const head = {
      bytes: toBytes(timeText + before + messageKey),
      time,
      timeSize: byteLength(timeText),
      afterMessage: after ? toBytes(after) : undefined,
    };
    this.heads.set(logger, head);
    return head;
  }

  private createCache(rules: Rules, hasCaller: boolean): FieldCache<Uint8Array> {
    // Fields that overflow come out longer than any line may be here.
    const prepare = (members: Member[]): Uint8Array =>
      bytes.slice(0, this.putListed({ rules, end: CAPACITY }, 0, members));
    return (this.caches[Number(hasCaller)] = new FieldCache(
      this.layout.naming(hasCaller),
      prepare,
    ));
  }
}
