import { errorMessage } from "../../common/kinds.ts";
import { detach } from "../../common/limit.ts";
import type { WriterOptions } from "../../common/options.ts";
import { objectOf, readOption, wholeNumber } from "../../common/parse.ts";
import { now } from "../../common/time.ts";
import type { FailureReporter } from "../../formats/format.ts";
import type { LogEvent, Logger } from "../../logger/types.ts";
import { outsideContext } from "../../records/context.ts";
import type { Settings } from "../../records/entry.ts";
import { describeThrown } from "../../records/views/record.ts";
import type { EngineControls, Feature } from "../engine/platform.ts";

/** How many format strings are counted at once, and how much of each is kept. */
const MAX_TALLIES = 10_000;
const MAX_LENGTH = 200;

/** The records of one logger and format string, in one interval. */
interface Tally {
  endsAt: number;
  count: number;
  /** The records that were left out, until their count has been written. */
  owed?: { logger: Logger; sample: string; count: number; timer?: ReturnType<typeof setTimeout> };
}

/** What a call is known by: its format string, or else its error. */
function subjectOf([first, second]: unknown[]): unknown {
  return typeof first === "string" || typeof second !== "string" ? first : second;
}

function textOf(subject: unknown): string {
  const text = errorMessage(subject);
  return typeof text === "string" ? text : "";
}

function hash(text: string): string {
  let sum = 0;
  for (let index = 0; index < text.length; index++)
    sum = Math.imul(sum ^ text.charCodeAt(index), 0x1000193);
  return `\0${text.length}:${sum}`;
}

function shorten(text: string): string {
  return detach(text.length > MAX_LENGTH ? `${text.slice(0, MAX_LENGTH)}…` : text);
}

/** Leaves out the records of a flood, and says how many they were. */
export class Throttle implements Feature {
  private readonly tallies = new Map<string, Tally>();
  private readonly limit: number;
  private readonly interval: number;
  private hasEnded = false;

  /** It checks the `throttle` option. */
  constructor(
    option: unknown,
    private readonly engine: EngineControls,
    private readonly settings: Settings,
    private readonly fail: FailureReporter,
  ) {
    const { limit, interval } = readOption(
      "throttle",
      option,
      objectOf<WriterOptions["throttle"]>(
        "{ limit, interval }",
        (key) => key === "limit" || key === "interval",
      ),
    )!;
    this.limit = readOption("throttle.limit", limit ?? "undefined", wholeNumber(1))!;
    this.interval = readOption("throttle.interval", interval, wholeNumber(1)) ?? 1000;
  }

  /** Counts a call that the filter shows, and says whether to write it. */
  admit({ logger, messageTokens }: LogEvent, isShown: boolean): boolean {
    if (!isShown || this.hasEnded) return true;
    const subject = subjectOf(messageTokens);
    const format = textOf(subject);
    const key = `${logger.levelIndex}${logger.namespace}\0${format.length > MAX_LENGTH ? hash(format) : format}`;
    const time = now();
    let tally = this.tallies.get(key);
    if (!tally || time >= tally.endsAt) {
      if (tally) this.settle(tally);
      else if (this.tallies.size >= MAX_TALLIES) this.makeRoom(time);
      this.tallies.set(
        detach(key),
        (tally = { endsAt: time + this.interval, count: 0, owed: undefined }),
      );
    }
    if (++tally.count <= this.limit) return true;
    if (tally.owed) tally.owed.count++;
    else this.startOwing(tally, logger, format && subject, time);
    return false;
  }

  /** Says now what has been left out. The intervals go on. */
  flush(): void {
    for (const tally of [...this.tallies.values()]) this.settle(tally);
  }

  /** A count could no longer be written after this, so every record passes from here on. */
  exit(): void {
    this.hasEnded = true;
    this.flush();
  }

  private startOwing(tally: Tally, logger: Logger, subject: unknown, time: number): void {
    // Masked first, since no rule would find a secret that is cut in two.
    tally.owed = {
      logger,
      sample: shorten(describeThrown(subject, this.settings)),
      count: 1,
    };
    const end = (): void => {
      tally.endsAt = -Infinity;
      this.settle(tally);
    };
    const wait = Math.min(tally.endsAt - time, this.interval, 2 ** 31 - 1);
    tally.owed.timer = outsideContext(() => setTimeout(end, wait));
    tally.owed.timer.unref?.();
  }

  private settle(tally: Tally): void {
    if (!tally.owed) return;
    const { logger, sample, count, timer } = tally.owed;
    tally.owed = undefined;
    clearTimeout(timer);
    const format = `Left out %d ${count === 1 ? "record" : "records"}${sample && ' like "%s"'}`;
    const values = sample ? [count, sample] : [count];
    const { engine } = this;
    try {
      const entry = engine.createEntry({
        logger,
        messageTokens: [format, ...values, { suppressed: count }],
      });
      // The count belongs to no single request. An empty context also keeps it from bringing out any history.
      entry.context = { fields: {} };
      entry.contextFields = undefined;
      engine.write(entry, true);
    } catch (error) {
      this.fail("The writer", error);
    }
  }

  /** Forgets what is over or came only once, and all of it if that frees less than half. */
  private makeRoom(time: number): void {
    const { tallies } = this;
    for (const [key, { owed, count, endsAt }] of tallies)
      if (!owed && (count === 1 || time >= endsAt)) tallies.delete(key);
    if (tallies.size <= MAX_TALLIES / 2) return;
    const ended = [...tallies.values()];
    tallies.clear();
    for (const tally of ended) this.settle(tally);
  }
}
