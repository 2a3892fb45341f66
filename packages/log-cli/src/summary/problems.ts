// The errors and warnings of a log, in groups that each have one cause.
import { isObject } from "@emitlog/log/internal";
import { detach } from "../input/lines.ts";
import { unmark } from "../reading/big-numbers.ts";
import { isFatalLevel } from "../reading/levels.ts";
import { isText, membersOf, type ReadRecord } from "../reading/record.ts";
import { extend, Groups, type Span } from "./groups.ts";
import { generalize, listVariables, maskWord } from "./wording.ts";

const MAX_GROUPS = 2000;
const MAX_TEXT = 200;

export interface Problem extends Span {
  level: string;
  /** Whether it was logged above `error`, or is a crash. */
  isFatal: true | undefined;
  service: string | undefined;
  ns: string | undefined;
  /** `#` stands for what differs. */
  message: string;
  /** The last of its error's causes. */
  cause: string | undefined;
  count: number;
}

/** `place` is its route and the top of its stack. Two problems from different places are never joined for their words. */
type Group = Problem & { place: string };

/** An error's message. One that gathers others may have none of its own. */
function describeError(error: unknown): string {
  const { message, errors, code, name } = membersOf(error);
  const first = Array.isArray(errors) ? membersOf(errors[0]).message : undefined;
  const text = isObject(error) ? message || first || code || name : error;
  return isText(text) ? text : "";
}

function describeMessage({ message, error, fields }: ReadRecord): string {
  const reason = error?.message ?? [fields.err, fields.error].find(isText);
  if (!isText(reason) || message.includes(reason)) return message;
  return message ? `${message.slice(0, MAX_TEXT)}: ${reason}` : reason;
}

function findRootCause({ error, fields }: ReadRecord): string {
  let root = error?.cause;
  while (membersOf(root).cause) root = membersOf(root).cause;
  const stack = error?.stack ?? fields.stack ?? fields.stack_trace;
  if (root || !isText(stack)) return describeError(root);
  // pino and Java have the causes only in the stack.
  return [...stack.matchAll(/^caused by: (.*)/gim)].at(-1)?.[1] ?? "";
}

const isFatal = ({ isFatal, fields, namespace, message }: ReadRecord): boolean =>
  isFatal ||
  isFatalLevel(fields.levelName) ||
  ((namespace ?? "process") === "process" &&
    /^(uncaught ?exception|unhandled ?rejection)/i.test(message));

const toKey = (text: string): string =>
  generalize(text.slice(0, 5 * MAX_TEXT)).slice(0, 2 * MAX_TEXT);

const byCount = (first: Problem, second: Problem): number => second.count - first.count;

/** Joins the problems that differ in one word, where enough of them do to show that the word is data. */
function joinVariants(problems: Group[]): Group[] {
  const families = new Map<
    string,
    { members: Group[]; variants: number; message: string; cause: string }
  >();
  for (const problem of problems) {
    const texts = [toKey(problem.message), toKey(problem.cause ?? "")];
    // The same data may stand in both texts, but causes that differ by themselves are different problems.
    for (const { word, variants } of listVariables(texts[0]!)) {
      const [message = "", cause = ""] = texts.map((text) => maskWord(text, word));
      const key = JSON.stringify([
        problem.service,
        problem.ns,
        problem.place,
        variants,
        message,
        cause,
      ]);
      if (!families.has(key)) families.set(key, { members: [], variants, message, cause });
      families.get(key)!.members.push(problem);
    }
  }
  const left = new Set(problems);
  for (const { members, variants, message, cause } of families.values()) {
    const free = members.filter((member) => left.has(member));
    // A variant that far outnumbers the others stays a problem of its own.
    if (
      free.length >= variants &&
      free[0]!.count > free.slice(1).reduce((sum, { count }) => sum + count, 0) * 4
    )
      free.shift();
    if (free.length < variants) continue;
    const isSameCause = free.every((member) => member.cause === free[0]!.cause);
    const joined = { ...free[0]!, message, cause: isSameCause ? free[0]!.cause : cause, count: 0 };
    for (const member of free) {
      left.delete(member);
      joined.count += member.count;
      extend(joined, member.first);
      extend(joined, member.last);
    }
    left.add(joined);
  }
  return [...left].sort(byCount);
}

/** Picks the most frequent problems, and a few of the rarest, since a flood often starts with a rare one. */
function pick(problems: Group[], room: number): Group[] {
  if (problems.length <= room) return problems;
  const rare = room > 3 ? Math.min(Math.floor(room / 3), 3) : 0;
  return [...problems.slice(0, room - rare), ...problems.slice(problems.length - rare)];
}

export class Problems {
  /** Each severity has room of its own, in memory and on the screen, so that none pushes out a higher one. */
  private readonly tiers = [0, 1, 2].map(() => new Groups<Group>(MAX_GROUPS, byCount));

  get isPartial(): boolean {
    return this.tiers.some(({ isPartial }) => isPartial);
  }

  add(record: ReadRecord, service: string | undefined, route: string | undefined): void {
    const { level, time, error } = record;
    if (level !== "error" && level !== "warning") return;
    const tier = level === "warning" ? 2 : isFatal(record) ? 0 : 1;
    const message = unmark(describeMessage(record));
    const cause = unmark(findRootCause(record));
    const ns = record.namespace?.slice(0, MAX_TEXT);
    const keys = [toKey(message), toKey(cause)] as const;
    const shown = message.slice(0, 2 * MAX_TEXT);
    const shownCause = cause.slice(0, 2 * MAX_TEXT);
    const problem = this.tiers[tier]!.find(`${service} ${ns} ${keys[0]}\n${keys[1]}`, () => ({
      level,
      isFatal: !tier || undefined,
      service: service && detach(service),
      ns: ns && detach(ns),
      message: detach(shown),
      cause: detach(shownCause) || undefined,
      count: 0,
      first: time,
      last: time,
      place: detach(
        `${route} ${isText(error?.stack) && /^\s+at .{0,200}/m.exec(error.stack)?.[0]}`,
      ),
    }));
    if (problem.message !== shown && problem.message !== keys[0]) problem.message = detach(keys[0]);
    if (problem.cause && problem.cause !== shownCause && problem.cause !== keys[1])
      problem.cause = detach(keys[1]);
    problem.count++;
    extend(problem, time);
  }

  /** The most severe first, and then the most frequent. `room` is for each severity. */
  read(room: { errors: number; warnings: number }): { problems: Problem[]; moreProblems: number } {
    const tiers = this.tiers.map((tier) => joinVariants(tier.list().map(([, group]) => group)));
    const shown = tiers.flatMap((tier, index) =>
      pick(tier, index < 2 ? room.errors : room.warnings),
    );
    return {
      problems: shown.map((problem) => ({ ...problem, place: undefined })),
      moreProblems: tiers.flat().length - shown.length,
    };
  }
}
