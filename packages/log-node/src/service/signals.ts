// A signal that has no listener ends the process at once, with whatever the writer holds.
import { outsideContext } from "@emitlog/log/internal";
import { ending } from "@emitlog/log/internal/delivery";
import { builtin } from "../common/runtime.ts";

const SIGNALS = ["SIGTERM", "SIGINT"] as const;
type Signal = (typeof SIGNALS)[number];

function raise(signal: Signal): void {
  try {
    process.kill(process.pid, signal);
  } catch {
    // Deno may not allow it. A shell gives the same code.
    process.exit(128 + builtin("os").constants.signals[signal]);
  }
}

function watchSignal(signal: Signal, flush: () => Promise<void>): () => void {
  /** Whether a listener has left within this tick, as one that was added with `once` does before it runs. */
  let hasOtherLeft = false;
  let isEnding = false;

  async function onSignal(): Promise<void> {
    if (process.listenerCount(signal) > 1 || hasOtherLeft) {
      // Libraries such as `signal-exit` end the process only if they see no listener but their own.
      if (process.listenerCount(signal) > 1) process.off(signal, onSignal);
      return flush();
    }
    // A terminal and a package manager may each pass on the same Ctrl+C.
    if (isEnding) return;
    isEnding = true;
    await ending.endAfter(flush);
    stop();
    raise(signal);
  }

  /** The last of the program's listeners may raise the signal again when it has left. */
  function onRemoved(event: string | symbol, listener: unknown): void {
    if (event !== signal || listener === onSignal) return;
    hasOtherLeft = true;
    process.nextTick(() => (hasOtherLeft = false));
    if (!process.listenerCount(signal)) process.on(signal, onSignal);
  }

  function stop(): void {
    process.off("removeListener", onRemoved).off(signal, onSignal);
  }

  process.prependListener(signal, onSignal).on("removeListener", onRemoved);
  return stop;
}

/** A signal that comes during the program's last synchronous work is heard only if the event loop turns once more. */
function turnOnce(): void {
  // That turn would call the other listeners a second time, unless they were added with `once`.
  if (process.rawListeners("beforeExit").every((raw) => "listener" in raw))
    builtin("timers").setImmediate(() => {});
}

/** Has `flush` run on SIGTERM and SIGINT. The process then ends as it would have. The result undoes that. */
export function flushOnSignals(flush: () => Promise<void>): () => void {
  const undo = outsideContext(() => SIGNALS.map((signal) => watchSignal(signal, flush)));
  process.prependOnceListener("beforeExit", turnOnce);
  return () => {
    process.off("beforeExit", turnOnce);
    for (const step of undo) step();
  };
}
