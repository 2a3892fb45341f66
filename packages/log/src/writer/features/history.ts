import { hasOnlyPrimitives, isPrimitive } from "../../common/kinds.ts";
import { detach } from "../../common/limit.ts";
import { ERROR } from "../../common/options.ts";
import type { Context } from "../../logger/shared.ts";
import type { Fields } from "../../logger/types.ts";
import { currentContext } from "../../records/context.ts";
import type { RawEntry } from "../../records/entry.ts";
import type { EngineControls, Feature, Runtime } from "../engine/platform.ts";

/** A kept string of up to this length is copied, as it may be a slice of a far longer one. */
const SHORT_TEXT = 4096;

/** A scope's entries. Once it is full, each new one takes the place of the oldest. */
interface Ring {
  entries: RawEntry[];
  /** The place of each among the entries of all scopes. */
  orders: number[];
  next: number;
}

/** Keeps the last few hidden entries of each scope, and writes them before an error. They are collected with their scope. */
export class History implements Feature {
  readonly needsHiddenCalls = true;
  private readonly rings = new WeakMap<object, Ring>();
  private readonly isBaseFixed: boolean;
  private order = 0;

  constructor(
    private readonly size: number,
    private readonly engine: EngineControls,
    writerFields: Fields | undefined,
    private readonly findScope: Runtime["scope"],
  ) {
    this.isBaseFixed = hasOnlyPrimitives(writerFields);
  }

  keep(entry: RawEntry, isShown: boolean): void {
    if (!isShown) this.add(entry.context ?? this.outerScope(), entry);
    else if (entry.levelIndex === ERROR) this.write(entry.context ?? this.outerScope());
  }

  /** Writes what was kept outside any context, and in the one that failed. */
  crash(): void {
    const scope = currentContext() ?? this.outerScope();
    this.engine.inTurn(() => {
      this.write(this);
      this.write(scope);
    });
  }

  private outerScope(): object {
    return this.findScope?.() ?? this;
  }

  /** Whether nothing in `entry` can change, so that it may be formatted when it is written, if ever. */
  private canWait({ event, context, contextFields, bound, message }: RawEntry): boolean {
    return (
      this.isBaseFixed &&
      // A feature that has read the arguments may have put objects in their place.
      !message &&
      event.messageTokens.every(isPrimitive) &&
      (!context || (context.isFixed ??= hasOnlyPrimitives(context.fields))) &&
      contextFields === context?.fields &&
      hasOnlyPrimitives(bound)
    );
  }

  private add(scope: object, entry: RawEntry): void {
    const tokens = entry.event.messageTokens;
    for (let index = 0; index < tokens.length; index++) {
      const token = tokens[index];
      if (typeof token === "string" && token.length < SHORT_TEXT) tokens[index] = detach(token);
    }
    if (!this.engine.canRenderLater() || !this.canWait(entry)) this.engine.render(entry);
    // Drop the link to the context. With it, the entry and its scope would survive young garbage collections.
    entry.context = undefined;
    let ring = this.rings.get(scope);
    if (!ring) this.rings.set(scope, (ring = { entries: [], orders: [], next: 0 }));
    ring.entries[ring.next] = entry;
    ring.orders[ring.next] = this.order++;
    if (++ring.next === this.size) ring.next = 0;
  }

  /** Writes the entries of `scope` and of the contexts around it, oldest first. */
  private write(scope: object): void {
    const kept: [order: number, entry: RawEntry][] = [];
    for (let member: object | undefined = scope; member; member = (member as Context).parent) {
      const ring = this.rings.get(member);
      ring?.entries.forEach((entry, index) => kept.push([ring.orders[index]!, entry]));
      this.rings.delete(member);
    }
    for (const [, entry] of kept.sort(([first], [second]) => first - second).slice(-this.size)) {
      this.engine.render(entry);
      this.engine.print(entry);
    }
  }
}
