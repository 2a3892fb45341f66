// `--summary`: what the records say as a whole, in memory that does not grow with their number.
import { ERROR, levels } from "@emitlog/log/internal";
import { unmark } from "../reading/big-numbers.ts";
import type { Item } from "../reading/line-reader.ts";
import { isText, membersOf, type ReadRecord } from "../reading/record.ts";
import { type Bar, Timeline } from "./timeline.ts";

const MAX_GROUPS = 2000;
const MAX_TEXT = 200;
/** Durations within 1% of each other are counted together. */
const PRECISION = Math.log(1.01);

export interface Problem {
  level: string;
  ns: string | undefined;
  /** `#` stands for what differs. */
  message: string;
  count: number;
  first: number | undefined;
  last: number | undefined;
}

export interface Route {
  route: string;
  count: number;
  medianMs: number;
  p95Ms: number;
}

export interface SummaryData {
  records: number;
  /** The lines that are no records. */
  rawLines: number;
  first: number | undefined;
  last: number | undefined;
  levels: Record<string, number>;
  barMs: number;
  bars: Bar[];
  /** Errors before warnings, and then the most frequent first. */
  problems: Problem[];
  /** The slowest first. */
  routes: Route[];
  /** Whether rare messages or routes were forgotten, so that some counts may be too low. */
  isPartial: boolean;
}

interface Durations {
  count: number;
  /** Each has how many there were, and the latest of them. */
  buckets: Map<number, [count: number, ms: number]>;
}

/** A slice would keep its whole chunk of the file in memory. */
const detach = (text: string): string => Buffer.from(text).toString();

/** `text` with `#` for each id and each number. */
const generalize = (text: string): string =>
  text
    .replace(/[\w-]+/g, (word) => (word.length >= 6 && /\d/.test(word) ? "#" : word))
    .replace(/\d+(\.\d+)*/g, "#");

function describeProblem({ message, error }: ReadRecord): string {
  const cause =
    isText(error?.message) && !message.includes(error.message) ? `: ${error.message}` : "";
  return unmark(message.slice(0, MAX_TEXT) + cause.slice(0, MAX_TEXT));
}

/** The route of a request's record, whether ours, `pino-http`'s or Fastify's. */
function readRoute({ fields }: ReadRecord): string | undefined {
  const { method = membersOf(fields.req).method, path = membersOf(fields.req).url, route } = fields;
  const pattern =
    isText(path) &&
    path
      .slice(0, MAX_TEXT)
      .split("?")[0]!
      .replace(/[^/]+/g, (part) => (/\d/.test(part) && !/^v\d+$/.test(part) ? "#" : part));
  const name = isText(route) ? route : pattern;
  return name ? `${isText(method) ? `${method} ` : ""}${name}`.slice(0, MAX_TEXT) : undefined;
}

function percentile({ count, buckets }: Durations, share: number): number {
  let left = Math.ceil(count * share);
  const sorted = [...buckets.values()].sort((first, second) => first[1] - second[1]);
  return sorted.find(([within]) => (left -= within) <= 0)![1];
}

export class Summary {
  private records = 0;
  private rawLines = 0;
  private isPartial = false;
  private readonly levels: Record<string, number> = Object.fromEntries(
    [...levels, "unknown"].map((name) => [name, 0]),
  );
  private readonly timeline = new Timeline();
  private readonly problems = new Map<string, Problem>();
  private readonly routes = new Map<string, Durations>();

  add({ record, text }: Item): void {
    if (!record) return void (this.rawLines += Number(text.trim() !== ""));
    const { level, time } = record;
    this.records++;
    this.levels[level ?? "unknown"]!++;
    if (time !== undefined) this.timeline.add(time, level === levels[ERROR]);
    if (level === "error" || level === "warning") this.addProblem(record, level);
    const ms = record.fields.durationMs ?? record.fields.responseTime;
    const route = typeof ms === "number" && ms >= 0 && readRoute(record);
    if (route) this.addDuration(route, ms);
  }

  /** With up to `most` problems and routes. */
  read(most: number): SummaryData {
    const { records, rawLines, timeline, isPartial } = this;
    const bars = timeline.listBars();
    const problems = [...this.problems.values()].sort(
      (first, second) => second.count - first.count,
    );
    const [errors, warnings] = ["error", "warning"].map((name) =>
      problems.filter(({ level }) => level === name),
    );
    // Neither kind may push the other off the screen.
    const errorCount = Math.min(
      errors!.length,
      Math.max(most - warnings!.length, Math.ceil(most * 0.6)),
    );
    const routes = [...this.routes].map(([route, durations]) => ({
      route,
      count: durations.count,
      medianMs: percentile(durations, 0.5),
      p95Ms: percentile(durations, 0.95),
    }));
    return {
      records,
      rawLines,
      first: bars.length ? timeline.first : undefined,
      last: bars.length ? timeline.last : undefined,
      levels: this.levels,
      barMs: timeline.width,
      bars,
      problems: [...errors!.slice(0, errorCount), ...warnings!.slice(0, most - errorCount)],
      routes: routes.sort((first, second) => second.p95Ms - first.p95Ms).slice(0, most),
      isPartial,
    };
  }

  private addProblem(record: ReadRecord, level: string): void {
    const [text, ns, { time }] = [
      describeProblem(record),
      record.namespace?.slice(0, MAX_TEXT),
      record,
    ];
    const problem = this.findGroup(this.problems, `${level} ${ns} ${generalize(text)}`, () => ({
      level,
      ns: ns && detach(ns),
      message: detach(text),
      count: 0,
      first: time,
      last: time,
    }));
    if (problem.message !== text) problem.message = generalize(problem.message);
    problem.count++;
    if (time !== undefined)
      [problem.first, problem.last] = [
        Math.min(problem.first ?? time, time),
        Math.max(problem.last ?? time, time),
      ];
  }

  private addDuration(route: string, ms: number): void {
    const durations = this.findGroup(this.routes, route, () => ({ count: 0, buckets: new Map() }));
    const index = Math.round(Math.log(Math.min(Math.max(ms, 0.01), 1e8)) / PRECISION);
    durations.buckets.set(index, [(durations.buckets.get(index)?.[0] ?? 0) + 1, ms]);
    durations.count++;
  }

  /** When there are too many groups, the rarer half is forgotten. */
  private findGroup<Group extends { count: number }>(
    groups: Map<string, Group>,
    key: string,
    create: () => Group,
  ): Group {
    if (groups.has(key)) return groups.get(key)!;
    if (groups.size >= MAX_GROUPS) {
      this.isPartial = true;
      const sorted = [...groups].sort(([, first], [, second]) => second.count - first.count);
      for (const [rare] of sorted.slice(MAX_GROUPS / 2)) groups.delete(rare);
    }
    const group = create();
    groups.set(detach(key), group);
    return group;
  }
}
