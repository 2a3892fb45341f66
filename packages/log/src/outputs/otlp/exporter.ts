import type { LogRecord } from "../../common/options.ts";
import { now } from "../../common/time.ts";
import { Batcher, type Carrier, NOT_DELIVERED, REGROUP } from "../batch/batcher.ts";
import { type Attempt, Endpoint, type Reply } from "./endpoint.ts";
import { canPostAtExit, postAtExit } from "./exit-thread.ts";
import {
  type EncodedRecord,
  RequestEncoder,
  sizeInMemory,
  sizeInRequest,
} from "./request-encoder.ts";
import type { OtlpSettings } from "./settings.ts";
import { type Bytes, gzip, post, type Posting } from "./transport.ts";

/** The statuses after which OTLP allows another try. So does a connection that gave no answer. */
const RETRIED = [429, 502, 503, 504];
const TOO_LARGE = 413;

/** How often a request is made while somebody may be waiting. Later tries are left to the queue's timer. */
const TRIES = 4;
const FIRST_PAUSE_MS = 250;
const MAX_PAUSE_MS = 30_000;
const MAX_REQUESTS = 8;
const UNCONFIRMED =
  "they were sent, but the process ended before the answer, so they may have arrived";
/** A time limit runs out in this many steps, and a program that blocks for however long loses only one of them. */
const STEPS = 10;

const sleep = (ms: number): Promise<void> =>
  new Promise((resolve) => setTimeout(resolve, ms).unref?.());

/** One group of records on its way, with its own time. */
class Export {
  posting: Posting | undefined = undefined;
  private stepsLeft = STEPS;
  private readonly timer: ReturnType<typeof setInterval> | undefined;

  constructor(private readonly timeout: number) {
    if (timeout === Infinity) return;
    this.timer = setInterval(() => --this.stepsLeft > 0 || this.posting?.abort(), timeout / STEPS);
    this.timer.unref?.();
  }

  get timeLeft(): number {
    return (this.timeout * this.stepsLeft) / STEPS;
  }

  end(): void {
    clearInterval(this.timer);
  }
}

/** Sends groups of records to one backend, and tries again as OTLP says. */
export class Exporter implements Carrier<EncodedRecord> {
  readonly maxSends: number = MAX_REQUESTS;
  readonly runsInBackground = true;
  private readonly endpoint: Endpoint;
  private readonly encoder: RequestEncoder;
  private readonly batcher: Batcher<EncodedRecord>;
  private readonly exports = new WeakMap<EncodedRecord[], Export>();
  /** How many tries in a row had failed when an export last gave up. A success resets it. */
  private failures = 0;
  private isHung = false;
  /** The backend has asked not to be called before this time. */
  private notBefore = 0;
  private isClosing = false;

  constructor(private readonly settings: OtlpSettings) {
    const { interval, maxRecords, maxQueued } = settings;
    this.endpoint = new Endpoint(settings);
    this.encoder = new RequestEncoder(settings);
    this.batcher = new Batcher("otlp", {
      interval,
      maxRecords,
      maxQueued,
      maxBytes: this.encoder.room,
    });
    this.batcher.carrier = this;
  }

  write(record: LogRecord): void {
    const encoded = this.encoder.encodeRecord(record);
    this.batcher.add(encoded, sizeInRequest(encoded), sizeInMemory(encoded));
  }

  flush(): Promise<void> {
    return this.batcher.flush();
  }

  /** The writer has just flushed. A backend that let that time run out is not waited for again. */
  async close(): Promise<void> {
    this.isClosing = true;
    if (!this.isHung) await this.batcher.flush();
    this.isClosing = false;
    this.batcher.giveUp();
  }

  /** Exponential backoff with jitter, unless the backend has said how long to wait. */
  pause(failures: number = this.failures): number {
    const asked = this.notBefore - now();
    if (asked > 0) return asked;
    return (
      Math.min(FIRST_PAUSE_MS * 2 ** (failures - 1), MAX_PAUSE_MS) * (0.8 + 0.4 * Math.random())
    );
  }

  async send(records: EncodedRecord[]): Promise<unknown> {
    const task = new Export(this.settings.timeout);
    this.exports.set(records, task);
    try {
      const encoded = this.encoder.encodeRequest(records);
      const reply = await this.postPatiently(
        task,
        this.settings.isGzipped ? await gzip(encoded) : encoded,
      );
      if (!this.shouldSplit(reply, records)) return this.settle(reply, records.length);
      const { limits } = this.batcher;
      const size = records.reduce((sum, record) => sum + sizeInRequest(record), 0);
      limits.maxBytes = Math.min(limits.maxBytes, size / 2);
      return REGROUP;
    } finally {
      task.end();
    }
  }

  sendAtExit(all: EncodedRecord[][]): void {
    const { losses } = this.batcher;
    const waiting: { records: EncodedRecord[]; attempt?: Attempt }[] = [];
    for (const records of all) {
      // The backend will get these. Sent again, they would be there twice.
      if (this.exports.get(records)?.posting?.isWritten?.())
        losses.add(records.length, UNCONFIRMED);
      else waiting.push({ records });
    }
    while (waiting.length && now() >= this.notBefore && canPostAtExit()) {
      // The newest go first, since those say why the process ends.
      const round = waiting.splice(-MAX_REQUESTS);
      const attempts = round.map(
        ({ records, attempt }) =>
          attempt ?? this.endpoint.address(this.encoder.encodeRequest(records)),
      );
      const replies = postAtExit(attempts);
      round.forEach(({ records }, index) => {
        const raw = replies[index];
        if (!raw) return losses.add(records.length, NOT_DELIVERED);
        const [attempt, reply] = [
          this.endpoint.redirect(attempts[index]!, raw),
          this.endpoint.readReply(raw),
        ];
        const half = records.length >> 1;
        if (attempt) waiting.push({ records, attempt });
        else if (!this.shouldSplit(reply, records)) this.settle(reply, records.length);
        else waiting.push({ records: records.slice(0, half) }, { records: records.slice(half) });
      });
    }
    for (const { records } of waiting) losses.add(records.length, NOT_DELIVERED);
  }

  /** Gives the backend's last word, or rejects if the records are to be sent again later. */
  private async postPatiently(task: Export, body: Bytes): Promise<Reply> {
    // A backend that is known to be down holds up no further `flush`.
    const tries = this.failures && !this.isClosing ? 1 : TRIES;
    let [failures, cause] = [this.failures, `${this.endpoint.name} has asked for a pause`];
    for (let count = 0; count < tries; count++) {
      const wait = count ? this.pause(count) : this.notBefore - now();
      if (Math.max(wait, 0) >= task.timeLeft) break;
      if (wait > 0) await sleep(wait);
      const reply = await this.post(task, body);
      if (reply.status !== undefined && !RETRIED.includes(reply.status)) {
        [this.failures, this.isHung] = [0, false];
        return reply;
      }
      [failures, cause] = [failures + 1, this.describe(reply)];
      this.notBefore = Math.max(this.notBefore, now() + (reply.retryAfter ?? 0));
    }
    [this.failures, this.isHung] = [failures, task.timeLeft <= 0];
    throw new Error(cause);
  }

  private async post(task: Export, body: Bytes): Promise<Reply> {
    try {
      for (let attempt = this.endpoint.address(body); ;) {
        const raw = await (task.posting = post(attempt)).reply;
        const next = this.endpoint.redirect(attempt, raw);
        if (!next) return this.endpoint.readReply(raw);
        attempt = next;
      }
    } catch (error) {
      return task.timeLeft > 0 ? this.endpoint.readFailure(error) : { message: "the time ran out" };
    } finally {
      task.posting = undefined;
    }
  }

  private shouldSplit({ status }: Reply, records: EncodedRecord[]): boolean {
    return status === TOO_LARGE && records.length > 1;
  }

  /** Counts what the backend's last word on `count` records has lost. */
  private settle(reply: Reply, count: number): void {
    const { status = 0, rejected = 0, message } = reply;
    const { losses } = this.batcher;
    if (status < 200 || status > 299) losses.add(count, `status ${status}`, this.describe(reply));
    else if (rejected > 0)
      losses.add(
        Math.min(rejected, count),
        "rejected",
        `${this.endpoint.name} rejected them${message ? `: ${message}` : ""}`,
      );
  }

  private describe({ status, message }: Reply): string {
    const outcome = status === undefined ? "gave no answer" : `answered ${status}`;
    return `${this.endpoint.name} ${outcome}${message ? `: ${message}` : ""}`;
  }
}
