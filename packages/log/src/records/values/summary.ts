import { maskUrlPasswords, shortenUrl } from "../masking/urls.ts";
import { classNameOf, tagOf } from "../../common/kinds.ts";

type RuntimeObject = Record<string, unknown>;

/** `tagOf`, also for Workers at older compatibility dates, whose web classes have no tag. */
export function kindOf(value: object): string {
  const tag = tagOf(value);
  if (tag !== "Object" || !("WebSocketPair" in globalThis)) return tag;
  const name = classNameOf(value);
  return (globalThis as RuntimeObject)[name] === value.constructor ? name : tag;
}

/** A `URL`, or a result of `url.parse` that has credentials, as text without its password. */
export function showUrl(value: object): string | undefined {
  if (!("href" in value)) return undefined;
  const isUrl =
    kindOf(value) === "URL" || ((value as RuntimeObject).auth && classNameOf(value) === "Url");
  return isUrl ? maskUrlPasswords(String(value.href)) : undefined;
}

const has = (object: RuntimeObject, ...methods: string[]): boolean =>
  methods.every((method) => typeof object[method] === "function");

const urlOf = (url: unknown): unknown => typeof url === "string" && shortenUrl(url);

/** What is worth saying about an object of the runtime's, by property, or `undefined` for any other. */
function describe(object: RuntimeObject, tag: string): RuntimeObject | undefined {
  if (object.window === object || object.globalThis === object || tag === "process") return {};
  if (object.nodeType && object.nodeName) return { id: object.id && `#${object.id as string}` };
  if (has(object, "stopPropagation")) return { type: object.type };
  if (has(object, "pipe", "on")) {
    const { method, url, statusCode } = object;
    return { method, url: urlOf(url), path: !url && method && urlOf(object.path), statusCode };
  }
  if (tag === "Request")
    return { method: object.method, url: String(urlOf(object.url)).replace(/^\w+:\/\/[^/]*/, "") };
  if (tag === "Response") return { url: urlOf(object.url), status: object.status };
  if (tag === "Blob" || tag === "File")
    return { name: object.name, type: object.type, size: `${object.size as number} bytes` };
  if (/^(DataView|.*ArrayBuffer)$/.test(tag))
    return { byteLength: `${object.byteLength as number} bytes` };
  if (tag === "AbortSignal") return { aborted: object.aborted && "aborted" };
  if (tag === "WebSocket" || tag === "EventSource") return { url: urlOf(object.url) };
  // Timers, servers, child processes, workers; HTTP agents; open files.
  if (
    has(object, "ref", "unref") ||
    has(object, "addRequest", "on") ||
    has(object, "datasync", "on")
  )
    return {};
  // The rest keep their state where no walk can see it: promises, web streams, keys, iterators.
  const isData =
    /^(Object|Array|Arguments|Error|Map|Set|Date|RegExp|String|Number|Boolean|BigInt|Symbol|Headers|URL.*|FormData|\w+\d+\w*Array)$/.test(
      tag,
    );
  return /^(Promise|Weak)/.test(tag) ||
    (!isData && !has(object, "toJSON") && !Object.keys(object).length)
    ? {}
    : undefined;
}

/**
 * A one-line stand-in for an object whose properties are not its data: walking a socket or a DOM
 * node yields a huge graph of internals, in which secrets sit under no key that one could redact.
 */
export function summarize(
  value: object,
  mask: (key: string, detail: unknown) => unknown = (_, detail) => detail,
): string | undefined {
  const tag = kindOf(value);
  const details = describe(value as RuntimeObject, tag);
  if (!details) return undefined;
  const detail = Object.entries(details)
    .flatMap(([key, shown]) => (shown ? mask(key, shown) : []))
    .join(" ");
  const name = classNameOf(value);
  return `[${/^(Object|Iterator)$/.test(name) ? tag : name}${detail && `: ${detail}`}]`;
}
