// Moves what a collector knows to the keys that it reads. The walks know a moved value only by its
// new key, so each is checked against the redaction rules here, under its old one.
import type { Entry } from "../entry/entry.ts";
import { ADDED, BOUND, CALLED, type Sources, type Structure } from "../entry/structure.ts";
import { mergeFields } from "../logger/fields.ts";
import type { Fields } from "../logger/types.ts";
import type { Paths } from "../redaction/redactor.ts";
import { REDACTED } from "../redaction/urls.ts";
import { describeError } from "../values/error.ts";
import { isClassName } from "../values/kinds.ts";
import { errorPaths, pathsBelow, rootPaths, type Rules } from "../values/rules.ts";

/** Where a reader looks. Each function gives the members to write. What it lacks stays as it is. */
export interface Places {
  caller(caller: string): Fields;
  /** Gets `trace_id`, `span_id` and `trace_flags`. */
  trace?(ids: Fields): Fields;
  /** Gets a request logger's `method`, `path`, `status`, `durationMs` and `requestId`. */
  request?(request: Fields): Fields;
  /** The keys of an error's class and its stack. A `topStack` stands beside the error, not in it. */
  error?: { type?: string; stack: string; topStack?: boolean };
}

/** Fields, apart into the trace ids and the rest. */
interface Split {
  ids: Fields | undefined;
  rest: Fields | undefined;
}

function mask(rules: Rules, paths: Paths | null, fields: Fields): Fields {
  if (!rules.redactor) return fields;
  for (const key in fields) {
    if (fields[key] !== undefined && !(paths && pathsBelow(rules, paths, key)))
      fields[key] = REDACTED;
  }
  return fields;
}

function split(fields: Fields, rules: Rules): Split {
  const { trace_id, span_id, trace_flags, ...rest } = mergeFields(undefined, fields);
  const given = Object.entries({ trace_id, span_id, trace_flags }).filter(
    ([, value]) => value !== undefined,
  );
  return {
    ids: given.length ? mask(rules, rootPaths(rules), Object.fromEntries(given)) : undefined,
    rest: Object.keys(rest).length ? rest : undefined,
  };
}

function isTraced(sources: Sources): boolean {
  for (let index = sources.length; index--;) if (sources[index]?.trace_id) return true;
  return false;
}

const isRequest = (fields: Fields | undefined): fields is Fields =>
  typeof fields?.durationMs === "number" &&
  typeof fields.status === "number" &&
  typeof fields.method === "string" &&
  typeof fields.path === "string";

/** The error's data under a reader's keys. */
function renameError(error: Error, keys: NonNullable<Places["error"]>, rules: Rules): Fields {
  const paths = errorPaths(rules);
  if (!paths) return { message: REDACTED };
  const data = describeError(error);
  const { name, type, stack } = mask(rules, paths, {
    name: data.name,
    type: data.type,
    stack: data.stack,
  });
  const isClass = isClassName(type);
  const renamed: Fields = keys.type ? { [keys.type]: isClass ? type : name } : { name, type };
  renamed.message = data.message;
  renamed[keys.stack] = stack;
  if (keys.type && isClass && name !== "Error") renamed.name = name;
  for (const key in data) {
    if (key === "name" || key === "message" || key === "stack" || key === "toJSON") continue;
    if (key === "type" && (isClass || !keys.type)) continue;
    renamed[key === keys.type || key === keys.stack ? `_${key}` : key] = data[key];
  }
  return renamed;
}

/** Makes a dialect's `relocate`, for one writer. */
export function relocating(places: Places): (structure: Structure, entry: Entry) => Structure {
  // These sources never change. Keeping what is left of each lets its fields stay prepared.
  const splits = new WeakMap<Fields, Split>();
  let last: { ids?: Fields; placed?: Fields } = {};

  function moveIds(sources: Sources, rules: Rules): Fields | undefined {
    let ids: Fields | undefined;
    let added: Fields | undefined;
    for (let index = 0; index < sources.length; index++) {
      const fields = sources[index];
      if (!fields) continue;
      const isFixed = index < BOUND || index === ADDED;
      let parts = isFixed ? splits.get(fields) : undefined;
      if (!parts) {
        if (!(fields.trace_id ?? fields.span_id ?? fields.trace_flags)) continue;
        parts = split(fields, rules);
        if (isFixed) splits.set(fields, parts);
      }
      sources[index] = parts.rest;
      if (index === ADDED) added = parts.ids;
      else ids = ids ? { ...ids, ...parts.ids } : parts.ids;
    }
    ids = ids && added ? { ...ids, ...added } : (ids ?? added);
    if (ids !== last.ids) last = { ids, placed: ids && places.trace!(ids) };
    return last.placed;
  }

  function moveRequest(sources: Sources, rules: Rules): Fields {
    const { method, path, status, durationMs, ...rest } = sources[CALLED]!;
    const requestId = sources.findLast((fields) => fields?.requestId)?.requestId;
    sources[CALLED] = rest;
    const request = { method, path, status, durationMs, requestId };
    return places.request!(mask(rules, rootPaths(rules), request));
  }

  function move(structure: Structure, { stamps, settings }: Entry): Structure {
    const hasIds = places.trace && isTraced(structure.sources);
    const hasRequest = places.request && isRequest(structure.sources[CALLED]);
    let { error } = structure;
    if (!hasIds && !hasRequest && !stamps?.caller && !(error && places.error)) return structure;

    const sources = structure.sources.slice();
    let placed = hasIds ? moveIds(sources, settings) : undefined;
    if (hasRequest) placed = Object.assign(moveRequest(sources, settings), placed);
    if (stamps?.caller) placed = Object.assign(places.caller(stamps.caller as string), placed);
    if (error && places.error) {
      const { stack, topStack } = places.error;
      const data = renameError(error, places.error, settings);
      if (topStack) [placed, data[stack]] = [{ ...placed, [stack]: data[stack] }, undefined];
      error = data as unknown as Error;
    }
    return { sources, error, isErrorField: structure.isErrorField, words: structure.words, placed };
  }

  return (structure, entry) => {
    try {
      return move(structure, entry);
    } catch {
      // A getter or a proxy threw, and the walks will show that as `[Unreadable]`.
      return structure;
    }
  };
}
