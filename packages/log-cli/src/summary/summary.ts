// `--summary`: what the records say as a whole, in memory that does not grow with their number.
import { levels } from "@emitlog/log/internal";
import type { Item } from "../reading/line-reader.ts";
import { isText, membersOf, type ReadRecord } from "../reading/record.ts";
import { FieldValues } from "./field-values.ts";
import { compareTallies, type Durations, Groups, Tally } from "./groups.ts";
import { type Problem, Problems } from "./problems.ts";
import { isServerError, readRequest } from "./requests.ts";
import { type Suspect, Suspects } from "./suspects.ts";
import { type Bar, Timeline } from "./timeline.ts";
import { type Work, Works } from "./works.ts";

const MAX_ROUTES = 2000;

export interface Route extends Durations {
  /** With its method before it. */
  route: string;
  count: number;
  /** How many ended with a status from 500 up. */
  serverErrors: number;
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
  /** What the failures have in common. */
  suspects: Suspect[];
  problems: Problem[];
  /** How many problems had no room. */
  moreProblems: number;
  /** The slowest first, and then any others with the most server errors. */
  routes: Route[];
  /** Whether rare messages or routes were forgotten, so that some counts may be too low. */
  isPartial: boolean;
}

/** How many rows of each kind are wanted. */
export type Room = Record<"errors" | "warnings" | "routes", number>;

/** A record's `service`, or else the name of its file. */
function readService({ fields: { service } }: ReadRecord, label: string): string | undefined {
  const name = isText(service) ? service : membersOf(service).name;
  return (isText(name) ? name.slice(0, 100) : label.slice(0, -" | ".length).trimEnd()) || undefined;
}

export class Summary {
  private records = 0;
  private rawLines = 0;
  private readonly levels: Record<string, number> = Object.fromEntries(
    [...levels, "unknown"].map((name) => [name, 0]),
  );
  /** The first two services. Problems name their service only if there is more than one. */
  private readonly services = new Set<string>();
  private readonly timeline = new Timeline();
  private readonly problems = new Problems();
  private readonly routes = new Groups(MAX_ROUTES, compareTallies);
  private readonly fields = new FieldValues();
  private readonly suspects = new Suspects(this.fields);
  private readonly works = new Works(this.fields, (work) => this.addWork(work));

  add({ record, text }: Item, label: string): void {
    if (!record) return void (this.rawLines += Number(text.trim() !== ""));
    const { level, time } = record;
    const service = readService(record, label);
    const request = readRequest(record);
    this.records++;
    this.levels[level ?? "unknown"]!++;
    if (service && this.services.size < 2) this.services.add(service);
    if (time !== undefined) this.timeline.add(time, level === "error");
    this.problems.add(record, service, request.route);
    this.works.add(record, request, `${label}${service}`);
  }

  read(room: Room): SummaryData {
    const { records, rawLines, timeline } = this;
    this.works.finish();
    const bars = timeline.listBars();
    const { problems, moreProblems } = this.problems.read(room);
    return {
      records,
      rawLines,
      first: bars.length ? timeline.first : undefined,
      last: bars.length ? timeline.last : undefined,
      levels: this.levels,
      barMs: timeline.width,
      bars,
      suspects: this.suspects.read(),
      problems:
        this.services.size > 1
          ? problems
          : problems.map((each) => ({ ...each, service: undefined })),
      moreProblems,
      routes: this.listRoutes(room.routes),
      isPartial: this.problems.isPartial || this.routes.isPartial,
    };
  }

  private addWork(work: Work): void {
    const { method, route, status, ms } = work;
    this.suspects.add(work);
    if (route && (ms ?? status) !== undefined)
      this.routes
        .find(method ? `${method} ${route}` : route, () => new Tally())
        .add(undefined, isServerError(work), ms);
  }

  /** A route that fails is often fast, so the worst of those have room beside the slowest. */
  private listRoutes(room: number): Route[] {
    const routes = this.routes.list().map(([route, tally]) => ({
      route,
      count: tally.count,
      serverErrors: tally.errors,
      ...tally.readDurations(),
    }));
    const failing = routes.filter(({ serverErrors }) => serverErrors).slice(0, Math.ceil(room / 2));
    return [
      ...new Set([
        ...routes.sort((first, second) => (second.p95Ms ?? 0) - (first.p95Ms ?? 0)).slice(0, room),
        ...failing,
      ]),
    ];
  }
}
