import type { LogRecord } from "../../common/options.ts";
import { ending } from "../../delivery/ending.ts";
import { startCountdown, startTimer } from "../../delivery/real-time.ts";
import { Batcher } from "../batch/batcher.ts";
import {
  type BatchDestination,
  NOT_AT_EXIT,
  type Outcome,
  type Sending,
} from "../batch/destination.ts";
import { type Attempt, Endpoint, type Reply } from "./endpoint.ts";
import { canPostAtExit, pollExitThread, postAtExit } from "./exit-thread.ts";
import {
  type EncodedRecord,
  RequestEncoder,
  sizeInMemory,
  sizeInRequest,
} from "./request-encoder.ts";
import { areSocketsMocked, findNodeLoader, isFetchDirect, isFetchUntouched } from "./route.ts";
import type { OtlpSettings } from "./settings.ts";
import { type OnResult, post, type Posting } from "./transport.ts";

/** The statuses after which OTLP allows another try. */
const RETRIED = [429, 502, 503, 504];
const TOO_LARGE = 413;
const FIRST_PAUSE_MS = 250;
const MAX_PAUSE_MS = 30_000;

/** Sends groups of records to one backend, and says what OTLP makes of each answer. */
export class Exporter implements BatchDestination<EncodedRecord> {
  readonly maxSends = 8;
  readonly tries = 4;
  readonly batcher: Batcher<EncodedRecord>;
  private readonly endpoint: Endpoint;
  private readonly encoder: RequestEncoder;
  /** Whether a connection has broken since the backend last answered. */
  private isCut = false;

  constructor(private readonly settings: OtlpSettings) {
    this.endpoint = new Endpoint(settings);
    this.encoder = new RequestEncoder(settings);
    this.batcher = new Batcher("otlp", { ...settings, maxBytes: this.encoder.room });
    this.batcher.setDestination(this);
  }

  write(record: LogRecord): void {
    const encoded = this.encoder.encodeRecord(record);
    this.batcher.add(encoded, record, sizeInRequest(encoded), sizeInMemory(encoded));
  }

  /** Exponential backoff with jitter. */
  readonly pause = (failures: number): number =>
    Math.min(FIRST_PAUSE_MS * 2 ** (failures - 1), MAX_PAUSE_MS) * (0.8 + 0.4 * Math.random());

  readonly poll: () => void = pollExitThread;

  send(
    records: EncodedRecord[],
    done: (outcome: Outcome) => void,
    isRepeat: boolean,
  ): Sending | void {
    const { endpoint, encoder, settings } = this;
    const isDirect = this.isDirect();
    if (ending.isNow && !(isDirect && !areSocketsMocked() && canPostAtExit()))
      return done(NOT_AT_EXIT);
    // A proxy with no backend behind it breaks each connection. An empty request finds that out at no record's cost.
    let isKnocking = isRepeat && this.isCut;
    let posting: Posting;
    let stopTimer = (): void => {};

    const abort = (): boolean => (stopTimer(), posting.abort() && !isKnocking);
    const fail = (reply: Reply): void =>
      done({ kind: "failed", error: this.describe(reply), mayHaveArrived: abort() });
    const request = (attempt: Attempt): void => {
      const onResult: OnResult = (result) => {
        this.isCut = "error" in result;
        if ("error" in result) return fail(endpoint.readFailure(result.error));
        const next = endpoint.redirect(attempt, result);
        if (next) return request(next);
        if (isKnocking) return ((isKnocking = false), start());
        stopTimer();
        done(this.judge(endpoint.readReply(result), records.length));
      };
      posting = ending.isNow ? postAtExit(attempt, onResult) : post(attempt, onResult, isDirect);
    };
    const start = (): void =>
      request(endpoint.address(encoder.encodeRequest(isKnocking ? [] : records)));

    const timeLeft = startCountdown(settings.timeout);
    (function watchTime(): void {
      const left = timeLeft();
      if (left <= 0) fail({ message: "the time ran out" });
      else stopTimer = startTimer(watchTime, Math.min(left, settings.timeout / 10));
    })();
    start();
    return { abort };
  }

  /** Whether a request goes past `fetch`. A `fetch` that only watches sees it, unless it cannot make it. */
  private isDirect(): boolean {
    if (!findNodeLoader()) return false;
    if (!ending.isNow && !this.settings.certificates) return isFetchUntouched();
    const { url, headers, body } = this.endpoint.address(this.encoder.encodeRequest([]));
    return isFetchDirect(url, {
      method: "POST",
      headers: { ...headers, "content-encoding": "identity" },
      body,
    });
  }

  private judge(reply: Reply, count: number): Outcome {
    const { status = 0, rejected = 0, message, retryAfter } = reply;
    const error = this.describe(reply);
    if (RETRIED.includes(status)) return { kind: "failed", error, retryAfter };
    if (status === TOO_LARGE && count > 1) return { kind: "too large" };
    if (status < 200 || status > 299) return { kind: "refused", status, count, why: error };
    if (!(rejected > 0)) return { kind: "delivered" };
    const why = `${this.endpoint.name} rejected them${message ? `: ${message}` : ""}`;
    return { kind: "refused", status, count: Math.min(rejected, count), why };
  }

  private describe({ status, message }: Reply): string {
    const outcome = status === undefined ? "gave no answer" : `answered ${status}`;
    return `${this.endpoint.name} ${outcome}${message ? `: ${message}` : ""}`;
  }
}
