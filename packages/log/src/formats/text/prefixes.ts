import type { Level } from "../../logger/levels.ts";
import type { Logger } from "../../logger/types.ts";
import { getDefaultNamespace } from "./default-namespace.ts";
import { escapeControls } from "../../common/escape.ts";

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

/** The `console` method for each level index. */
export const consoleMethods = ["error", "warn", "info", "info", "debug"] as const;
