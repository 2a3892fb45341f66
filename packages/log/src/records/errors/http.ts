// The errors of HTTP clients hold their whole configuration, and hide what a person wants to know.
import { isObject, isPlainObject } from "../../common/kinds.ts";
import { CUT } from "../../common/limit.ts";
import type { Fields } from "../../logger/types.ts";
import type { Paths } from "../masking/redactor.ts";
import {
  forTwoPasses,
  hasOwnMasks,
  maskByName,
  maskText,
  Moved,
  pathsAlong,
  type Rules,
} from "../masking/rules.ts";
import { REDACTED, shortenUrl } from "../masking/urls.ts";

/** The settings that say what was sent. Agents, hooks and defaults are left out. */
const KEPT = ["method", "baseURL", "url", "params", "searchParams", "headers", "timeout"];

/** What replaces or joins the properties of a failed call's error: that of axios, got or their like. */
export function describeHttpError(error: Error, rules: Rules, paths: Paths): Fields | undefined {
  const { isAxiosError, config, options, request, response } = error as unknown as Record<
    string,
    Fields | undefined
  >;
  const settings = isAxiosError ? config : "timings" in error || response ? options : undefined;
  if (typeof settings?.method !== "string") return undefined;

  const settingsKey = isAxiosError ? "config" : "options";
  const bodyKey = isAxiosError ? "data" : "body";
  const at = (...keys: string[]): Paths | null => pathsAlong(rules, paths, ...keys);
  const body = (value: unknown, owner: string): Moved | undefined =>
    value === undefined || value === ""
      ? undefined
      : new Moved(value, at(owner, bodyKey), hasExcerpt(value) ? "body" : undefined);

  const kept = Object.fromEntries(KEPT.map((key) => [key, settings[key]]));
  kept[bodyKey] = body(settings.data ?? settings.body, settingsKey);
  const path = String(settings.url ?? response?.url ?? request?.url ?? "");
  const base = /^\w+:\/\//.test(path) ? "" : String(settings.baseURL ?? "");
  const url = base && path ? `${base.replace(/\/$/, "")}/${path.replace(/^\//, "")}` : base + path;
  const statusKey = response?.statusCode === undefined ? "status" : "statusCode";
  const http = {
    method: at(settingsKey, "method") ? settings.method.toUpperCase() : REDACTED,
    url:
      at(settingsKey, "url") && (!base || at(settingsKey, "baseURL")) ? shortenUrl(url) : REDACTED,
    status: maskByName(rules, at("response"), statusKey, response?.[statusKey]),
    reply: body(response?.data ?? response?.body, "response"),
  };
  return { http, [settingsKey]: kept };
}

/** How many characters of an HTTP body are shown. */
const LENGTH = 1000;
/** How much of it is read, which is enough to find the end of a secret that starts within those. */
const BODY_BYTES = 16_384;

/** Whether `body` is text or data, and not a stream or a form. */
export const hasExcerpt = (body: unknown): boolean =>
  typeof body === "string" ||
  ArrayBuffer.isView(body) ||
  isPlainObject(body) ||
  Array.isArray(body);

function parse(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

/**
 * The start of a body, cut only once it has been masked. `copy` masks data. Text is parsed only if
 * a path rule reaches into it, and stays as it was unless that masks something.
 */
export function toExcerpt(
  body: unknown,
  rules: Rules,
  paths: Paths,
  copy: (data: unknown, rules: Rules) => unknown,
): string | undefined {
  if (ArrayBuffer.isView(body)) {
    if (!globalThis.TextDecoder) return `[${body.byteLength} bytes]`;
    const size = paths.length ? body.byteLength : Math.min(body.byteLength, BODY_BYTES);
    body = new globalThis.TextDecoder().decode(new Uint8Array(body.buffer, body.byteOffset, size));
  }
  const data = typeof body === "string" ? paths.length && parse(body) : body;
  const [first, second] = forTwoPasses(rules);
  const limits = { ...rules.limits, bytes: BODY_BYTES };
  const json = isObject(data) ? JSON.stringify(copy(data, { ...first, limits })) : "";
  const isChanged =
    isObject(data) &&
    (data === body || hasOwnMasks(rules) || json.includes(REDACTED) || json.includes(CUT));
  const text = maskText(second, isChanged ? json : (body as string), LENGTH);
  return text.length > LENGTH ? text.slice(0, LENGTH) + CUT : text || undefined;
}
