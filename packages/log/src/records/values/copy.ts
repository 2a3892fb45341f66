// The walk that makes a plain copy: what parsing the JSON would give. It alone decides where to cut.
import { isPlainAscii, stringify } from "../../common/escape.ts";
import { isPlainObject, isPrimitive, setMember } from "../../common/kinds.ts";
import { byteLength, countDigits, CUT, cutToFit } from "../../common/limit.ts";
import { hasOwn } from "../../logger/built-ins.ts";
import { readProperty, UNREADABLE } from "../../logger/fields.ts";
import type { Fields } from "../../logger/types.ts";
import { toExcerpt } from "../errors/http.ts";
import type { Paths } from "../masking/redactor.ts";
import {
  applyOwnMask,
  errorPaths,
  hasOwnMasks,
  joinPaths,
  maskText,
  type Moved,
  NO_PATHS,
  pathsAt,
  pathsBelow,
  rootPaths,
  type Rules,
} from "../masking/rules.ts";
import { REDACTED } from "../masking/urls.ts";
import { type Container, enter, isOpaque, type Key, MOVED, resolve } from "./simplify.ts";

/** Each open container sets this aside for its brackets and a marker, so that a cut line fits. */
const RESERVE = 32;
/** Skipped keys take no bytes, so time has a budget of its own: more keys than `bytes` can hold. */
const keysFor = (bytes: number): number => Math.floor(bytes / 4) + 1000;

const sizeInJson = (text: string): number =>
  isPlainAscii(text) ? text.length + 2 : byteLength(stringify(text));

/** Adds the member that stands for those that are left out. */
export function markCut(copy: Fields): false {
  let key = "...";
  while (hasOwn(copy, key)) key += ".";
  copy[key] = CUT;
  return false;
}

/** Copies values within the limits. An instance holds the budget of one record. */
export class Copier {
  /** The bytes of JSON still free. Below 0, every open container ends. */
  left: number;
  /** Whether printing the original could show more than the copy does. Set it to false to have that worked out. */
  isLossy: boolean | undefined = undefined;
  /** Gets the copy of each object, and returns what to use in its place. */
  reshape: ((copy: unknown, original: object) => unknown) | undefined = undefined;
  /** Leaves the masking to a later copy. Values that lose their original name here are still masked now. */
  defersMasking = false;
  /** Measuring text is slow, so short text is counted at its largest possible size until this many bytes are used up. */
  private spare: number;
  private keysLeft: number;

  constructor(public rules: Rules) {
    // One reserve for the record's own keys and braces, and one for its marker.
    this.left = rules.limits.bytes - 2 * RESERVE;
    this.keysLeft = keysFor(rules.limits.bytes);
    this.spare = rules.limits.bytes / 64;
  }

  /** What `copy` gives. If that is nothing, or it throws, the room that it took is free again. */
  attempt<Copy>(copy: () => Copy | undefined): Copy | undefined {
    const { left, keysLeft } = this;
    try {
      const result = copy();
      if (result !== undefined) return result;
    } catch {
      // The caller has a slower way.
    }
    this.left = left;
    this.keysLeft = keysLeft;
  }

  /** Copies a value that is no member of another. */
  root(value: unknown): unknown {
    return this.topLevelValue(value, "", rootPaths(this.rules));
  }

  /** Text that needs no masking. If too long, it leaves half the room for what follows. */
  text(text: string): string {
    let size = text.length > this.left ? Infinity : this.sizeOf(text);
    if (size > this.left) {
      this.isLossy = true;
      size = sizeInJson((text = cutToFit(text, Math.floor(this.left / 2), sizeInJson)));
    }
    this.left -= size;
    return text;
  }

  /** The record's error, which is an object whatever becomes of it. */
  error(error: object, key = "err"): Fields {
    const copy = this.topLevelValue(error, key, errorPaths(this.rules, key));
    return isPlainObject(copy) ? copy : { message: copy };
  }

  /** Sets `copy[name]`, or returns false if there is no room. The rules know the member as `key`. */
  member(
    copy: Fields,
    name: string,
    key: string,
    value: unknown,
    paths: Paths,
    parent?: Container,
  ): boolean {
    if (name.length >= this.left || --this.keysLeft < 0) return this.overflow();
    if (value === undefined) return true;
    const size = this.sizeOf(name) + 2;
    if (this.left < size + RESERVE) return this.overflow();
    this.left -= size;
    let below = pathsBelow(this.rules, paths, key);
    if (!below && this.usesOwnMasks()) {
      value = applyOwnMask(this.rules, paths, key, value);
      below = NO_PATHS;
    }
    const member = parent
      ? this.value(value, key, below, parent)
      : this.topLevelValue(value, key, below);
    if (member !== undefined) setMember(copy, name, member);
    return true;
  }

  /** Copies each member of `object`, or returns false. It throws if a proxy will not list its keys. */
  members(copy: Fields, object: Fields, paths: Paths, parent?: Container): boolean {
    for (const key in object) {
      if (!Object.prototype.hasOwnProperty.call(object, key)) continue;
      let value;
      try {
        value = object[key];
      } catch {
        value = UNREADABLE;
        this.isLossy = true;
      }
      if (!this.member(copy, key, key, value, paths, parent)) return false;
    }
    return true;
  }

  /** A top-level value that would use up the record is copied again in half the room. */
  private topLevelValue(value: unknown, key: string, paths: Paths | null): unknown {
    const before = this.left;
    const copy = this.value(value, key, paths);
    if (this.left >= 0 || before < 4 * RESERVE) return copy;
    const half = (this.left = Math.floor(before / 2));
    this.keysLeft = keysFor(half);
    const shorter = this.value(value, key, paths);
    this.left = before - half;
    this.keysLeft = keysFor(half);
    return shorter;
  }

  private value(value: unknown, key: Key, paths: Paths | null, parent?: Container): unknown {
    if (this.defersMasking) paths ??= NO_PATHS;
    if (!paths) return this.standIn(REDACTED);
    if (typeof value === "string") {
      const masked = this.defersMasking ? value : maskText(this.rules, value, this.left);
      if (masked !== value) this.isLossy = true;
      return this.text(masked);
    }
    if (typeof value === "number" && Number.isFinite(value)) {
      this.left -= value >>> 0 === value ? countDigits(value) : ("" + value).length;
      // JSON has no -0.
      return value + 0;
    }
    if (typeof value === "boolean" || typeof value === "number" || value === null) {
      this.left -= value === false ? 5 : 4;
      return typeof value === "boolean" ? value : null;
    }
    if (!isPrimitive(value)) {
      const copy = this.container(value as object, key, paths, parent);
      return this.reshape ? this.reshape(copy, value as object) : copy;
    }
    return value === undefined ? value : this.value(String(value), key, paths);
  }

  private container(value: object, key: Key, paths: Paths, parent?: Container): unknown {
    const { left } = this;
    try {
      if (this.isLossy === false) this.isLossy = isOpaque(value);
      const simple = resolve(value, { rules: this.rules, key, paths, parent, room: left });
      if (simple === MOVED) return this.moved(value as Moved, key, paths, parent);
      if (isPrimitive(simple) && simple !== CUT) return this.value(simple, key, paths);
      if (simple === CUT || left < RESERVE) return this.standIn(CUT);
      this.left -= RESERVE;
      const copy = Array.isArray(simple)
        ? this.array(simple, paths, enter(value, parent))
        : this.object(simple as Fields, paths, enter(value, parent));
      if (this.left >= 0) this.left += RESERVE - 2;
      return copy;
    } catch {
      this.left = left;
      return this.standIn(UNREADABLE);
    }
  }

  private moved(moved: Moved, key: Key, newPaths: Paths, parent?: Container): unknown {
    const { rules, defersMasking } = this;
    const paths = joinPaths(newPaths, moved.paths);
    const { value } = moved;
    this.isLossy = true;
    if (moved.kind && paths) {
      const copy = (data: unknown, bodyRules: Rules): unknown =>
        new Copier(bodyRules).value(data, key, paths);
      const text = moved.kind === "body" ? toExcerpt(value, rules, paths, copy) : (value as string);
      return text && this.text(text);
    }
    // The copy no longer has the value's original name and shape, so it has to be masked now.
    this.defersMasking = false;
    const copy = this.value(value, key, paths, parent);
    this.defersMasking = defersMasking;
    return copy;
  }

  private object(object: Fields, paths: Paths, parent: Container): Fields {
    const copy: Fields = {};
    if (!this.members(copy, object, paths, parent)) markCut(copy);
    return copy;
  }

  private array(array: unknown[], paths: Paths, parent: Container): unknown[] {
    const copy: unknown[] = [];
    for (let index = 0; index < array.length; index++) {
      if (--this.left < RESERVE) {
        this.overflow();
        return [...copy, CUT];
      }
      let value = readProperty(array, index);
      let below = pathsAt(this.rules, paths, index);
      if (!below && this.usesOwnMasks()) {
        value = applyOwnMask(this.rules, paths, `${index}`, value);
        below = NO_PATHS;
      }
      const item = this.value(value, index, below, parent);
      copy.push(item === undefined ? this.value(null, "", paths) : item);
    }
    return copy;
  }

  /** Asked when a member is masked. */
  private usesOwnMasks(): boolean {
    if (this.defersMasking || !hasOwnMasks(this.rules)) return false;
    return (this.isLossy = true);
  }

  /** The size of `text` in JSON, or the most that it could be. */
  private sizeOf(text: string): number {
    const most = 6 * text.length + 2;
    if (most > this.spare) return sizeInJson(text);
    this.spare -= most;
    return most;
  }

  private standIn(text: string): string {
    this.isLossy = true;
    this.left -= text.length + 2;
    return text;
  }

  private overflow(): false {
    this.isLossy = true;
    this.left = -1;
    return false;
  }
}
