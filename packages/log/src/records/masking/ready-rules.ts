// The rules and masks of the `/redact` entry.
import type { MaskFunction } from "../../common/options.ts";
import { readOption, wholeNumber } from "../../common/parse.ts";
import { lastOf } from "../../logger/built-ins.ts";
import type { Pattern } from "./text.ts";
import { REDACTED } from "./urls.ts";

/**
 * Rules for the keys that most often hold secrets, in any spelling. They match a key's end, so
 * `refreshToken` is masked and `tokenCount` is not.
 *
 * @example
 * logNode({ redact: [...commonSecrets, "pin"] });
 */
export const commonSecrets: readonly string[] = /* @__PURE__ */ Object.freeze([
  "*password",
  "*passwords",
  "*passwd",
  "*passphrase",
  "pass",
  "~pass",
  "dbPass",
  "*pwd",
  "passwordHash",
  "passwordConfirm*",
  "*token",
  "jwt",
  "*secret",
  "*secrets",
  "*credential",
  "*credentials",
  "*apiKey",
  "*apiKeys",
  "*accessKey",
  "*secretKey",
  "*privateKey",
  "*signingKey",
  "*encryptionKey",
  "x*signature",
  "?signature",
  "?sig",
  "auth",
  "*authorization",
  "*cookie",
  "*cookies",
]);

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

/** No card's number starts so, and the names of migrations and backups do. */
const DATE = /^20\d\d(0[1-9]|1[0-2])(0[1-9]|[12]\d|3[01])/;

function isCardNumber(digits: string): boolean {
  if (!/^[2-6]\d{12,18}$/.test(digits) || DATE.test(digits)) return false;
  let sum = 0;
  for (let index = 0; index < digits.length; index++) {
    const digit = Number(digits[digits.length - 1 - index]);
    // The Luhn check doubles each second digit from the right, and adds the digits of that.
    sum += index % 2 ? 2 * digit - (digit > 4 ? 9 : 0) : digit;
  }
  return sum % 10 === 0;
}

/** The first and the last index of each card in `parts`, where groups of digits and their gaps take turns. */
function findCards(parts: string[]): [first: number, last: number][] {
  const isBoundary = (gap: number): boolean => parts[gap]?.includes(" ") ?? true;
  const cards: [first: number, last: number][] = [];
  for (let first = 0; first < parts.length; first += 2) {
    if (!isBoundary(first - 1)) continue;
    let digits = "";
    let hasShortGroup = false;
    for (let last = first; last < parts.length && digits.length < 19; last += 2) {
      digits += parts[last];
      // A long list of small numbers nearly always has a stretch that passes the Luhn check.
      const mayBeCard = hasShortGroup ? !first && last === parts.length - 1 : isBoundary(last + 1);
      hasShortGroup ||= parts[last]!.length < 4;
      if (!mayBeCard || !isCardNumber(digits)) continue;
      const previous = lastOf(cards);
      if (previous && previous[1] >= first) previous[1] = Math.max(previous[1], last);
      else cards.push([first, last]);
    }
  }
  return cards;
}

/** Other numbers may stand right beside a card's, so each sequence of whole tokens is tried. */
function hideCards(run: string, hide: (secret: string, offset: number) => string): string {
  const parts = run.split(/([ -]+)/);
  const offsets = [0];
  for (const part of parts) offsets.push(lastOf(offsets)! + part.length);
  let shown = "";
  let done = 0;
  for (const [first, last] of findCards(parts)) {
    const start = offsets[first]!;
    shown += run.slice(done, start);
    done = offsets[last + 1]!;
    shown += hide(run.slice(start, done), start);
  }
  return shown + run.slice(done);
}

/**
 * Whole tokens of digits. A letter, `_`, a hyphen within a word or a decimal point would make them part of a
 * longer one. The letter that ends an escape or a colour does not: `\n`, `\u003d`, `%3D`.
 */
const DIGIT_RUN =
  /\d(?=[\d -]{12})(?:(?<!(?:\w-?|\d\.)\d)|(?<=(?:\\(?:[nrt]|u\w{4})|%\w?[A-Fa-f]|\[[\d;]{1,16}m)\d))[\d -]{11,}\d(?!-?\w|\.\d)/;

/**
 * A rule for the numbers of payment cards within strings, with or without spaces or hyphens. Only a number
 * that passes the Luhn check is masked, and none that is a part of a longer token such as a UUID.
 *
 * @example
 * logNode({ redact: [{ match: cardNumbers, mask: keepLast(4) }] });
 */
export const cardNumbers: RegExp = /* @__PURE__ */ Object.assign(DIGIT_RUN, {
  narrow: hideCards,
}) satisfies Pattern;

/**
 * A rule for email addresses within strings, also where a URL has encoded them. A file such as `logo@2x.png` is none.
 *
 * @example
 * logNode({ redact: [...commonSecrets, emails] });
 */
export const emails: RegExp =
  /[\w.%+\u00c0-\uffff-](?:[\w.%+'\u00c0-\uffff-]{0,63})(?:@|%40)(?!(?:[\w-]{1,63}|\d[\d.]{1,16}x?)\.(?:[cm]?[jt]sx?|css|gif|jpe?g|png|svg|tgz|webp)(?!\.?[\w-])|[\w.-]{1,99}\.(?:js|bundle):\d|\d+\.\d+\.\d+-)(?:[a-z\d\u00c0-\uffff-]{1,63}\.){1,8}[a-z\u00c0-\uffff]{2,24}/i;
