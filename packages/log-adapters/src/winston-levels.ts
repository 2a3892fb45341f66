// A table of winston's levels, and which of ours each one is.
import type { Level } from "@emitlog/log";
import { levels as ourLevels } from "@emitlog/log/internal";
import { LEVEL_INDEXES } from "@emitlog/log/internal/adapters";

export const NPM_LEVELS: Record<string, number> = {
  error: 0,
  warn: 1,
  info: 2,
  http: 3,
  verbose: 4,
  debug: 5,
  silly: 6,
};

/** For each of our levels, the names that tables have for it, best first. */
export const NAMES: Record<Level, string[]> = {
  error: ["error"],
  warning: ["warn", "warning"],
  notice: ["notice", "info"],
  info: ["info"],
  debug: ["debug", "verbose", "trace"],
};

/** A level that a call can name. */
export interface NamedLevel {
  name: string;
  /** Its number in the table. A lower one is more severe. */
  rank: number;
  ours: Level;
}

const meaningOf = (name: string): Level | undefined =>
  ourLevels[LEVEL_INDEXES.get(name.toLowerCase()) ?? -1];

/** A name that tells us nothing writes as the next less severe one that does. */
function listLevels(values: Record<string, number>): NamedLevel[] {
  const sorted = Object.entries(values).sort(([, one], [, two]) => one - two);
  const meanings = sorted.map(([name]) => meaningOf(name));
  const last = meanings.includes("info") || meanings.includes("debug") ? "debug" : "info";
  return sorted.map(([name, rank], index) => ({
    name,
    rank,
    ours: meanings.slice(index).find(Boolean) ?? last,
  }));
}

export class LevelTable {
  /** The table's levels, and then the well-known names that it lacks, each with the rank of its like. */
  private readonly byName = new Map<unknown, NamedLevel>();
  private readonly own: NamedLevel[];

  constructor(readonly values: Record<string, number>) {
    this.own = listLevels(values);
    for (const name of LEVEL_INDEXES.keys()) {
      const ours = meaningOf(name)!;
      this.byName.set(name, { name, rank: this.standingFor(ours).rank, ours });
    }
    for (const level of this.own) this.byName.set(level.name, level);
  }

  find(name: unknown): NamedLevel | undefined {
    return this.byName.get(name);
  }

  /** The table's level for a record at `level`: that of the usual name, or else the nearest in severity. */
  standingFor(level: Level): NamedLevel {
    const usual = NAMES[level].find((name) => Object.hasOwn(this.values, name));
    const distance = ({ ours }: NamedLevel): number =>
      Math.abs(ourLevels.indexOf(ours) - ourLevels.indexOf(level));
    return (
      this.own.find(({ name }) => name === usual) ??
      this.own.reduce((best, next) => (distance(next) <= distance(best) ? next : best))
    );
  }

  /** The table as a transport needs it to compare levels. It inherits the names that it lacks. */
  forTransport(): Record<string, number> {
    const ranks = [...this.byName.values()].map(({ name, rank }) => [name, rank] as const);
    return Object.assign(Object.create(Object.fromEntries(ranks)) as object, this.values);
  }
}
