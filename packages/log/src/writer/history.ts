import type { RawEntry } from "../entry/entry.ts";
import type { Context } from "../logger/shared.ts";
import type { Fields } from "../logger/types.ts";
import type { Unchecked } from "../settings/options.ts";
import { isPrimitive } from "../values/kinds.ts";

/** A scope's entries. Once it is full, each new one takes the place of the oldest. */
interface Ring {
  entries: RawEntry[];
  next: number;
  /** What its entries have for a context. One that led back to the scope would keep it from an early collection. */
  context: Context | undefined;
}

function isFixed(fields: Fields | undefined): boolean {
  for (const key in fields) if (!isPrimitive(fields[key])) return false;
  return true;
}

/** The last few hidden entries of each scope. A scope's entries are collected along with it. */
export class History {
  private readonly rings = new WeakMap<object, Ring>();
  private readonly size: number;
  private readonly isBaseFixed: boolean;
  private order = 0;

  constructor(size: number, base: Fields | undefined) {
    this.size = size;
    this.isBaseFixed = isFixed(base);
  }

  /** Whether nothing in `entry` can change, so that it may be formatted when it is written, if ever. */
  canWait({ event, context, bound, settings }: RawEntry): boolean {
    return (
      this.isBaseFixed &&
      // What a serializer gives may be an object, whatever it got.
      !settings.serializers &&
      event.messageTokens.every(isPrimitive) &&
      (!context || (context.isFixed ??= isFixed(context.fields))) &&
      (!bound || isFixed(bound))
    );
  }

  keep(scope: object, entry: RawEntry): void {
    let ring = this.rings.get(scope);
    if (!ring) this.rings.set(scope, (ring = { entries: [], next: 0, context: undefined }));
    entry.context = undefined;
    Object.assign(entry, { order: this.order++ });
    ring.entries[ring.next] = entry;
    if (++ring.next === this.size) ring.next = 0;
  }

  /** Hands over the entries of `scope` and of the contexts around it, oldest first. */
  take(scope: object): RawEntry[] {
    let entries: RawEntry[] = [];
    for (let member: object | undefined = scope; member; member = (member as Context).parent) {
      entries = entries.concat(this.rings.get(member)?.entries ?? []);
      this.rings.delete(member);
    }
    return entries
      .sort((first, second) => (first as Unchecked).order - (second as Unchecked).order)
      .slice(-this.size);
  }
}
