import { mergeFields, readProperty } from "../logger/fields.ts";
import type { Fields } from "../logger/types.ts";
import { INSPECT, isError, isPlainObject, readToJson, tagOf } from "./kinds.ts";
import { classNameOf, summarize } from "./summary.ts";

/** No more items than a record could show, however many `items` holds. */
function take<Item>(items: Iterable<Item>, bytes: number): Item[] {
  const taken: Item[] = [];
  for (const item of items) if (taken.push(item) > bytes / 2) break;
  return taken;
}

function fromEntries(entries: Iterable<[unknown, unknown]>, bytes: number): Fields {
  const object = Object.create(null) as Fields;
  for (const [index, [key, value]] of take(entries, bytes / 2).entries()) {
    let name = Object(key) === key ? `[${classNameOf(key as object)}]` : String(key);
    // Distinct keys such as 1 and "1" must stay distinct.
    while (name in object) name += `#${index}`;
    object[name] = value;
  }
  return object;
}

function fromError(error: Error): Fields {
  const fields: Fields = {
    name: readProperty(error, "name"),
    message: readProperty(error, "message"),
    stack: readProperty(error, "stack"),
  };
  // HTTP clients give their errors a `toJSON` that leaves out the sockets hanging from them.
  let chosen: unknown;
  try {
    chosen = (error as { toJSON?(): unknown }).toJSON?.();
  } catch {
    // Its own properties serve instead.
  }
  const isChosen = isPlainObject(chosen);
  for (const key of isChosen ? ["cause", "errors"] : Object.getOwnPropertyNames(error)) {
    if (key === "stack" || key === "message") continue;
    // Assigning that one would change the prototype.
    fields[key === "__proto__" ? "___proto__" : key] = readProperty(error, key);
  }
  return isChosen ? mergeFields(fields, chosen as Fields) : fields;
}

/** What `value` is in JSON: a primitive, an array, or an object whose own keys count. */
export function simplify(value: object, key: string, bytes: number, honoursToJson = true): unknown {
  const prototype: unknown = Object.getPrototypeOf(value);
  const isLiteral = prototype === Object.prototype || prototype === Array.prototype;
  if (!isLiteral && isError(value)) return fromError(value);
  if (!isLiteral && ArrayBuffer.isView(value) && "length" in value) {
    // A Buffer's own `toJSON` would copy all of it first.
    const data = take(value as Uint8Array, bytes);
    return "toJSON" in value ? { type: "Buffer", data } : data;
  }

  const toJSON = honoursToJson && readToJson(value);
  if (typeof toJSON === "function") {
    const result: unknown = toJSON.call(value, key);
    return Object(result) === result ? simplify(result as object, key, bytes, false) : result;
  }
  if (isLiteral || Array.isArray(value)) return value;
  if (typeof value === "function") return `[Function: ${value.name || "anonymous"}]`;

  const tag = tagOf(value);
  if (tag === "Set") return take(value as Set<unknown>, bytes);
  if (/^(Map|Headers|URLSearchParams|FormData)$/.test(tag))
    return fromEntries(value as Map<unknown, unknown>, bytes);
  if (/^(String|Number|Boolean|BigInt|Symbol)$/.test(tag)) return unbox(value);
  if (tag === "RegExp" || tag === "Date" || tag === "URL")
    return (toJSON === false && (value as Date).toJSON?.()) || String(value as RegExp);
  return (prototype && summarize(value)) || value;
}

function unbox(value: object): unknown {
  const primitive: unknown = value.valueOf();
  return Object(primitive) === primitive ? value : primitive;
}

/** Whether an inspector or a console could show parts of `value` that `simplify` passes over. */
export function isOpaque(value: object): boolean {
  if (Object.getOwnPropertySymbols(value).length) return true;
  if (ArrayBuffer.isView(value))
    return (
      !("length" in value) || value.byteLength > 4096 || Object.keys(value).length !== value.length
    );
  const tag = tagOf(value);
  const keyCount = Array.isArray(value) && value.length > 4096 ? -1 : Object.keys(value).length;
  if (/^(Date|RegExp|Set|Function)$/.test(tag)) return keyCount > 0;
  if (tag === "Map")
    return (
      keyCount > 0 ||
      take((value as Map<unknown, unknown>).keys(), 8192).some((key) => Object(key) === key)
    );
  if ("toJSON" in value || INSPECT in value) return true;
  if (Array.isArray(value)) return keyCount !== value.length;
  return !isError(value) && (tag !== "Object" || (!isPlainObject(value) && !!summarize(value)));
}
