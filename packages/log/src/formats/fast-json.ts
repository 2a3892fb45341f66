import { type Entry, structureOf } from "../entry/entry.ts";
import { FieldCache } from "../entry/field-cache.ts";
import type { Member } from "../entry/members.ts";
import type { Structure } from "../entry/structure.ts";
import { readProperty } from "../logger/fields.ts";
import type { Fields, Logger } from "../logger/types.ts";
import { Bytes } from "../text/bytes.ts";
import { addKey } from "../text/json-tokens.ts";
import {
  hasOverflowed,
  type JsonWalk,
  writeError,
  writeMember,
  writeMembers,
  writeText,
} from "../values/json.ts";
import { rootPaths, withoutLimit } from "../values/rules.ts";
import { type JsonDialect, type JsonLayout, readLayout } from "./dialect.ts";
import type { Format } from "./format.ts";
import { renderJson } from "./json.ts";
import { recordMessage } from "./record.ts";

function writeListed(walk: JsonWalk, members: Member[]): void {
  for (let index = 0; index < members.length && !hasOverflowed(walk); index++) {
    const { name, key, source } = members[index]!;
    writeMember(walk, name, key, readProperty(source, key), rootPaths(walk.rules));
  }
}

function writeFields(walk: JsonWalk, structure: Structure, cache: FieldCache<Uint8Array>): void {
  const { sources } = structure;
  const { form, members, count } = cache.plan(structure);
  if (form) walk.out.addBytes(form);
  if (members.length) writeListed(walk, members);
  for (let index = count; index < sources.length; index++)
    writeMembers(walk, sources[index]!, rootPaths(walk.rules));
}

/** An instance serves one writer, whose settings it prepares for. */
class FastJson implements Format {
  private readonly layout: JsonLayout;
  private readonly heads = new WeakMap<Logger, Uint8Array>();
  /** For lines without a caller, and with one. */
  private readonly caches: FieldCache<Uint8Array>[] = [];
  private readonly scratch = new Bytes();
  private time = NaN;
  private timeBytes: Uint8Array = new Uint8Array();

  constructor(layout: JsonLayout) {
    this.layout = layout;
  }

  render(entry: Entry): string {
    return renderJson(entry, this.layout);
  }

  encode(entry: Entry, out: Bytes): void {
    const { settings, stamps, time, logger } = entry;
    const structure = structureOf(entry);
    const message = recordMessage(entry);
    const start = out.length;
    // The closing brace and the line ending count too.
    const walk = { out, end: start + settings.limits.bytes - 2, rules: settings };

    if (time !== this.time) this.setTime(time);
    out.addBytes(this.timeBytes);
    out.addBytes(this.heads.get(logger) ?? this.createHead(logger));
    writeText(walk, message);
    if (stamps) this.writeStamps(walk, stamps);
    if (structure.sources.length)
      writeFields(walk, structure, this.caches[stamps?.caller ? 1 : 0] ?? this.createCache(entry));
    if (structure.error && !hasOverflowed(walk)) {
      addKey(out, this.layout.keys.err);
      writeError(walk, structure.error);
    }
    if (!hasOverflowed(walk)) return out.addByte(0x7d);
    out.length = start;
    out.addText(renderJson(entry, this.layout, message));
  }

  private writeStamps(walk: JsonWalk, stamps: Fields): void {
    for (const key in stamps) {
      if (stamps[key] === undefined) continue;
      addKey(walk.out, key === "caller" ? this.layout.keys.caller : key);
      writeText(walk, stamps[key] as string);
    }
  }

  private setTime(time: number): void {
    this.scratch.addText(this.layout.renderTime(time));
    this.timeBytes = this.scratch.take();
    this.time = time;
  }

  private createHead(logger: Logger): Uint8Array {
    this.scratch.addText(this.layout.renderHead(logger));
    const head = this.scratch.take();
    this.heads.set(logger, head);
    return head;
  }

  private createCache({ settings, stamps }: Entry): FieldCache<Uint8Array> {
    const walk = { out: this.scratch, end: Infinity, rules: withoutLimit(settings) };
    const toBytes = (members: Member[]): Uint8Array => (
      writeListed(walk, members),
      walk.out.take()
    );
    const hasCaller = !!stamps?.caller;
    return (this.caches[Number(hasCaller)] = new FieldCache(
      this.layout.reserved(hasCaller),
      toBytes,
    ));
  }
}

/** `jsonFormat` for a platform that writes bytes: a line that fits is encoded with no copy or string. */
export const fastJsonFormat = (keysOption: unknown, dialect?: JsonDialect): Format =>
  new FastJson(readLayout(keysOption, dialect));
