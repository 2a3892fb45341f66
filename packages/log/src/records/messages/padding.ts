import { sprintf } from "sprintf-js";
import type { Placeholder } from "./template.ts";

/** Applies a placeholder's width, padding and precision to a number or a string. */
export function applyLayout(
  { layout, type: letter }: Placeholder,
  given: string | number | bigint | null | undefined,
): string {
  const [, flags = "", width = "", precision = ""] = /^([+0-]*)(\d*)(.*)/.exec(layout)!;
  // A missing value has no sign, no zeros and no digits to cut.
  if (given == null) return sprintf(`%${flags.includes("-") ? "-" : ""}${width}s`, given);
  const type = letter === "u" ? "d" : letter === "c" ? "s" : letter;
  const isConverted = type !== "s" && (typeof given === "string" || "ef".includes(type));
  const value = isConverted ? Number(given) : given;
  const padding = (flags.includes("-") ? "-" : flags.includes("0") ? "0" : "") + width;
  const sign = flags.includes("+") ? "+" : "";
  const isHex = type === "x" || type === "X";
  // `sprintf-js` garbles NaN, BigInt, and integers past 32 bits in hexadecimal or 53 in decimal.
  const fitsSprintf =
    typeof value === "number" &&
    (isHex ? value >= 0 && value < 2 ** 32 : Math.abs(value) < 2 ** 53);
  if (type === "s" || fitsSprintf || ("ef".includes(type) && Number.isFinite(value))) {
    return sprintf(`%${sign}${padding}${precision}${type}`, value);
  }
  const digits = (typeof value === "number" ? Math.trunc(value) : value).toString(isHex ? 16 : 10);
  return sprintf(`%${padding}s`, type === "X" ? digits.toUpperCase() : digits);
}
