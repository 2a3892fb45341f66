import { sessionOf } from "../writer/running-writer.ts";
import { currentRecord, DEFERRED, isVerbose, resolveDeferred } from "../records/values/deferred.ts";
import { classNameOf, INSPECT, isError, isPlainObject } from "../common/kinds.ts";

/** A value that is worked out when it is written. */
export interface Deferred {
  toJSON(): unknown;
}

/** `toJSON` and the inspection hook make it work at any depth, and under any writer. */
class DeferredValue implements Deferred {
  readonly #compute: () => unknown;
  #value: unknown;
  #record = 0;

  constructor(compute: () => unknown) {
    this.#compute = compute;
  }

  [DEFERRED](): unknown {
    // Once for each record, however many outputs it goes to.
    const record = currentRecord();
    if (!record || record !== this.#record) {
      this.#value = resolveDeferred(this.#compute());
      this.#record = record;
    }
    return this.#value;
  }

  toJSON(): unknown {
    const value = this[DEFERRED]();
    // JSON calls `toJSON` only once on a value, so the inner one has to be called here.
    const isConvertible =
      !isError(value) &&
      !ArrayBuffer.isView(value) &&
      typeof (value as Partial<Deferred> | null)?.toJSON === "function";
    return isConvertible ? (value as Deferred).toJSON() : value;
  }

  toString(): string {
    return String(resolveDeferred(this));
  }

  [INSPECT](
    _: number,
    options: object,
    inspect: (value: unknown, options: object) => string,
  ): unknown {
    const value = resolveDeferred(this);
    return typeof value === "string" ? inspect(value, options) : value;
  }
}

/**
 * An argument or a field that is computed only if its line is written.
 *
 * @example
 * log.debug("state %o", lazy(() => takeSnapshot()));
 */
export const lazy = (compute: () => unknown): Deferred => new DeferredValue(compute);

function summarize(value: unknown): unknown {
  if (typeof value === "string") return `[string: ${value.length} characters]`;
  if (typeof value !== "object" || value === null) return value;
  const { length, size, byteLength } = isPlainObject(value)
    ? ({} as Record<string, unknown>)
    : (value as Record<string, unknown>);
  const kind = classNameOf(value);
  if (typeof byteLength === "number") return `[${kind}: ${byteLength} bytes]`;
  const count = length ?? size;
  if (typeof count === "number") return `[${kind}: ${count} ${count === 1 ? "item" : "items"}]`;
  if (isError(value)) return `[${kind}: ${sessionOf()?.describe(value) ?? value.message}]`;
  const keys = Object.keys(value);
  const more = keys.length > 10 ? ` and ${keys.length - 10} more` : "";
  return `[${kind}: ${keys.slice(0, 10).join(", ") || "no keys"}${more}]`;
}

/**
 * A bulky value that prints as a one-line summary, unless `LOG_VERBOSE` is on.
 *
 * @example
 * log.debug("got", verbose(rows)); // got [Array: 500 items]
 */
export const verbose = (value: unknown): Deferred =>
  lazy(() => (isVerbose() ? value : summarize(resolveDeferred(value))));
