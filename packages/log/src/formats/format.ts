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
  /** Whether its line is the event's `message`, which the writer's `resolve…` methods make. */
  isText?: boolean;
  /** Called once, before the first line. */
  fitTo?(screen: Screen): void;
  /** The entry's line, without a line ending. */
  render(entry: Entry): string;
  /** The same as an object, for a console that takes one. */
  toObject?(entry: Entry): object;
  /** The same line, as bytes where the format can do without the string. */
  encode?(entry: Entry): Encoded | string;
}

/** Formats by name. Each is made, and on Node.js loaded, only when it is chosen. */
export type Formats = Record<string, () => Format>;

export type CollectorName = "pino" | "gcp" | "ecs" | "datadog" | "logfmt";

const COLLECTOR_NAMES: CollectorName[] = ["pino", "gcp", "ecs", "datadog", "logfmt"];

export const listCollectors = (create: (name: CollectorName) => Format): Formats =>
  Object.fromEntries(COLLECTOR_NAMES.map((name) => [name, () => create(name)]));
