// Ready rules and masks for personal data.
import type { MaskFunction } from "../../common/options.ts";
import { readOption, wholeNumber } from "../../common/parse.ts";
import type { Pattern } from "./redactor.ts";
import { REDACTED } from "./urls.ts";

/**
 * A mask that shows a value's last `count` characters. A value that this would reveal more than half of is hidden whole.
 *
 * @example
 * logNode({ redact: [{ match: "iban", mask: keepLast(4) }] });
 */
export function keepLast(count: number): MaskFunction {
  readOption("count", count ?? "undefined", wholeNumber(1));
  return (value) => {
    if (!/^(string|number|bigint)$/.test(typeof value)) return REDACTED;
    const characters = [...String(value).slice(-4 * count)];
    return characters.length < 2 * count ? REDACTED : `****${characters.slice(-count).join("")}`;
  };
}

function isCardNumber(digits: string): boolean {
  if (!/^[2-6]\d{12,18}$/.test(digits)) return false;
  let sum = 0;
  for (let index = 0; index < digits.length; index++) {
    const digit = Number(digits[digits.length - 1 - index]);
    // The Luhn check doubles each second digit from the right, and adds the digits of that.
    sum += index % 2 ? 2 * digit - (digit > 4 ? 9 : 0) : digit;
  }
  return sum % 10 === 0;
}

/** Other numbers may stand right beside a card's, so each sequence of whole groups is tried. */
function hideCards(run: string, hide: (secret: string) => string): string {
  // Groups and the gaps between them take turns.
  const parts = run.split(/([ -]+)/);
  const cards: [start: number, end: number][] = [];
  for (let start = 0; start < parts.length; start += 2) {
    for (let [end, digits] = [start, ""]; end < parts.length && digits.length < 19; end += 2) {
      if (!isCardNumber((digits += parts[end]))) continue;
      const last = cards[cards.length - 1];
      if (last && last[1] >= start) last[1] = Math.max(last[1], end);
      else cards.push([start, end]);
    }
  }
  for (const [start, end] of cards) {
    const shown = hide(parts.slice(start, end + 1).join(""));
    parts.fill("", start, end + 1)[start] = shown;
  }
  return parts.join("");
}

/**
 * A rule for the numbers of payment cards within strings, with or without spaces or hyphens. Only a number
 * that passes the Luhn check is masked.
 *
 * @example
 * logNode({ redact: [{ match: cardNumbers, mask: keepLast(4) }] });
 */
export const cardNumbers: RegExp = /* @__PURE__ */ Object.assign(/\d[\d -]{11,}\d/, {
  narrow: hideCards,
}) satisfies Pattern;

/**
 * A rule for email addresses within strings, also where a URL has encoded them.
 *
 * @example
 * logNode({ redact: [...commonSecrets, emails] });
 */
export const emails: RegExp =
  /[\w.%+\u00c0-\uffff-](?:[\w.%+'\u00c0-\uffff-]{0,63})(?:@|%40)(?:[a-z\d\u00c0-\uffff-]{1,63}\.){1,8}[a-z\u00c0-\uffff]{2,24}/i;
