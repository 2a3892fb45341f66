// The `rotate` option.
import {
  objectOf,
  oneOf,
  parseFlag,
  type Parser,
  readOption,
  satisfying,
  wholeNumber,
} from "@emitlog/log/internal";
import type { RotateOptions } from "../common/options.ts";

/** The checked option. */
export interface Rotation {
  maxSize: number;
  keep: number;
  /** In milliseconds. */
  maxAge: number;
  isCompressed: boolean;
  /** The end of the period that `time` is in. */
  endOf(time: number): number;
}

const HOUR = 3_600_000;

const PERIODS: Record<string, Rotation["endOf"]> = {
  // Setting the next hour would pass over the one that comes twice in autumn.
  hour: (time) => time + HOUR - ((time - new Date(time).getTimezoneOffset() * 60_000) % HOUR),
  day: (time) => new Date(time).setHours(24, 0, 0, 0),
};

const UNITS: Record<string, number> = { s: 1e3, m: 6e4, h: 36e5, d: 864e5, w: 6048e5 };

/** The milliseconds of a duration such as `10m` or `14d`. */
export function parseDuration(text: string): number | undefined {
  const [, count, unit] = /^(\d+(?:\.\d+)?) ?([smhdw])$/.exec(text) ?? [];
  return unit ? Number(count) * UNITS[unit]! : undefined;
}

function parseSize(input: unknown, complain: (expected: string) => void): number | undefined {
  const [, number, unit = ""] = /^(\d+(?:\.\d+)?) ?(?:([kmg])i?)?b?$/i.exec(String(input)) ?? [];
  const size = Number(number) * 1024 ** (unit ? "kmg".indexOf(unit.toLowerCase()) + 1 : 0);
  if (size >= 1) return size;
  complain('a number of bytes, or a size such as "500K", "10M" or "1G"');
}

/** A bare number is refused: other loggers take it for days, for files or for milliseconds. */
const parseAge: Parser<number> = (input, complain) =>
  parseDuration(String(input)) || void complain('a duration such as "12h", "14d" or "4w"');

export function readRotation(option: unknown): Rotation {
  const expected = "{ size, every, keep, maxAge, compress }, with size or every";
  const given = readOption(
    "rotate",
    option,
    objectOf<RotateOptions>(expected, (key) => /^(size|every|keep|maxAge|compress)$/.test(key)),
  )!;
  const maxSize = readOption("rotate.size", given.size, parseSize);
  const endOf = readOption("rotate.every", given.every, oneOf(PERIODS));
  readOption(
    "rotate",
    option,
    satisfying(expected, () => maxSize ?? endOf),
  );
  return {
    maxSize: maxSize ?? Infinity,
    keep: readOption("rotate.keep", given.keep, wholeNumber(1)) ?? Infinity,
    maxAge: readOption("rotate.maxAge", given.maxAge, parseAge) ?? Infinity,
    isCompressed: !!readOption("rotate.compress", given.compress, parseFlag),
    endOf: endOf ?? (() => Infinity),
  };
}
