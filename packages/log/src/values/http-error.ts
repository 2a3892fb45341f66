// The errors of HTTP clients hold their whole configuration, and hide what a person wants to know.
import type { Fields } from "../logger/types.ts";
import { shortenUrl } from "../redaction/urls.ts";
import { CUT } from "../text/limit.ts";
import { isPlainObject } from "./kinds.ts";

/** Text of which only the start is shown. It is cut once it has been masked, so that no secret is split. */
export class Excerpt {
  static readonly LENGTH = 1000;
  readonly text: string;

  constructor(text: string) {
    this.text = text;
  }

  cut(masked: string): string {
    return masked.length > Excerpt.LENGTH ? masked.slice(0, Excerpt.LENGTH) + CUT : masked;
  }
}

function excerptOf(body: unknown): unknown {
  if (ArrayBuffer.isView(body)) {
    const start = new Uint8Array(body.buffer, body.byteOffset, Math.min(body.byteLength, 1 << 14));
    return new Excerpt(new TextDecoder().decode(start));
  }
  const text = isPlainObject(body) || Array.isArray(body) ? JSON.stringify(body) : body;
  return typeof text === "string" ? (text ? new Excerpt(text) : undefined) : body;
}

/** The settings that say what was sent. Agents, hooks and defaults are left out. */
const KEPT = ["method", "baseURL", "url", "params", "searchParams", "headers", "timeout"];

/** What replaces or joins the properties of a failed call's error: that of axios, got or their like. */
export function describeHttpError(error: Error): Fields | undefined {
  const { isAxiosError, config, options, request, response } = error as unknown as Record<
    string,
    Fields | undefined
  >;
  const settings = isAxiosError ? config : "timings" in error || response ? options : undefined;
  if (typeof settings?.method !== "string") return undefined;

  const kept = Object.fromEntries(KEPT.map((key) => [key, settings[key]]));
  kept[isAxiosError ? "data" : "body"] = excerptOf(settings.data ?? settings.body);
  const path = String(settings.url ?? response?.url ?? request?.url ?? "");
  const base = /^\w+:\/\//.test(path) ? "" : String(settings.baseURL ?? "");
  const http = {
    method: settings.method.toUpperCase(),
    url: shortenUrl(
      base && path ? `${base.replace(/\/$/, "")}/${path.replace(/^\//, "")}` : base + path,
    ),
    status: response?.statusCode ?? response?.status,
    reply: excerptOf(response?.data ?? response?.body),
  };
  return { http, [isAxiosError ? "config" : "options"]: kept };
}
