import { mergeFields, readProperty } from "../logger/fields.ts";
import type { Fields } from "../logger/types.ts";
import { describeHttpError } from "./http-error.ts";
import { isPlainObject } from "./kinds.ts";

/** What `read` gives, or nothing if it throws: the error's other properties still serve. */
function attempt<Result>(read: () => Result): Result | undefined {
  try {
    return read();
  } catch {
    return undefined;
  }
}

/** Own properties, and the enumerable ones that it inherits, apart from methods and a DOMException's constants. */
function listProperties(error: Error): string[] {
  const keys = Object.getOwnPropertyNames(error);
  for (const key in error) {
    if (Object.hasOwn(error, key) || /^[A-Z_]+_ERR$/.test(key)) continue;
    if (typeof readProperty(error, key) !== "function") keys.push(key);
  }
  return keys;
}

/** An error's data, as an object whose own keys count. */
export function describeError(error: Error): Fields {
  const name = readProperty(error, "name");
  const type = attempt(() => error.constructor.name);
  const fields: Fields = {
    name,
    type: type && type !== name && type !== "Error" && type !== "Object" ? type : undefined,
    message: readProperty(error, "message"),
    stack: readProperty(error, "stack"),
  };
  const http = attempt(() => describeHttpError(error));
  if (http) fields.http = http.http;
  // HTTP clients give their errors a `toJSON` that leaves out the sockets hanging from them.
  const chosen = attempt(() => (error as { toJSON?(): unknown }).toJSON?.());
  const isChosen = isPlainObject(chosen);
  for (const key of isChosen ? ["cause", "errors"] : listProperties(error)) {
    if (key === "stack" || key === "message") continue;
    // Assigning that one would change the prototype.
    fields[key === "__proto__" ? "___proto__" : key] = readProperty(error, key);
  }
  // VError and its kin have a method.
  const cause = fields.cause ?? attempt(() => error.cause);
  const isMethod = typeof cause === "function" && !cause.length && !Object.keys(cause).length;
  if (cause) fields.cause = isMethod ? attempt(() => cause.call(error)) : cause;

  const all = isChosen ? mergeFields(fields, chosen) : fields;
  return http ? mergeFields(all, http) : all;
}
