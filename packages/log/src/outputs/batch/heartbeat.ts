// Cloudflare drops a request's timers and fetches when it ends, so a send that it began never settles.
import { startTimer, uptime } from "../../delivery/real-time.ts";
import type { Carrier } from "./carrier.ts";

export const BEAT_MS = 200;

/** `carrier`, whose `poll` fails each send that has lost its heartbeat. */
export function withHeartbeat<Payload>(carrier: Carrier<Payload>): Carrier<Payload> {
  const checks = new Set<() => void>();
  return {
    maxSends: carrier.maxSends,
    tries: carrier.tries,
    pause: carrier.pause,
    send(payloads, done, isRepeat) {
      let beatAt: number;
      (function beat(): void {
        beatAt = uptime();
        startTimer(() => checks.has(check) && beat(), BEAT_MS);
      })();
      const end: typeof done = (outcome) => void (checks.delete(check) && done(outcome));
      function check(): void {
        if (uptime() - beatAt > 4 * BEAT_MS)
          end({
            kind: "failed",
            error: "its request had ended",
            mayHaveArrived: true,
            isDropped: true,
          });
      }
      checks.add(check);
      return carrier.send(payloads, end, isRepeat);
    },
    poll: () => checks.forEach((check) => check()),
  };
}
