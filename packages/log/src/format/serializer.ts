import { readProperty, UNREADABLE } from "../logger/fields.ts";
import type { Fields } from "../logger/types.ts";
import { type Paths, REDACTED, type Redactor } from "../record/redactor.ts";
import type { Limits } from "../settings/options.ts";
import { byteLength, CUT, cutToFit, isPlainAscii, isPlainAsciiLines, quote } from "./escape.ts";
import { type Key, keyFor, marker } from "./keys.ts";
import { maskWithin } from "./mask.ts";
import { isOpaque, simplify } from "./simplify.ts";

export interface SerializerSettings {
  limits: Limits;
  redactor?: Redactor;
}

/** The containers being written, innermost first. */
interface Ancestor {
  value: unknown;
  depth: number;
  parent: Ancestor | undefined;
}

const CUT_JSON = `"${CUT}"`;
/** Each open container sets this aside for its brackets and a marker, so that a cut line fits. */
const RESERVE = 32;
/** Skipped keys take no bytes, so time has a budget of its own: more keys than `bytes` can hold. */
const keysFor = (bytes: number): number => Math.floor(bytes / 4) + 1000;
const NO_PATHS: Paths = [];

/** Turns any value into JSON, within the limits. An instance holds the budget of one record. */
export class Serializer {
  /** The bytes still free. Below 0, every open container ends. */
  left: number;
  /** With a redactor: whether printing the original could show more than this JSON does. */
  isLossy = false;
  /** Whether all that it has written takes one byte for each character. */
  isAscii = true;
  private keysLeft: number;
  private ancestors: Ancestor | undefined;
  private readonly maxDepth: number;
  private readonly redactor: Redactor | undefined;
  readonly rootPaths: Paths;

  constructor({ limits, redactor }: SerializerSettings) {
    // One reserve for the record's own keys and braces, and one for its marker.
    this.left = limits.bytes - 2 * RESERVE;
    this.keysLeft = keysFor(limits.bytes);
    this.maxDepth = limits.depth;
    this.redactor = redactor;
    this.rootPaths = redactor?.paths ?? NO_PATHS;
  }

  /** A value that stands alone. */
  root(value: unknown): string | undefined {
    return this.share(value, "", this.rootPaths);
  }

  /** Text that has been redacted already. If too long, it leaves half the room for what follows. */
  message(text: string): string {
    let json: string | undefined;
    let size = Infinity;
    if (text.length + 2 <= this.left) {
      if (isPlainAscii(text)) {
        this.left -= text.length + 2;
        return '"' + text + '"';
      }
      const isAscii = isPlainAsciiLines(text);
      json = isAscii ? '"' + text.replaceAll("\n", "\\n") + '"' : quote(text);
      size = isAscii ? json.length : byteLength(json);
    }
    if (size > this.left) {
      this.isLossy = true;
      json = cutToFit(text, Math.floor(this.left / 2), quote);
      size = byteLength(json);
    }
    this.left -= size;
    this.isAscii &&= size === json!.length;
    return json!;
  }

  /** The record's error. Paths reach it as an argument, and as the field `err`. */
  error(error: Error): string {
    const asField = this.redactor?.step(this.rootPaths, "err");
    if (asField === null) return `{"message":${this.standIn(REDACTED)}}`;
    const json = this.share(error, "err", asField ? [...this.rootPaths, ...asField] : NO_PATHS)!;
    return json.startsWith("{") ? json : `{"message":${json}}`;
  }

  /** The key's JSON, unless it is plainly too long for the room that is left. */
  lookUp(name: string): Key | undefined {
    return name.length < this.left ? keyFor(name) : undefined;
  }

  /** `,"name":value`, nothing for a value that JSON leaves out, or `undefined` if there is no room. */
  member(
    key: string,
    known: Key | undefined,
    value: unknown,
    paths: Paths,
    isFirst: boolean,
  ): string | undefined {
    if (!known || --this.keysLeft < 0) return this.overflow();
    if (value === undefined) return "";
    const { first, later, size } = known;
    if (this.left < size + RESERVE) return this.overflow();
    this.left -= size;
    if (size !== later.length) this.isAscii = false;
    // The commonest values, with as few pieces as can be: each is copied again when it is written.
    if (!this.redactor) {
      if (typeof value === "string" && value.length + 2 <= this.left && isPlainAscii(value)) {
        this.left -= value.length + 2;
        return (isFirst ? known.firstQuoted : known.laterQuoted) + value + '"';
      }
      if (typeof value === "boolean")
        return (isFirst ? first : later) + this.spend(value ? "true" : "false");
      if (Number.isFinite(value))
        return (isFirst ? first : later) + this.spend("" + (value as number));
    }
    const below = this.redactor ? this.redactor.step(paths, key) : paths;
    const json = !below
      ? this.standIn(REDACTED)
      : this.ancestors
        ? this.value(value, key, below)
        : this.share(value, key, below);
    return json === undefined ? "" : (isFirst ? first : later) + json;
  }

  /** A top-level value that would use up the record is written again in half the room. */
  private share(value: unknown, key: string, paths: Paths): string | undefined {
    const before = this.left;
    const json = this.value(value, key, paths);
    if (this.left >= 0 || before < 4 * RESERVE) return json;
    const half = (this.left = Math.floor(before / 2));
    this.keysLeft = keysFor(half);
    const shorter = this.value(value, key, paths);
    this.left = before - half;
    this.keysLeft = keysFor(half);
    return shorter;
  }

  private value(value: unknown, key: string, paths: Paths): string | undefined {
    if (typeof value === "string") return this.string(value);
    if (typeof value === "number") return this.spend(Number.isFinite(value) ? "" + value : "null");
    if (typeof value === "boolean") return this.spend(value ? "true" : "false");
    if (typeof value === "bigint" || typeof value === "symbol")
      return this.string(value.toString());
    if (value === null) return this.spend("null");
    return value === undefined ? undefined : this.container(value, key, paths);
  }

  private container(value: object, key: string, paths: Paths): string | undefined {
    const { ancestors: parent, left } = this;
    try {
      if (this.redactor && isOpaque(value)) this.isLossy = true;
      const simple = simplify(value, key, left);
      if (typeof simple !== "object" || simple === null) return this.value(simple, key, paths);
      for (let ancestor = parent; ancestor; ancestor = ancestor.parent) {
        if (ancestor.value === value || ancestor.value === simple)
          return this.spend('"[Circular]"');
      }
      const depth = (parent?.depth ?? 0) + 1;
      if (depth > this.maxDepth || left < RESERVE) return this.standIn(CUT);
      this.ancestors = { value, depth, parent };
      this.left -= RESERVE;
      const json = Array.isArray(simple)
        ? this.array(simple, paths)
        : this.object(simple as Fields, paths);
      if (this.left >= 0) this.left += RESERVE - 2;
      this.ancestors = parent;
      return json;
    } catch {
      this.ancestors = parent;
      this.left = left;
      return this.standIn(UNREADABLE);
    }
  }

  private object(object: Fields, paths: Paths): string {
    let json = "";
    for (const key in object) {
      if (!Object.prototype.hasOwnProperty.call(object, key)) continue;
      let value;
      try {
        value = object[key];
      } catch {
        value = UNREADABLE;
        this.isLossy = true;
      }
      const member = this.member(key, this.lookUp(key), value, paths, json === "");
      if (member === undefined) return `${json}${json ? "," : "{"}${marker([object])}}`;
      json += member;
    }
    return json ? json + "}" : "{}";
  }

  private array(array: unknown[], paths: Paths): string {
    let json = "[";
    for (let index = 0; index < array.length; index++) {
      if (index) json += ",";
      if (--this.left < RESERVE) return this.overflow() ?? json + CUT_JSON + "]";
      const below = paths.length ? this.redactor!.step(paths, `${index}`) : paths;
      json += below
        ? (this.value(readProperty(array, index), "", below) ?? this.spend("null"))
        : this.standIn(REDACTED);
    }
    return json + "]";
  }

  private string(text: string): string {
    if (!this.redactor) return this.message(text);
    const masked = maskWithin(text, this.left, this.redactor);
    if (masked !== text) this.isLossy = true;
    return this.message(masked);
  }

  private standIn(text: string): string {
    this.isLossy = true;
    return this.spend(`"${text}"`);
  }

  private spend(json: string): string {
    this.left -= json.length;
    return json;
  }

  private overflow(): undefined {
    this.isLossy = true;
    this.left = -1;
  }
}
