import type { Level } from "../logger/levels.ts";
import { shared } from "../logger/shared.ts";
import type { Fields, Logger } from "../logger/types.ts";
import type { Entry } from "../record/entry.ts";
import { byteLength, cutToFit, escapeControls, quote } from "./escape.ts";
import { serializeFields } from "./fields.ts";
import { Serializer } from "./serializer.ts";

/** The symbol that starts a text line at each level. */
export const levelSymbols: Record<Level, string> = {
  debug: "●",
  info: "ℹ",
  notice: "ℹ",
  warning: "⚠",
  error: "✖",
};

/** A logger's namespace without the default one, which leaves `:db` of `shop:db`. */
export function shortenNamespace({ namespace, namespaceTokens }: Logger): string | null {
  if (!namespace) return null;
  const first = namespaceTokens[0];
  return (
    escapeControls(
      first === shared.defaultNamespace ? namespace.slice(first!.length) : namespace,
    ) || null
  );
}

/** One of `colors`, always the same for a name. It is the choice that `debug` and `log-node` make. */
export function pickColor<Color>(name: string, colors: readonly Color[]): Color {
  let hash = 0;
  for (let index = 0; index < name.length; index++)
    hash = (Math.imul(hash, 31) + name.charCodeAt(index)) | 0;
  return colors[Math.abs(hash) % colors.length]!;
}

/** A key or a value, in quotes unless it is a single harmless word. */
export const quoteIfNeeded = (text: string): string =>
  /^[\w./:@+-]+$/.test(text) ? text : quote(text);

/** The context, scoped fields and caller as ` key=value` pairs. */
export function renderPairs({ context, bound, stamps, settings }: Entry): string {
  if (!context && !bound && !stamps?.caller) return "";
  const sources = [context?.fields ?? {}, bound ?? {}];
  if (stamps?.caller) sources.push({ caller: stamps.caller });
  const fields = JSON.parse(
    `{${serializeFields(new Serializer(settings), sources, false).slice(1)}}`,
  ) as Fields;
  let text = "";
  for (const [key, value] of Object.entries(fields)) {
    const shown =
      typeof value === "string" ? quoteIfNeeded(value) : escapeControls(JSON.stringify(value));
    text += ` ${quoteIfNeeded(key)}=${shown}`;
  }
  return text;
}

/** `line`, cut so that it and its line ending take at most `bytes`. */
export function limitLine(line: string, bytes: number): string {
  if (line.length * 3 < bytes || (line.length < bytes && byteLength(line) < bytes)) return line;
  return cutToFit(line, bytes - 1, String);
}

/** The `console` method for each level index. */
export const consoleMethods = ["error", "warn", "info", "info", "debug"] as const;
