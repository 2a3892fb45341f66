import { hasOnlyPrimitives, isObject, isPrimitive } from "../../common/kinds.ts";
import { detach } from "../../common/limit.ts";
import { ERROR } from "../../common/thresholds.ts";
import type { Context } from "../../logger/shared.ts";
import type { Fields } from "../../logger/types.ts";
import { currentContext, requestOf } from "../../records/context.ts";
import type { RawEntry } from "../../records/entry.ts";
import type { EngineControls, Feature, Runtime } from "../engine/platform.ts";

interface Kept {
  /** Unset once it is written, as two rings may have it. */
  entry: RawEntry | undefined;
  /** Its place among the entries of all scopes. */
  order: number;
}

/** A scope's entries. Once it is full, each new one takes the place of the oldest. */
interface Ring {
  kept: Kept[];
  next: number;
}

type Rings = Record<symbol, Ring | undefined>;

/** A kept string of up to this length is copied, as it may be a slice of a far longer one. */
const SHORT_TEXT = 4096;
/** A larger object may take less memory as a line, which is cut to fit. */
const MAX_KEYS = 64;

const detachIfShort = (value: unknown): unknown =>
  typeof value === "string" && value.length < SHORT_TEXT ? detach(value) : value;

/** A copy that every format shows as it does `value`, if that is an object literal of a few primitives. It runs no getter. */
function copyFlat(value: object): Fields | undefined {
  try {
    if (Object.getPrototypeOf(value) !== Object.prototype) return undefined;
    const keys = Object.getOwnPropertyNames(value);
    if (keys.length > MAX_KEYS || Object.getOwnPropertySymbols(value).length) return undefined;
    const copy: Fields = {};
    for (let index = 0; index < keys.length; index++) {
      const key = keys[index]!;
      const { value: member, enumerable, get, set } = Object.getOwnPropertyDescriptor(value, key)!;
      if (key === "__proto__" || !enumerable || get || set) return;
      if (!isPrimitive(member) || member?.length >= SHORT_TEXT) return;
      copy[key] = detachIfShort(member);
    }
    return copy;
  } catch {
    // A proxy threw, or `Object.prototype` is frozen and has that key.
  }
}

/** Keeps the last few hidden entries of each scope, and writes them before an error. They are collected with their scope. */
export class History implements Feature {
  readonly needsHiddenCalls = true;
  /** A scope has its ring under this key. In a `WeakMap`, the rings would survive young garbage collections. */
  private readonly key = Symbol();
  private readonly standIns = new WeakMap<object, object>();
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
    const { context } = entry;
    const request = requestOf(context);
    if (!isShown) this.add(entry, request);
    else if (request?.wantsHistory) this.write(context!, request);
    else if (entry.levelIndex === ERROR) this.write(context ?? this.outerScope());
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
    const given = this.findScope?.();
    if (!given) return this;
    // That object may be the runtime's own, and frozen.
    if (!this.standIns.has(given)) this.standIns.set(given, {});
    return this.standIns.get(given)!;
  }

  /** Whether nothing but its arguments can change in `entry`. */
  private isFixed({ context, contextFields, bound, message }: RawEntry): boolean {
    return (
      this.isBaseFixed &&
      // A feature that has read the arguments may have put objects in their place.
      !message &&
      (!context || (context.isFixed ??= hasOnlyPrimitives(context.fields))) &&
      contextFields === context?.fields &&
      hasOnlyPrimitives(bound)
    );
  }

  private add(entry: RawEntry, request: object | undefined): void {
    const { context, event, settings } = entry;
    const tokens = event.messageTokens;
    // If nothing in it can change, the entry is formatted when it is written, if ever.
    let canWait = this.engine.canRenderLater() && this.isFixed(entry);
    for (let index = 0; index < tokens.length; index++) {
      const token = tokens[index];
      // The program's own formatters get its own objects.
      const copy = canWait && isObject(token) && !settings.formatters && copyFlat(token);
      tokens[index] = copy || detachIfShort(token);
      canWait &&= !!copy || isPrimitive(token);
    }
    if (!canWait) this.engine.render(entry);
    // A request would otherwise keep the contexts within it alive, each with a ring of its own.
    entry.context = undefined;
    const kept: Kept = { entry, order: this.order++ };
    this.addTo(context ?? this.outerScope(), kept);
    // The request's own record also needs what was logged in the contexts within it.
    if (request && !context!.request) this.addTo(request, kept);
  }

  private addTo(scope: object, kept: Kept): void {
    const ring = ((scope as Rings)[this.key] ??= { kept: [], next: 0 });
    ring.kept[ring.next] = kept;
    if (++ring.next === this.size) ring.next = 0;
  }

  /** Writes the entries of `scope` and of the contexts around it, and those within `request`, oldest first. */
  private write(scope: object, request?: object): void {
    const scopes = request ? [request] : [];
    for (let member: object | undefined = scope; member; member = (member as Context).parent)
      scopes.push(member);
    const all = new Set(scopes.flatMap((member) => (member as Rings)[this.key]?.kept ?? []));
    for (const member of scopes) (member as Rings)[this.key] = undefined;
    const waiting = [...all].filter(({ entry }) => entry).sort((one, two) => one.order - two.order);
    for (const kept of waiting.slice(-this.size)) {
      const entry = kept.entry!;
      kept.entry = undefined;
      this.engine.render(entry);
      this.engine.print(entry);
    }
  }
}
