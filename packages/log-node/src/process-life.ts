import type { Host } from "@emitlog/log/internal/writer";
import type { NodeWriterOptions } from "./options.ts";

/** Has what the writer holds written when the process crashes or exits. The result undoes that. */
export function watchProcess(
  host: Host,
  { history, throttle }: NodeWriterOptions,
  finishOutputs: () => void,
): () => void {
  const onCrash = (): void => host.writeHistory();
  // While an output that takes time can still deliver the throttle's counts.
  const onIdle = (): void => void host.flush();
  const onExit = (): void => {
    host.endThrottle();
    finishOutputs();
  };
  process.on("exit", onExit);
  if (history) process.on("uncaughtExceptionMonitor", onCrash);
  if (throttle) process.once("beforeExit", onIdle);
  return () => {
    process.off("exit", onExit).off("uncaughtExceptionMonitor", onCrash).off("beforeExit", onIdle);
  };
}

/** Once it is, no later turn of the event loop comes. */
export const isExiting = (): boolean => !!(process as { _exiting?: boolean })._exiting;
