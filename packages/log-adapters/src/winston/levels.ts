// A table of winston's levels, and which of ours each one is.
import type { Level, Logger } from "@emitlog/log";
import { levels as ourLevels } from "@emitlog/log/internal";
import { LEVEL_INDEXES } from "@emitlog/log/internal/adapters";
import { callOf } from "../event-logger.ts";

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

/** Gives each of a table's levels one of ours. An unknown name gets that of the next less severe name that we know. */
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

/** The table's level for one of ours. It is the one with the usual name, or else the nearest in severity. */
function findLike(own: NamedLevel[], level: Level): NamedLevel {
  const usual = NAMES[level].flatMap((name) => own.filter((each) => each.name === name));
  const distance = ({ ours }: NamedLevel): number =>
    Math.abs(ourLevels.indexOf(ours) - ourLevels.indexOf(level));
  return usual[0] ?? own.reduce((best, next) => (distance(next) <= distance(best) ? next : best));
}

/**
 * A table's levels by name. A well-known name that the table lacks gets the rank of the closest level that it has.
 * It extends `Map` because automatic mocks leave maps alone, and a mocked logger's `level` may still read it.
 */
export class LevelTable extends Map<unknown, NamedLevel> {
  /** By our level's index, the table's level for it. */
  readonly likes: NamedLevel[];

  constructor(private readonly ranks: Record<string, number>) {
    super();
    const own = listLevels(ranks);
    this.likes = ourLevels.map((level) => findLike(own, level));
    for (const [name, index] of LEVEL_INDEXES)
      this.set(name, { name, rank: this.likes[index]!.rank, ours: ourLevels[index]! });
    for (const level of own) this.set(level.name, level);
  }

  /** The table's own level for a call of `logger`, which an adapter may have named. */
  levelOf(logger: Logger): NamedLevel {
    const name = callOf(logger)?.levelName ?? "";
    return Object.hasOwn(this.ranks, name) ? this.get(name)! : this.likes[logger.levelIndex]!;
  }

  /** The table as a transport needs it to compare levels. It inherits the names that it lacks. */
  forTransport(): Record<string, number> {
    const all = [...this.values()].map(({ name, rank }) => [name, rank] as const);
    return Object.assign(Object.create(Object.fromEntries(all)) as object, this.ranks);
  }
}
