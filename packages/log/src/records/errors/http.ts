// The errors of HTTP clients hold their whole configuration, and hide what a person wants to know.
import type { Fields } from "../../logger/types.ts";
import type { Paths } from "../masking/redactor.ts";
import { REDACTED, shortenUrl } from "../masking/urls.ts";
import { hasExcerpt } from "./excerpt.ts";
import { maskMember, Moved, pathsAlong, type Rules } from "../masking/rules.ts";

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
      : new Moved(value, at(owner, bodyKey), hasExcerpt(value));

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
    status: maskMember(rules, at("response"), statusKey, response?.[statusKey]),
    reply: body(response?.data ?? response?.body, "response"),
  };
  return { http, [settingsKey]: kept };
}
