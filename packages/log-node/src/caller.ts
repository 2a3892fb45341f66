import type { LogEvent } from "@emitlog/log";
import { debugBridge } from "@emitlog/log/internal";
import { builtin } from "./builtin.ts";

/** The `file:line` of the log call that is being handled. */
export function findCaller({ logger }: LogEvent): string | undefined {
  // Our loggers all call one function that emits. Those of npm `log` emit by themselves.
  const { emitLog } = debugBridge;
  const emitting = typeof logger === "function" ? [emitLog, logger] : [emitLog];
  const limit = Error.stackTraceLimit;
  try {
    Reflect.set(Error, "stackTraceLimit", 2);
    for (const top of emitting) {
      const holder: { stack?: string } = {};
      Error.captureStackTrace(holder, top);
      // Reading the text, not the call sites, lets source maps apply.
      const frame = String(holder.stack).split("\n")[top === logger ? 1 : 2];
      const [, file, line] =
        /^\s*at (?:async )?(?:.*? \()?(.+?):(\d+):\d+\)?$/.exec(frame ?? "") ?? [];
      if (file)
        return `${file.startsWith("file:") ? builtin("url").fileURLToPath(file) : file}:${line}`;
    }
  } finally {
    Reflect.set(Error, "stackTraceLimit", limit);
  }
}
