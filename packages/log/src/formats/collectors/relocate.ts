// Moves what a collector knows to the keys that it reads. It gets each value masked, under its old name.
import { isClassName, setMember } from "../../common/kinds.ts";
import type { Fields, Logger } from "../../logger/types.ts";
import type { Entry } from "../../records/entry.ts";
import {
  hasCalledFields,
  pickError,
  pickField,
  pickFields,
  pickStamps,
  type Shapes,
} from "../../records/views/pick.ts";
import { hasErrorAsField } from "../../records/views/record.ts";
import type { Placement } from "../dialect.ts";

/** A reader's keys that a program may fill too. */
export interface OwnKeys {
  /** The shapes that the reader wants. Any other value is renamed. */
  shapes: Shapes;
  /** Puts a value of the right shape into `placement`, beside ours. It returns false if ours leaves it no place. */
  merge(
    placement: Placement & { members: Fields },
    key: string,
    value: unknown,
    entry: Entry,
  ): boolean;
}

/** Where a reader looks. Each function gives the members to write. What it lacks stays as it is. */
export interface Places {
  caller(caller: string): Fields;
  /** Gets `trace_id`, `span_id` and `trace_flags`. */
  trace?(ids: Fields): Fields;
  /** Gets a request logger's `method`, `path`, `status`, `durationMs` and `requestId`. */
  request?(request: Fields): Fields;
  /** The keys of an error's class and its stack. A `topStack` stands beside the error, not in it. */
  error?: { type?: string; stack: string; topStack?: boolean };
  /** Whether the field `name` keeps that key in the lines of `logger`. */
  hasName?(logger: Logger): boolean;
  /** Takes the fields that the program has put under the reader's own keys on purpose. */
  own?: OwnKeys;
}

const TRACE_KEYS = ["trace_id", "span_id", "trace_flags"];
const REQUEST_TYPES = { durationMs: "number", status: "number", method: "string", path: "string" };
const REQUEST_KEYS = /* @__PURE__ */ Object.keys(REQUEST_TYPES);

/** An error's data under a reader's keys. */
function renameError(data: Fields, keys: NonNullable<Places["error"]>): Fields {
  const { name, type, stack } = data;
  const isClass = isClassName(type);
  const renamed: Fields = keys.type ? { [keys.type]: isClass ? type : name } : { name, type };
  renamed.message = data.message;
  renamed[keys.stack] = stack;
  if (keys.type && isClass && name !== "Error" && name !== type) renamed.name = name;
  for (const key in data) {
    if (key === "name" || key === "message" || key === "stack" || key === "toJSON") continue;
    if (key === "type" && (isClass || !keys.type)) continue;
    setMember(renamed, key === keys.type || key === keys.stack ? `_${key}` : key, data[key]);
  }
  return renamed;
}

function mergeOwn({ merge }: OwnKeys, ours: Placement, given: Fields, entry: Entry): Placement {
  const taken = [...(ours.taken ?? [])];
  const placement = { ...ours, members: { ...ours.members }, taken };
  for (const key in given) {
    if (!taken.includes(key) && merge(placement, key, given[key], entry)) taken.push(key);
  }
  return placement;
}

/** Makes a dialect's `relocate`, for one writer. */
export function createRelocator(places: Places): (entry: Entry) => Placement | undefined {
  // The lines of a span have the same ids.
  let last: { ids: Fields; members: Fields } | undefined;

  function moveIds(entry: Entry): Fields | undefined {
    const trace_id = pickField(entry, "trace_id");
    if (!trace_id) return undefined;
    const span_id = pickField(entry, "span_id");
    const trace_flags = pickField(entry, "trace_flags");
    const ids = { trace_id, span_id, trace_flags };
    if (
      last?.ids.trace_id !== trace_id ||
      last.ids.span_id !== span_id ||
      last.ids.trace_flags !== trace_flags
    )
      last = { ids, members: places.trace!(ids) };
    return last.members;
  }

  function moveRequest(entry: Entry): Fields {
    const request: Fields = { requestId: pickField(entry, "requestId") };
    for (const key of REQUEST_KEYS) request[key] = pickField(entry, key);
    return places.request!(request);
  }

  function move(entry: Entry): Placement | undefined {
    let members = places.trace && moveIds(entry);
    let taken = members && TRACE_KEYS;
    if (places.request && hasCalledFields(entry, REQUEST_TYPES)) {
      members = Object.assign(moveRequest(entry), members);
      taken = taken ? [...taken, ...REQUEST_KEYS] : REQUEST_KEYS;
    }
    const name = places.hasName?.(entry.logger) ? pickField(entry, "name") : undefined;
    if (name !== undefined) {
      members = { ...members, name };
      taken = [...(taken ?? []), "name"];
    }
    const caller = pickStamps(entry)?.caller;
    if (caller) members = Object.assign(places.caller(caller as string), members);
    let error = places.error && pickError(entry);
    if (error) {
      const { stack, topStack } = places.error!;
      if (hasErrorAsField(entry)) taken = [...(taken ?? []), "error"];
      error = renameError(error, places.error!);
      if (topStack) {
        members = { ...members, [stack]: error[stack] };
        error[stack] = undefined;
      }
    }
    const placement = { members, error, taken, hasCaller: !!caller };
    const given = places.own && pickFields(entry, places.own.shapes);
    if (given) return mergeOwn(places.own!, placement, given, entry);
    return members || error ? placement : undefined;
  }

  return (entry) => {
    try {
      return move(entry);
    } catch {
      // A getter or a proxy threw, and the walks will show that as `[Unreadable]`.
      return undefined;
    }
  };
}
