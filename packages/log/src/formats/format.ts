import type { Entry } from "../records/entry.ts";

/** A line as UTF-8: the first `length` of `bytes`, which has room to spare and holds until the next line. */
export interface Encoded {
  bytes: Uint8Array;
  length: number;
}

/** Where a person reads the lines. */
export interface Screen {
  /** 0 for no colour, 1 for 16 colours, 2 for 256 or more. */
  colorLevel: number;
  /** A terminal's width at this moment. A file or a pipe has none. */
  columns(): number | undefined;
}

/** How a line is laid out. */
export interface Format {
  /** Whether its lines are for a person, and so may have colour. */
  isStyled?: boolean;
  /** Whether it is the `text` format, whose line a subclass's `resolve…` methods may change. */
  isText?: boolean;
  /** Called before the first line. */
  fitTo?(screen: Screen): void;
  /** The entry's line, without a line ending. */
  render(entry: Entry): string;
  /** The same as an object, for a console that takes one. */
  toObject?(entry: Entry): object;
  /** The same as the arguments of a console's method, with objects left live. */
  toArguments?(entry: Entry): unknown[] | undefined;
  /** The same line, as bytes where the format can do without the string. */
  encode?(entry: Entry): Encoded | string;
}

/** Reports the first failure of the part called `name`, and what comes of it. */
export type FailureReporter = (name: string, error: unknown, outcome?: string) => void;

/** Every format that has a name. A new one starts here, and the compiler names what else it needs. */
export const FORMAT_NAMES = [
  "text",
  "json",
  "pretty",
  "pino",
  "gcp",
  "ecs",
  "datadog",
  "logfmt",
] as const;

export type FormatName = (typeof FORMAT_NAMES)[number];

/** The formats that differ from JSON only by a dialect. */
export type CollectorName = Exclude<FormatName, "text" | "json" | "pretty">;

/** Formats by name. Each is made, and on Node.js loaded, only when it is chosen. */
export type Formats<Name extends FormatName> = Record<Name, (fail: FailureReporter) => Format>;

export const listCollectors = (create: (name: CollectorName) => Format): Formats<CollectorName> =>
  Object.fromEntries(
    FORMAT_NAMES.slice(FORMAT_NAMES.indexOf("pino")).map((name) => [
      name,
      () => create(name as CollectorName),
    ]),
  ) as Record<CollectorName, () => Format>;
