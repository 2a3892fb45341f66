import type { Entry } from "../entry/entry.ts";
import { structure } from "../entry/structure.ts";
import type { Level } from "../logger/levels.ts";
import type { Logger } from "../logger/types.ts";
import { getDefaultNamespace } from "../settings/default-namespace.ts";
import { escapeControls, stringify } from "../text/escape.ts";
import { Copier } from "../values/copy.ts";
import type { Format } from "./format.ts";
import { copyFields } from "./record.ts";

export const textFormat: Format = {
  isStyled: true,
  isText: true,
  render: (entry) => entry.settings.renderText!(entry),
};

/** The symbol that starts a text line at each level. */
export const levelSymbols: Record<Level, string> = {
  debug: "●",
  info: "ℹ",
  notice: "ℹ",
  warning: "⚠",
  error: "✖",
};

/** A logger's namespace without the default one, which leaves `:db` of `shop:db`. */
export function shortenNamespace(logger: Logger): string | null {
  const { namespace, namespaceTokens } = logger;
  if (!namespace) return null;
  const first = namespaceTokens[0]!;
  const shown = first === getDefaultNamespace() ? namespace.slice(first.length) : namespace;
  // Only a stand-in's namespace can hold any character.
  return (typeof logger === "function" ? shown : escapeControls(shown)) || null;
}

/** A key or a value, in quotes unless it is a single harmless word. */
export const quoteIfNeeded = (text: string): string =>
  /^[\w./:@+-]+$/.test(text) ? text : stringify(text);

/** The context, scoped fields and caller as ` key=value` pairs. */
export function renderPairs({ context, bound, stamps, settings }: Entry): string {
  if (!context && !bound && !stamps?.caller) return "";
  const own = stamps?.caller ? [{ caller: stamps.caller }] : [];
  const fields = copyFields(
    new Copier(settings),
    structure(own, undefined, context?.fields, bound),
  );
  let text = "";
  for (const [key, value] of Object.entries(fields)) {
    const shown =
      typeof value === "string" ? quoteIfNeeded(value) : escapeControls(JSON.stringify(value));
    text += ` ${quoteIfNeeded(key)}=${shown}`;
  }
  return text;
}
