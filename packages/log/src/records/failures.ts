// An error that leaves a context takes it along, so that whoever logs the error gets its fields and its history.
import { isObject, peekProperty, setMember } from "../common/kinds.ts";
import { hasOwn } from "../logger/built-ins.ts";
import { type Context, shared } from "../logger/shared.ts";
import type { Fields } from "../logger/types.ts";

/** How many causes deep an error is looked into. */
const MAX_CAUSES = 4;

const soon = (task: () => unknown): void => void Promise.resolve().then(task);

function isWithin(inner: Context | undefined, outer: Context): boolean {
  while (inner && inner !== outer) inner = inner.parent;
  return !!inner;
}

/** Stands for the place outside every context. */
const OUTSIDE = shared;

type Departures = WeakMap<object, Context | null>;

/** Whether an older copy of the core has noted `context`. Such a copy notes only the last one that an error has left. */
function isUnlisted(context: Context, departures: Departures | undefined): boolean {
  const listed = departures?.get(context.parent ?? OUTSIDE);
  return listed !== context && listed !== null;
}

/**
 * The innermost context within `current` that `error` has left for certain. Several jobs may fail with one error.
 * A rejection's own handler then knows its job, and any other code gets none of them.
 */
function traceBack(error: object, current: Context | undefined): Context | undefined {
  const { rejection } = shared;
  const isHere = (context: Context | undefined): boolean => !current || isWithin(context, current);
  const departures = shared.departures?.get(error);
  let context =
    rejection?.thrown === error && isHere(rejection.context) ? rejection.context : current;
  // This is the mark of `rememberSharedFailure`: no context is the error's own.
  if (departures?.has(error)) return context;
  for (let inner; (inner = departures?.get(context ?? OUTSIDE));) context = inner;
  const last = shared.failures?.get(error);
  if (last && isUnlisted(last, departures) && (!context || isWithin(last, context))) return last;
  return context;
}

/** The innermost context that `thrown` has left. */
export function failedContext(thrown: unknown): Context | undefined {
  if (isObject(thrown)) return traceBack(thrown, undefined) ?? shared.failedContext;
  const last = shared.failedPrimitive;
  return last && last.thrown === thrown ? last.context : shared.failedContext;
}

/** Notes that `thrown` is leaving `context`. */
export function rememberFailure(thrown: unknown, context: Context): void {
  if (isObject(thrown)) return rememberDeparture(thrown, context);
  if (isWithin(failedContext(thrown), context)) return;
  // A primitive has no identity, so it counts only for a crash that follows at once.
  shared.failedPrimitive = { thrown, context };
  soon(() => (shared.failedPrimitive = undefined));
}

function listDeparture(departures: Departures, context: Context | undefined): void {
  for (let inner = context; inner; inner = inner.parent) {
    const outer = inner.parent ?? OUTSIDE;
    departures.set(outer, !departures.has(outer) || departures.get(outer) === inner ? inner : null);
  }
}

function departuresOf(error: object): Departures {
  const all = (shared.departures ??= new WeakMap());
  const departures: Departures = all.get(error) ?? new WeakMap();
  all.set(error, departures);
  return departures;
}

/** Notes that `thrown` is leaving several contexts by one promise, so that none of them is its own. */
export function rememberSharedFailure(thrown: unknown): void {
  if (isObject(thrown)) departuresOf(thrown).set(thrown, null);
}

function rememberDeparture(error: object, context: Context): void {
  const departures = departuresOf(error);
  const failures = (shared.failures ??= new WeakMap());
  // An older copy's context would be overwritten below.
  listDeparture(departures, failures.get(error));
  listDeparture(departures, context);
  failures.set(error, traceBack(error, context)!);
}

/** The error in an argument that has left a context, if there is one. */
function findFailure(failures: WeakMap<object, Context>, value: unknown): object | undefined {
  try {
    for (let depth = 0; isObject(value) && depth <= MAX_CAUSES; depth++) {
      if (failures.has(value)) return value;
      const key = "err" in value ? "err" : "error" in value ? "error" : "cause";
      value = peekProperty(value, key);
    }
  } catch {
    // A proxy threw.
  }
}

/** The context of a call: the one that its error has left, if that is within the `current` one. */
export function contextOfCall(
  tokens: unknown[],
  current: Context | undefined,
): Context | undefined {
  const { failures } = shared;
  if (!failures) return current;
  for (let index = 0; index < tokens.length; index++) {
    const error = findFailure(failures, tokens[index]);
    const failed = error && traceBack(error, current);
    if (failed && failed !== current) return failed;
  }
  return current;
}

/** The fields of `failed`, and over them what `addContext` has given `current` since that work began. */
export function withNewerFields(failed: Context, current: Context | undefined): Fields {
  if (!current?.addedAt) return failed.fields;
  let outermost = failed;
  while (outermost.parent !== current) outermost = outermost.parent!;
  const fields = { ...failed.fields };
  for (const [key, revision] of current.addedAt) {
    // An older copy's context has no depth, and does not say when it began.
    const isNewer = outermost.depth
      ? revision > (outermost.parentRevision ?? 0)
      : !hasOwn(fields, key);
    if (isNewer) setMember(fields, key, current.fields[key]);
  }
  return fields;
}

/** Calls a rejection's handler. The code after an `await` runs a moment later, so that is bracketed too. */
export function handleRejection<Result>(
  rejection: typeof shared.rejection,
  handle: () => Result,
): Result {
  soon(() => (shared.rejection = rejection));
  shared.rejection = rejection;
  try {
    return handle();
  } finally {
    shared.rejection = undefined;
    soon(() => (shared.rejection = undefined));
  }
}
