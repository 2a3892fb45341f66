// Cloudflare drops a request's timers and fetches when it ends, so a send that it began never settles.
import { startTimer, uptime } from "../../delivery/real-time.ts";
import type { BatchDestination } from "./destination.ts";

export const BEAT_MS = 200;

/** `destination`, whose `poll` fails each send that has lost its heartbeat. */
export function withHeartbeat<Payload>(
  destination: BatchDestination<Payload>,
): BatchDestination<Payload> {
  const checks = new Set<() => void>();
  return {
    maxSends: destination.maxSends,
    tries: destination.tries,
    pause: destination.pause,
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
      return destination.send(payloads, end, isRepeat);
    },
    poll: () => checks.forEach((check) => check()),
  };
}
