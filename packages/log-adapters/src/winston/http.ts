// winston's `Http` transport calls back before it has sent a record, and has no way to flush or to end.
import type { Losses } from "@emitlog/log/internal/delivery";

type Callback = (error?: Error | null, response?: { statusCode: number }) => void;

/** The members of that transport that we use. */
interface HttpTransport {
  batchOptions: unknown[];
  batchCallback: Callback;
  auth: unknown;
  path: string;
  _doBatchRequest(callback: Callback, auth: unknown, path: string): void;
  _doRequest(records: unknown, callback: Callback, ...more: unknown[]): void;
}

type Request = HttpTransport["_doRequest"];

/** A transport has one follower at a time. `watched` stands in for its own `request`. */
const followers = new WeakMap<
  HttpTransport,
  { follower: HttpRequests; request: Request; watched: Request }
>();

/**
 * Counts the records in the requests of `Http` transports, so that a flush can wait for them and a loss is
 * reported.
 */
export class HttpRequests {
  /** How many records are in requests that have had no answer. */
  unanswered = 0;
  private readonly transports = new Set<HttpTransport>();
  /** It goes up when the open requests are counted as lost, so that a late answer does not count them again. */
  private epoch = 0;

  constructor(private readonly losses: Losses) {}

  /** How many records wait for their batch. */
  get batched(): number {
    return [...this.transports].reduce((sum, { batchOptions }) => sum + batchOptions.length, 0);
  }

  /** Starts following `candidate`, if it is an `Http` transport. With `takesOver`, it replaces another follower. */
  follow(candidate: object, takesOver: boolean): void {
    const transport = candidate as HttpTransport;
    if (!transport._doBatchRequest || !transport.batchOptions) return;
    const earlier = followers.get(transport);
    if (earlier && (earlier.follower === this || !takesOver)) return;
    earlier?.follower.transports.delete(transport);
    this.transports.add(transport);
    const request =
      transport._doRequest === earlier?.watched ? earlier.request : transport._doRequest;
    transport._doRequest = (records, callback, ...more) => {
      const { epoch } = this;
      let count = Array.isArray(records) ? records.length : 1;
      const onEnd: Callback = (error, response) => {
        if (epoch !== this.epoch) count = 0;
        this.unanswered -= count;
        if (error) this.losses.add(count, "failed", `its transport failed: ${error.message}`);
        else if (response!.statusCode > 299)
          this.losses.add(count, "refused", `its transport got the status ${response!.statusCode}`);
        count = 0;
        this.losses.warn();
        callback(error, response);
      };
      request.call(transport, records, onEnd, ...more);
      this.unanswered += count;
    };
    followers.set(transport, { follower: this, request, watched: transport._doRequest });
  }

  sendBatches(): void {
    for (const transport of this.transports)
      if (transport.batchOptions.length)
        transport._doBatchRequest(transport.batchCallback, transport.auth, transport.path);
  }

  /** Stops following the requests so far, and gives how many records they have. */
  forget(): number {
    const { unanswered } = this;
    this.unanswered = 0;
    this.epoch++;
    return unanswered;
  }
}
