import { underFailedContext } from "@emitlog/log/internal";
import type { Host } from "@emitlog/log/internal/writer";

/** What the end of the process asks of the outputs. */
interface Ending {
  /** Later `exit` listeners may still log, so from here on each line has to be written at once. */
  stopBuffering(): void;
  exit(): void;
}

/** Has what the writer holds written when the process crashes or exits. The result undoes that. */
export function watchProcess(host: Host, outputs: Ending): () => void {
  const onCrash = (thrown: unknown): void => underFailedContext(thrown, () => host.notify("crash"));
  // While an output that takes time can still deliver what a feature owes.
  const onIdle = (): void => void host.flush();
  const onExit = (): void => {
    outputs.stopBuffering();
    host.notify("exit");
    outputs.exit();
  };
  // First, since another listener may end the process for good.
  process.prependListener("exit", onExit);
  if (host.isWatched("crash")) process.on("uncaughtExceptionMonitor", onCrash);
  if (host.isWatched("flush")) process.once("beforeExit", onIdle);
  return () => {
    process.off("exit", onExit).off("uncaughtExceptionMonitor", onCrash).off("beforeExit", onIdle);
  };
}

/** Once it is, no later turn of the event loop comes. */
export const isExiting = (): boolean => !!(process as { _exiting?: boolean })._exiting;

/** Milliseconds on a clock that never goes back. Jest 26 has no global `performance`. */
export const uptime = (): number => 1000 * process.uptime();

/** Blocks this thread. */
export function sleep(ms: number): void {
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, ms);
}
