// An entry's fields as masked bytes.
import { type Entry, structureOf } from "../records/entry.ts";
import { listMembers, type Member, type Naming } from "../records/members.ts";
import { CALL_FIELDS, type Sources } from "../records/structure.ts";
import { readProperty, UNREADABLE } from "../logger/fields.ts";
import type { Fields } from "../logger/types.ts";
import type { Paths } from "../records/masking/redactor.ts";
import { copyToReady, OVERFLOW, putReady, type Ready, takeReady, toReady } from "./tokens.ts";
import { type Encoder, putMember, putValue, SKIPPED_SIZE } from "./values.ts";
import { hasOnlyPrimitives, isPrimitive } from "../common/kinds.ts";
import { pathsBelow, rootPaths, type Rules } from "../records/masking/rules.ts";
import { NO_KEYS, omittedKeys, rawOf } from "../records/views/raw.ts";

/** What is known of a top-level key. */
interface FieldKey {
  name: string;
  /** Its separator, itself and its colon. */
  ready: Ready;
  paths: Paths | null;
  /** Whether the writer's ready fields have it already, or it needs more than one underscore. */
  isTaken: boolean;
  /** The key that it is written under, if the format keeps its own for itself. */
  renamed: FieldKey | undefined;
  /** The last line that had it. */
  line: number;
  /** The key that last came after it. Lines repeat their keys, so this saves most look-ups. */
  next: FieldKey | undefined;
}

/** Data can be keys too, so only so many are remembered, and only short ones. */
const MAX_KEYS = 2000;
const MAX_KEY_LENGTH = 128;
/** Stands for a position, where a key has to be renamed or comes twice. */
const CLASH = -1;

/**
 * The bytes of the last line's context, scope or span, for as long as the next lines have the same. A server has
 * a new one for each request, so keeping them allocates nothing.
 */
interface Recent {
  /** The fields that `ready` has. */
  fields: Fields | undefined;
  /** The fields of the last line that did not use `ready`. */
  lastSeen: Fields | undefined;
  /** Whether a later line has used `ready`. The next fields are then kept at once. */
  wasReused: boolean;
  /** An object may change, so its bytes are not kept. */
  hasObject: boolean;
  ready: Ready;
  keys: FieldKey[];
  keyCount: number;
}

const createRecent = (): Recent => ({
  fields: undefined,
  lastSeen: undefined,
  wasReused: false,
  hasObject: false,
  ready: { words: [], length: 0 },
  keys: [],
  keyCount: 0,
});

/** Writes the fields of one format of one writer. */
export class FieldEncoder {
  private readonly rules: Rules;
  private readonly keys = new Map<string, FieldKey>();
  /** The writer's fields, if they cannot change. */
  private readonly base: { fields: Fields; ready: Ready; names: string[] } | undefined;
  /** The key that was written last. */
  private previous: FieldKey;
  private line = 0;
  /** By place in `Sources`. The last is for the entry's added fields, which come after the call's. */
  private readonly recent = Array.from({ length: CALL_FIELDS + 1 }, createRecent);

  /** Making one overwrites the shared byte array, so no line may be under way. */
  constructor(
    entry: Entry,
    encoder: Encoder,
    private readonly naming: Naming,
    private readonly renderKey: (name: string) => string,
  ) {
    this.rules = encoder.rules;
    const { fields } = rawOf(entry).settings;
    if (fields && hasOnlyPrimitives(fields)) {
      const members = listMembers([fields], naming, NO_KEYS);
      const end = putListed({ ...encoder }, 0, members);
      const names = members.flatMap(({ name, key }) => [name, key]);
      if (end <= encoder.end) this.base = { fields, ready: takeReady(0, end), names };
    }
    this.previous = this.learn("");
  }

  /** Puts the entry's fields, but for those under the keys `taken`. */
  put(encoder: Encoder, start: number, entry: Entry, taken?: readonly string[]): number {
    const structure = structureOf(rawOf(entry));
    const { sources } = structure;
    const omitted = omittedKeys(structure, this.naming, taken);
    try {
      const end = this.putDistinct(encoder, start, sources, omitted, rawOf(entry).added);
      if (end !== CLASH) return end;
    } catch {
      // A proxy would not list its keys.
    }
    return putListed(encoder, start, listMembers(sources, this.naming, omitted));
  }

  forgetRecent(): void {
    for (const recent of this.recent) recent.fields = undefined;
  }

  /** Writes straight from the objects, as long as no two keys are the same. */
  private putDistinct(
    encoder: Encoder,
    at: number,
    sources: Sources,
    omitted: readonly string[],
    added: Fields | undefined,
  ): number {
    const { base } = this;
    const line = ++this.line;
    if (this.keys.size > MAX_KEYS) this.forgetKeys();
    for (let index = 0; index < omitted.length; index++) {
      if (base?.names.includes(omitted[index]!)) return CLASH;
      this.find(omitted[index]!).line = line;
    }
    const hasReadyBase = base !== undefined && base.fields === sources[0];
    if (hasReadyBase) at = putReady(at, base.ready);
    for (let index = hasReadyBase ? 1 : 0; index < sources.length && at !== CLASH; index++) {
      const fields = sources[index];
      if (!fields) continue;
      const isInherited = (index > 0 && index < CALL_FIELDS) || fields === added;
      at =
        isInherited && !hasAny(fields, omitted)
          ? this.putInherited(encoder, at, fields, this.recent[Math.min(index, CALL_FIELDS)]!)
          : this.putSource(encoder, at, fields, omitted);
    }
    return at;
  }

  private putInherited(encoder: Encoder, start: number, fields: Fields, recent: Recent): number {
    const { line } = this;
    if (recent.fields === fields) {
      for (let index = 0; index < recent.keyCount; index++) {
        const key = recent.keys[index]!;
        if (key.line === line) return CLASH;
        key.line = line;
      }
      recent.wasReused = true;
      return putReady(start, recent.ready);
    }
    // Where requests overlap, each line has another context than the last, and keeping its bytes would be wasted.
    if (!recent.wasReused && recent.lastSeen !== fields) {
      recent.lastSeen = fields;
      return this.putSource(encoder, start, fields, NO_KEYS);
    }
    recent.fields = undefined;
    recent.wasReused = false;
    recent.keyCount = 0;
    recent.hasObject = false;
    const end = this.putSource(encoder, start, fields, NO_KEYS, recent);
    if (end === CLASH || end > encoder.end || recent.hasObject) return end;
    recent.fields = fields;
    copyToReady(recent.ready, start, end);
    return end;
  }

  private putSource(
    encoder: Encoder,
    at: number,
    fields: Fields,
    omitted: readonly string[],
    recent?: Recent,
  ): number {
    const { line } = this;
    for (const name in fields) {
      if (!Object.prototype.hasOwnProperty.call(fields, name)) continue;
      if (name.length > MAX_KEY_LENGTH) return CLASH;
      const key = this.find(name);
      if (key.isTaken || key.line === line) {
        if (omitted.includes(name)) continue;
        return CLASH;
      }
      key.line = line;
      if (key.renamed) {
        if (key.renamed.line === line) return CLASH;
        key.renamed.line = line;
        if (recent) recent.keys[recent.keyCount++] = key.renamed;
      }
      const keyEnd = putReady(at, key.ready);
      if (keyEnd > encoder.end) return OVERFLOW;
      let value;
      try {
        value = fields[name];
      } catch {
        value = UNREADABLE;
      }
      if (recent) {
        recent.keys[recent.keyCount++] = key;
        if (!isPrimitive(value)) recent.hasObject = true;
      }
      const end = value === undefined ? keyEnd : putValue(encoder, keyEnd, value, name, key.paths);
      if (end > keyEnd) at = end;
      else encoder.end -= SKIPPED_SIZE;
    }
    return at;
  }

  private find(name: string): FieldKey {
    const { previous } = this;
    let key = previous.next;
    if (key === undefined || key.name !== name)
      key = previous.next = this.keys.get(name) ?? this.learn(name);
    return (this.previous = key);
  }

  private learn(name: string): FieldKey {
    const { rules } = this;
    const renamed = this.naming.reserved.has(name)
      ? (this.keys.get(`_${name}`) ?? this.learn(`_${name}`))
      : undefined;
    const key: FieldKey = {
      name,
      ready: renamed?.ready ?? toReady(this.renderKey(name)),
      renamed,
      paths: pathsBelow(rules, rootPaths(rules), name),
      isTaken: !!(renamed?.isTaken || renamed?.renamed || this.base?.names.includes(name)),
      line: 0,
      next: undefined,
    };
    this.keys.set(name, key);
    return key;
  }

  private forgetKeys(): void {
    this.keys.clear();
    this.forgetRecent();
    this.previous = this.learn("");
  }
}

function hasAny(fields: Fields, keys: readonly string[]): boolean {
  for (let index = 0; index < keys.length; index++) if (keys[index]! in fields) return true;
  return false;
}

function putListed(encoder: Encoder, at: number, members: Member[]): number {
  const paths = rootPaths(encoder.rules);
  for (let index = 0; index < members.length && at <= encoder.end; index++) {
    const { name, key, source } = members[index]!;
    at = putMember(encoder, at, name, key, readProperty(source, key), paths);
  }
  return at;
}
