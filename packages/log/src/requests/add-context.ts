import { currentContext } from "../records/context.ts";
import { report } from "../writer/running-writer.ts";
import { mergeFields } from "../logger/fields.ts";
import type { GivenFields } from "../logger/types.ts";

let hasWarned = false;

/**
 * Adds `fields` to the innermost running context. Its later lines have them, and so does a request's final record.
 *
 * @example
 * addContext({ userId: user.id });
 */
export function addContext(fields: GivenFields): void {
  const context = currentContext();
  if (context) {
    // A new object, since earlier lines that are still held refer to the old one.
    context.fields = mergeFields(context.fields, fields);
    context.isFixed = undefined;
  } else if (!hasWarned) {
    hasWarned = true;
    report(
      "addContext was called outside any context, so it added nothing. Call it under withContext or a request logger",
    );
  }
}
