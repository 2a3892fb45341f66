// A request's header gives a trace's id and its flags. Where the program names another trace, those flags are not its.
import { isPlainObject, peekProperty } from "../common/kinds.ts";
import { listKeys } from "../logger/fields.ts";
import type { Context } from "../logger/shared.ts";
import type { Fields, LogEvent } from "../logger/types.ts";

const namesOtherTrace = (given: unknown, id: string): boolean =>
  (peekProperty(given, "trace_id") ?? id) !== id;

function withoutFlags(fields: Fields): Fields {
  const rest = { ...fields };
  delete rest.trace_flags;
  return rest;
}

/** Lets the fields that `context` has just been `given` replace the header's trace whole. */
export function yieldHeaderTrace(context: Context, given: object): void {
  if (!context.headerTraceId) return;
  if (!listKeys(given).includes("trace_flags") || context.fields.trace_flags === undefined) {
    if (!namesOtherTrace(context.fields, context.headerTraceId)) return;
    context.fields = withoutFlags(context.fields);
  }
  context.headerTraceId = undefined;
}

/** The same for one call. `fields` are its context's. */
export const fieldsForCall = (fields: Fields, id: string, event: LogEvent): Fields =>
  namesOtherTrace(event.fields, id) ||
  event.messageTokens.some((token) => isPlainObject(token) && namesOtherTrace(token, id))
    ? withoutFlags(fields)
    : fields;
