import { resolveDeferred } from "../values/deferred.ts";
import type { Inspector } from "../inspection/inspect.ts";
import { isError, isPlainObject } from "../../common/kinds.ts";
import type { Rules } from "../masking/rules.ts";
import { bindArguments, type Piece, type Substitution } from "./bind.ts";
import type { Formatters } from "./template.ts";

/** The settings that bear on a message. */
export interface MessageSettings extends Rules {
  formatters?: Formatters;
  inspect: Inspector;
}

/** A call's arguments, matched with its format string. The values are still the caller's own. */
export interface Message {
  settings: MessageSettings;
  formatters: Formatters | undefined;
  /** Whether `%o` stays on one line, as the `debug` API promises. */
  isFlat: boolean;
  /** The format string's literal text, and its placeholders with their arguments. */
  pieces: Piece[];
  /** Whether the format string was the call's first argument, whose colours and line breaks text keeps. */
  isTrusted: boolean;
  /** The arguments that no placeholder took. */
  rest: unknown[];
  /** Whether the first of `rest` stood before the format string. */
  hasLead: boolean;
  /** The error that a structured record holds beside the message. */
  recordError: Error | undefined;
}

const NO_PIECES: Piece[] = [];

/** `own` are the placeholders that a `debug` instance brings. */
export function parseMessage(
  given: unknown[],
  settings: MessageSettings,
  own?: Formatters,
): Message {
  let tokens = given;
  for (let index = 0; index < tokens.length; index++) {
    if (typeof tokens[index] !== "object") continue;
    const value = resolveDeferred(tokens[index]);
    if (value === tokens[index]) continue;
    if (tokens === given) tokens = [...tokens];
    tokens[index] = value;
  }
  const first = tokens[0];
  const isTrusted = typeof given[0] === "string";
  const hasLead =
    !isTrusted && typeof tokens[1] === "string" && (isPlainObject(first) || isError(first));
  const message: Message = {
    settings,
    formatters: own ? { ...settings.formatters, ...own } : settings.formatters,
    isFlat: own !== undefined,
    pieces: NO_PIECES,
    isTrusted,
    rest: tokens,
    hasLead,
    recordError: undefined,
  };
  if (isTrusted || hasLead) bindArguments(message, tokens, hasLead ? 1 : 0);
  return message;
}

/** The first error that a placeholder has taken. */
export function substitutedError({ pieces }: Message): Error | undefined {
  for (let place = 1; place < pieces.length; place += 2) {
    const { isFilled, value } = pieces[place] as Substitution;
    if (isFilled && isError(value)) return value;
  }
}

/** `pieces`, with what `change` makes of each placeholder's argument. */
export const mapValues = (pieces: Piece[], change: (value: unknown) => unknown): Piece[] =>
  pieces.map((piece) =>
    typeof piece === "string" || !piece.isFilled ? piece : { ...piece, value: change(piece.value) },
  );
