import { maskUrlPasswords, shortenUrl } from "../redaction/urls.ts";
import { classNameOf, tagOf } from "./kinds.ts";

type Host = Record<string, unknown>;

/** `tagOf`, also for Workers at older compatibility dates, whose web classes have no tag. */
export function kindOf(value: object): string {
  const tag = tagOf(value);
  if (tag !== "Object" || !("WebSocketPair" in globalThis)) return tag;
  const name = classNameOf(value);
  return (globalThis as Host)[name] === value.constructor ? name : tag;
}

/** A `URL`, or a result of `url.parse` that has credentials, as text without its password. */
export function showUrl(value: object): string | undefined {
  if (!("href" in value)) return undefined;
  const isUrl = kindOf(value) === "URL" || ((value as Host).auth && classNameOf(value) === "Url");
  return isUrl ? maskUrlPasswords(String(value.href)) : undefined;
}

const has = (host: Host, ...methods: string[]): boolean =>
  methods.every((method) => typeof host[method] === "function");

const urlOf = (url: unknown): unknown => typeof url === "string" && shortenUrl(url);

/** What is worth saying about an object of the runtime's, by property, or `undefined` for any other. */
function describe(host: Host, tag: string): Host | undefined {
  if (host.window === host || host.globalThis === host || tag === "process") return {};
  if (host.nodeType && host.nodeName) return { id: host.id && `#${host.id as string}` };
  if (has(host, "stopPropagation")) return { type: host.type };
  if (has(host, "pipe", "on")) {
    const { method, url, statusCode } = host;
    return { method, url: urlOf(url), path: !url && method && urlOf(host.path), statusCode };
  }
  if (tag === "Request")
    return { method: host.method, url: String(urlOf(host.url)).replace(/^\w+:\/\/[^/]*/, "") };
  if (tag === "Response") return { url: urlOf(host.url), status: host.status };
  if (tag === "Blob" || tag === "File")
    return { name: host.name, type: host.type, size: `${host.size as number} bytes` };
  if (/^(DataView|.*ArrayBuffer)$/.test(tag))
    return { byteLength: `${host.byteLength as number} bytes` };
  if (tag === "AbortSignal") return { aborted: host.aborted && "aborted" };
  if (tag === "WebSocket" || tag === "EventSource") return { url: urlOf(host.url) };
  // Timers, servers, child processes, workers; HTTP agents; open files.
  if (has(host, "ref", "unref") || has(host, "addRequest", "on") || has(host, "datasync", "on"))
    return {};
  // The rest keep their state where no walk can see it: promises, web streams, keys, iterators.
  const isData =
    /^(Object|Array|Arguments|Error|Map|Set|Date|RegExp|String|Number|Boolean|BigInt|Symbol|Headers|URL.*|FormData|\w+\d+\w*Array)$/.test(
      tag,
    );
  return /^(Promise|Weak)/.test(tag) ||
    (!isData && !has(host, "toJSON") && !Object.keys(host).length)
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
  const details = describe(value as Host, tag);
  if (!details) return undefined;
  const detail = Object.entries(details)
    .flatMap(([key, shown]) => (shown ? mask(key, shown) : []))
    .join(" ");
  const name = classNameOf(value);
  return `[${/^(Object|Iterator)$/.test(name) ? tag : name}${detail && `: ${detail}`}]`;
}
