// Applies the rules to a text, or to a text that is joined from parts.
import { escapeControls } from "../../common/escape.ts";
import type { MaskFunction } from "../../common/options.ts";
import { findEmbedded, mayHoldSecret } from "./embedded.ts";
import type { Pass } from "./own-masks.ts";
import defer * as ownMasks from "./own-masks.ts";
import type { RuleOf } from "./search.ts";
import { rewrite, type Span } from "./spans.ts";

/**
 * A pattern may have a function that calls `hide` for each real secret within a match. The rule and the writer
 * may come from different copies of the core, and an older rule gives no offset.
 */
export type Pattern = RegExp & {
  narrow?(match: string, hide: (secret: string, offset?: number) => string): string;
};

/** Adds the spans of one pattern. */
export type Finder = (text: string, spans: Span[]) => void;

export function compilePattern({ source, flags, narrow }: Pattern, rule: number): Finder {
  const pattern = new RegExp(source, flags.replace(/[gy]/g, "") + "g");
  return (text, spans) => {
    pattern.lastIndex = 0;
    for (let found; (found = pattern.exec(text));) {
      const { 0: match, index } = found;
      let done = 0;
      const hide = (value: string, offset = match.indexOf(value, done)): string => {
        done = offset + value.length;
        spans.push({ start: index + offset, end: index + done, value, rule });
        return value;
      };
      if (!match) pattern.lastIndex += text.codePointAt(index)! > 0xffff ? 2 : 1;
      else if (narrow) narrow(match, hide);
      else hide(match);
    }
  };
}

/** A stretch of a message. */
export interface TextPart {
  text: string;
  /** Whether the rules also see it by itself, as they do an argument. */
  isWhole: boolean;
  /** Whether it was made from values that are masked already. */
  isMasked: boolean;
}

export interface TextRules {
  /** Masks what the patterns match, and the values of secret names. The rest stays byte for byte. */
  maskText(text: string, pass?: Pass): string;
  /**
   * The same for `text`, which is `parts` joined or their start. It keeps `length` characters, and gives each part
   * its share of the result. `again` is the pass for the parts that are masked already.
   */
  maskParts(parts: TextPart[], text: string, length: number, pass: Pass, again: Pass): string;
}

const BREAK = /[\n\r\t]/;

/** `ruleOf` is unset if no rule is for a name. `masks` are by rule, for those that have one. */
export function createTextRules(
  patterns: Finder[],
  ruleOf: RuleOf | undefined,
  masks: (MaskFunction | undefined)[],
): TextRules {
  const needsSearch = (text: string): boolean =>
    patterns.length > 0 || (!!ruleOf && mayHoldSecret(text));

  const findNamed = (text: string): Span[] =>
    ruleOf && mayHoldSecret(text) ? findEmbedded(text, ruleOf) : [];

  function findMatches(text: string, spans: Span[] = []): Span[] {
    for (let index = 0; index < patterns.length; index++) patterns[index]!(text, spans);
    return spans;
  }

  const findSpans = (text: string): Span[] => findMatches(text, findNamed(text));

  const isResult = (span: Span, pass: Pass | undefined): boolean =>
    !!masks[span.rule] && !!pass?.isResult?.(ownMasks.decode(span));

  const withoutResults = (spans: Span[], pass: Pass | undefined): Span[] =>
    pass?.isResult ? spans.filter((span) => !isResult(span, pass)) : spans;

  function ownResult(span: Span, pass: Pass | undefined): string | undefined {
    const mask = masks[span.rule];
    return mask && ownMasks.maskAsText(mask, span, pass);
  }

  /** Whether a rule's own mask has made `span`, which lies in the masked `part` that starts at `from`. */
  const isDone = (span: Span, part: TextPart, from: number, again: Pass): boolean =>
    // In a printed copy, a member's value is whatever its mask gave, which may be an object.
    (!!masks[span.rule] && !part.isWhole && span.syntax === "literal" && span.start > from) ||
    isResult(span, again);

  /** Text shows an argument on one line, so a match that starts before an argument runs on past its line breaks. */
  function findAcrossLines(parts: TextPart[], length: number): Span[] {
    const flatten = ({ text, isWhole }: TextPart): string =>
      isWhole ? text.split(BREAK).join("\\") : text;
    const flat = parts.map(flatten).join("").slice(0, length);
    const startsInArgument = new Uint8Array(length);
    let from = 0;
    for (const { text, isWhole } of parts)
      startsInArgument.fill(Number(isWhole), from, (from += text.length));
    return findMatches(flat).filter(({ start }) => !startsInArgument[start]);
  }

  return {
    maskText(text, pass) {
      if (!needsSearch(text)) return text;
      const spans = withoutResults(findSpans(text), pass);
      // One past the end, since an empty value may start there.
      return spans.length
        ? rewrite(text, spans, [text.length + 1], (span) => ownResult(span, pass))[0]!
        : text;
    },
    maskParts(parts, text, length, pass, again) {
      if (length === text.length && !needsSearch(text)) return text;
      const matches = findMatches(text);
      const mayRunOn = matches.some(({ end }) => BREAK.test(text.charAt(end)));
      let spans = findNamed(text).concat(
        matches,
        mayRunOn ? findAcrossLines(parts, text.length) : [],
      );
      const ends: number[] = [];
      let start = 0;
      for (const part of parts) {
        const from = start;
        const end = (start = Math.min(from + part.text.length, text.length));
        ends.push(Math.min(end, length));
        if (part.isWhole && end - from < text.length)
          for (const span of findSpans(text.slice(from, end)))
            spans.push({ ...span, start: from + span.start, end: from + span.end });
        if (part.isMasked && masks.length)
          spans = spans.filter(
            (span) => span.start < from || span.end > end || !isDone(span, part, from, again),
          );
      }
      if (length === text.length && !spans.length) return text;
      const texts = rewrite(text, withoutResults(spans, pass), ends, (span) => {
        const shown = ownResult(span, pass);
        // A mask may show an argument's text, and its result may land in a part that is trusted.
        return shown && escapeControls(shown);
      });
      for (const [index, part] of parts.entries()) part.text = texts[index]!;
      return texts.join("");
    },
  };
}
