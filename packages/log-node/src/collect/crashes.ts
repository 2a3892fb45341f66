// A lasting `uncaughtException` or `unhandledRejection` listener would change whether the process lives.
// Only Bun needs one, and there ours ends the process in its place.
import { isError, log, underFailedContext } from "@emitlog/log/internal";
import type { Host } from "@emitlog/log/internal/writer";
import { builtin } from "../builtin.ts";
import { isBun } from "../destinations/detour.ts";
import { isExiting } from "../process-life.ts";
import { patch } from "./patch.ts";

/** Whether Node.js is about to print the error and end the process, and to do nothing else. */
const isFatal = (): boolean =>
  !process.listenerCount("uncaughtException") &&
  !process.hasUncaughtExceptionCaptureCallback?.() &&
  !process.report?.reportOnUncaughtException;

const bunRejectionMode = /--unhandled-rejections[= ](\S+)/.exec(process.execArgv.join(" "))?.[1];

/** Ends the process as Node.js would, but with nothing printed. The program may have replaced `process.exit`. */
function exitQuietly(): void {
  try {
    if (!isExiting()) Object.assign(process, { _exiting: true, exitCode: 1 }).emit("exit", 1);
  } catch {
    // After a crash, Node.js ignores an `exit` listener that throws.
  }
  const { reallyExit = process.exit } = process as { reallyExit?: typeof process.exit };
  reallyExit.call(process, Number(process.exitCode ?? 1));
}

/** Logs uncaught errors and rejections, and calls `onFatal` for one that ends the process. Each result undoes a part. */
export function collectCrashes(host: Host, onFatal: (thrown: unknown) => void): (() => void)[] {
  const logger = log.get("process").error;
  let last: { thrown: unknown; event: string } | undefined;

  function record(thrown: unknown, event: string, origin: unknown): void {
    // A rejection that its listener throws again comes by both events.
    const isRepeat = last && Object.is(last.thrown, thrown) && last.event !== event;
    last = isRepeat ? undefined : { thrown, event };
    if (isRepeat) return;
    const message = origin === "unhandledRejection" ? "Unhandled rejection" : "Uncaught exception";
    underFailedContext(thrown, () => {
      host.notify("crash");
      logger(message, isError(thrown) ? thrown : { thrown });
    });
  }

  function end(thrown: unknown): void {
    onFatal(thrown);
    exitQuietly();
  }

  function onUncaught(thrown: unknown, origin: string): void {
    // A worker's error is its parent's to handle.
    if (!builtin("worker_threads").isMainThread) return;
    record(thrown, "uncaught", origin);
    // With no record of it, the crash had better be printed.
    if (!logger.isEnabled || !isFatal()) return;
    // This runs after the program's other monitors, which may yet add a handler.
    process.once("uncaughtException", () => isFatal() && end(thrown));
  }

  function onBunRejection(reason: unknown): void {
    record(reason, "unhandledRejection", "unhandledRejection");
    if (process.listenerCount("unhandledRejection") > 1) return;
    if (bunRejectionMode === "warn-with-error-code") process.exitCode = 1;
    if (bunRejectionMode) return;
    if (logger.isEnabled) return end(reason);
    // Bun prints it, and ends the process, once it has no listener.
    process.off("unhandledRejection", onBunRejection);
    void Promise.reject(reason);
  }

  process.on("uncaughtExceptionMonitor", onUncaught);
  // Bun tells no monitor of a rejection, and does not call `process.emit`.
  if (
    isBun &&
    builtin("worker_threads").isMainThread &&
    !/^(throw|strict)$/.test(bunRejectionMode ?? "")
  )
    process.on("unhandledRejection", onBunRejection);
  return [
    () => process.off("unhandledRejection", onBunRejection),
    () => process.off("uncaughtExceptionMonitor", onUncaught),
    // A rejection that the program listens for is no crash, so no monitor hears of it.
    patch(process, "emit", ([event, reason], emit) => {
      if (event === "unhandledRejection" && process.listenerCount(event))
        record(reason, event, event);
      return emit();
    }),
  ];
}
