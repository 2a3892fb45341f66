import type { Entry } from "../entry/entry.ts";
import { structure } from "../entry/structure.ts";
import type { Level } from "../logger/levels.ts";
import type { Logger } from "../logger/types.ts";
import { getDefaultNamespace } from "../settings/default-namespace.ts";
import { escapeControls, stringify } from "../text/escape.ts";
import { Copier } from "../values/copy.ts";
import type { Format } from "./format.ts";
import { copyFields } from "./record.ts";

/** The line that the writer's `resolve…` methods have put together. */
export const textFormat: Format = { isStyled: true, render: (entry) => entry.event.message! };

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
  const first = namespaceTokens[0]!;
  return (
    escapeControls(first === getDefaultNamespace() ? namespace.slice(first.length) : namespace) ||
    null
  );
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
