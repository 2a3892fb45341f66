import { Batcher } from "../batch/batcher.ts";
import type { LogRecord } from "../../common/options.ts";
import { now } from "../../common/time.ts";
import { Endpoint, type Reply } from "./endpoint.ts";
import type { OtlpSettings } from "./settings.ts";

/** The statuses after which OTLP allows another try. So does a connection that gave no answer. */
const RETRIED = [429, 502, 503, 504];

/** How often a request is made while somebody may be waiting. Later tries are left to a timer that holds no process. */
const TRIES = 4;
const FIRST_PAUSE_MS = 250;
const MAX_PAUSE_MS = 30_000;
/** An export that starts within this time of the last one's end only goes on with its work. */
const SAME_WORK_MS = 50;

const sleep = (ms: number): Promise<void> => new Promise((resolve) => setTimeout(resolve, ms));

async function gzip(bytes: Uint8Array<ArrayBuffer>): Promise<Uint8Array<ArrayBuffer>> {
  const compressed = new Response(bytes).body!.pipeThrough(new CompressionStream("gzip"));
  return new Uint8Array(await new Response(compressed).arrayBuffer());
}

/** Sends batches to one backend, and tries again as OTLP says. */
export class Exporter {
  private readonly endpoint: Endpoint;
  private readonly batcher: Batcher;
  /** When the program last gave it work. All of that ends within the timeout, so an exit waits no longer. */
  private askedAt = 0;
  private endedAt = -Infinity;
  private failures = 0;
  private lastFailure = "";
  /** The backend has asked not to be called before this time. */
  private notBefore = 0;
  private isClosing = false;

  constructor(private readonly settings: OtlpSettings) {
    this.endpoint = new Endpoint(settings);
    this.batcher = new Batcher("otlp", { ...settings, pause: () => this.pause() });
    this.batcher.send = (records) => this.send(records).finally(() => (this.endedAt = now()));
  }

  write(record: LogRecord): void {
    this.askedAt = now();
    this.batcher.add(record);
  }

  flush(): Promise<void> {
    this.askedAt = now();
    return this.batcher.flush();
  }

  /** The writer has just flushed, so this has only what is left of that time. */
  async close(): Promise<void> {
    this.isClosing = true;
    await this.batcher.close();
    this.isClosing = false;
  }

  /** Exponential backoff with jitter, unless the backend has said how long to wait. */
  private pause(): number {
    const asked = this.notBefore - now();
    if (asked > 0) return asked;
    return (
      Math.min(FIRST_PAUSE_MS * 2 ** (this.failures - 1), MAX_PAUSE_MS) *
      (0.8 + 0.4 * Math.random())
    );
  }

  /** It rejects if the records are to be sent again. */
  private async send(records: LogRecord[]): Promise<void> {
    const { encoding, resource, isGzipped, timeout } = this.settings;
    if (now() - this.endedAt > SAME_WORK_MS) this.askedAt = now();
    const deadline = this.askedAt + timeout;
    const encoded = encoding.encode(records, resource);
    const body = isGzipped ? await gzip(encoded) : encoded;

    // A backend that is known to be down holds up no further `flush`.
    const tries = this.failures && !this.isClosing ? 1 : TRIES;
    for (let count = 0; count < tries; count++) {
      const wait = count ? this.pause() : this.notBefore - now();
      if (now() + Math.max(wait, 0) >= deadline) break;
      if (wait > 0) await sleep(wait);
      const reply = await this.endpoint.post(body, deadline - now());
      if (reply.status !== undefined && !RETRIED.includes(reply.status))
        return this.settle(reply, records.length);
      this.failures++;
      this.lastFailure = this.describe(reply);
      this.notBefore = now() + (reply.retryAfter ?? 0);
    }
    throw new Error(this.lastFailure || `${this.endpoint.name} is too slow`);
  }

  /** Counts what the backend's last word on `count` records has lost. */
  private settle(reply: Reply, count: number): void {
    const { status = 0, rejected = 0, message } = reply;
    this.failures = 0;
    this.lastFailure = "";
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
