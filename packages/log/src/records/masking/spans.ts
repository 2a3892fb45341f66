// Every rule finds its spans in the original text. They are merged here, and the text is rewritten once.
import { REDACTED } from "./urls.ts";

/** How a value is escaped where it stands: as in a string's literal, or with percents. */
type Syntax = "literal" | "form";

/** Where a value stands in a text. */
export interface Place {
  start: number;
  end: number;
  /** The value as it is spelt, without its quotes. */
  value: string;
  syntax?: Syntax;
  /** Puts back the quotes or the encoding, around what is shown for the value. */
  wrap?: (shown: string) => string;
}

/** A place that a rule hides. */
export interface Span extends Place {
  /** The rule's index, or `NO_RULE` if no mask of a rule's own applies. */
  rule: number;
}

export const NO_RULE = -1;

/** What a rule's own mask makes of a span's value, or nothing if the rule has no mask. */
type OwnResult = (span: Span) => string | undefined;

/** A mask may show a part of its value, so it is used only if no other rule hides anything else there. */
function replacementOf(group: Span[], ownResult: OwnResult): string {
  const first = group[0]!;
  const own = ownResult(first);
  const agrees = (span: Span): boolean =>
    span.end <= first.end &&
    (span.rule === first.rule || (span.value === first.value && ownResult(span) === own));
  const shown = own !== undefined && group.every(agrees) ? own : REDACTED;
  return first.wrap ? first.wrap(shown) : shown;
}

/**
 * The stretches of `text` that end at `ends`, with `spans` hidden. What stands for a span goes into the
 * stretch in which the span starts.
 */
export function rewrite(
  text: string,
  spans: Span[],
  ends: number[],
  ownResult: OwnResult,
): string[] {
  spans.sort((first, second) => first.start - second.start || second.end - first.end);
  let done = 0;
  let next = 0;
  return ends.map((end) => {
    let stretch = "";
    while (next < spans.length && spans[next]!.start < end) {
      const from = next;
      const { start } = spans[from]!;
      stretch += text.slice(done, start);
      do done = Math.max(done, spans[next++]!.end);
      while (next < spans.length && (spans[next]!.start < done || spans[next]!.start === start));
      stretch += replacementOf(spans.slice(from, next), ownResult);
    }
    stretch += text.slice(done, end);
    done = Math.max(done, end);
    return stretch;
  });
}
