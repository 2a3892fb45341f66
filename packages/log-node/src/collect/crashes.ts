// A lasting `uncaughtException` or `unhandledRejection` listener would change whether the process lives.
// Only Bun needs one, and there ours ends the process in its place.
import { isError, log, toError, underFailedContext } from "@emitlog/log/internal";
import { type Delivery, type Host, logAndTrack } from "@emitlog/log/internal/writer";
import { builtin, isBun, isExiting } from "../common/runtime.ts";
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

/** An uncaught error or rejection, and how far its record got. */
export interface Crash {
  thrown: unknown;
  /** The error, or the fields that stand for what else was thrown. */
  logged: object;
  delivery: Delivery;
}

/** Makes sure that a person is told of a fatal crash. It returns false to leave that to the runtime. */
export type CrashReporter = (crash: Crash) => boolean;

/** What the console's collector has to know of crashes. */
export interface RecordedCrashes {
  latest?: Crash;
}

/** Whether a console call only prints the crash that has just become a record, as the handlers of Sentry and others do. */
export function takeEcho(crashes: RecordedCrashes, args: unknown[]): boolean {
  if (!crashes.latest || args.length !== 1) return false;
  const { thrown } = crashes.latest;
  const isEcho = args[0] === thrown || (isError(thrown) && args[0] === thrown.stack);
  if (isEcho) crashes.latest = undefined;
  return isEcho;
}

/** Logs uncaught errors and rejections. Each result undoes a part. */
export function collectCrashes(
  host: Host,
  report: CrashReporter,
  crashes: RecordedCrashes,
): (() => void)[] {
  const logger = log.get("process").error;
  let last: { crash: Crash; event: string } | undefined;
  /** The reason of the rejection that Node.js is dealing with. */
  let rejected: { reason: unknown } | undefined;

  function record(thrown: unknown, event: string, origin: unknown): Crash {
    // A rejection that its listener throws again comes by both events.
    if (last && Object.is(last.crash.thrown, thrown) && last.event !== event) {
      const { crash } = last;
      last = undefined;
      return crash;
    }
    const message = origin === "unhandledRejection" ? "Unhandled rejection" : "Uncaught exception";
    const logged = isError(thrown) ? withSourceLine(thrown) : { thrown };
    const crash: Crash = { thrown, logged, delivery: "dropped" };
    underFailedContext(thrown, () => {
      host.engine.notify("crash");
      crash.delivery = logAndTrack(host, logger, message, logged);
    });
    last = { crash, event };
    crashes.latest = crash.delivery === "dropped" ? undefined : crash;
    return crash;
  }

  function onUncaught(thrown: unknown, origin: string): void {
    // A worker's error is its parent's to handle.
    if (!builtin("worker_threads").isMainThread) return;
    // If a promise is rejected with something that is no error, Node.js throws an error of its own in its place.
    const isStandIn =
      isError(thrown) && "code" in thrown && thrown.code === "ERR_UNHANDLED_REJECTION";
    const crash = record(isStandIn && rejected ? rejected.reason : thrown, "uncaught", origin);
    rejected = undefined;
    if (!isFatal() || !report(crash)) return;
    // This runs after the program's other monitors, which may yet add a handler.
    process.once("uncaughtException", () => isFatal() && exitQuietly());
  }

  function onBunRejection(reason: unknown): void {
    const crash = record(reason, "unhandledRejection", "unhandledRejection");
    if (process.listenerCount("unhandledRejection") > 1) return;
    if (bunRejectionMode === "warn-with-error-code") process.exitCode = 1;
    if (bunRejectionMode) return;
    if (report(crash)) return exitQuietly();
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
    patch(process, "emit", ([event, reason], emit) => {
      if (event !== "unhandledRejection") return emit();
      // A rejection that the program listens for is no crash, so no monitor hears of it.
      if (process.listenerCount(event)) record(reason, event, event);
      else rejected = { reason };
      return emit();
    }),
  ];
}

const OWN_SCRIPT = "emitlog:source-line";

/**
 * For a syntax error in an ES module, a copy whose stack starts with the file and the line. Node.js keeps
 * those out of reach, and moves them into the stack of an error that passes through a script of `node:vm`.
 */
export function withSourceLine(error: Error): Error {
  try {
    const { name, message, stack } = error;
    const [headline, firstFrame = "node:"] = stack!.split("\n");
    // Only the module loader's errors lack their place. Who called the loader differs with the version.
    if (!headline!.startsWith("SyntaxError: ") || !firstFrame.includes("node:")) return error;
    try {
      builtin("vm").runInNewContext("throw error", { error }, OWN_SCRIPT);
    } catch {
      // It is the same error.
    }
    const decorated = error.stack!;
    if (!decorated.startsWith(OWN_SCRIPT))
      return toError({ ...error, name, message, stack: decorated });
    error.stack = stack;
  } catch {
    // The record shows what can be read.
  }
  return error;
}
