import type { LogEvent } from "@emitlog/log";
import {
  consoleMethods,
  createJsonFormat,
  createTimestampResolver,
  createVariableReader,
  type Env,
  installFilter,
  isFunction,
  LogWriter,
  oneOf,
  parseTimeMode,
  type Platform,
  readFilter,
  readOption,
  satisfying,
  type Session,
} from "@emitlog/log/internal";
import { toConsoleArguments } from "./console.ts";
import type { BrowserLineOutput, BrowserWriterOptions } from "./options.ts";
import { readPageSettings } from "./page-settings.ts";
import { type Source, Sources } from "./sources.ts";

const TEXT_METHODS = [
  "resolveMessageTokens",
  "resolveMessageContent",
  "resolveMessage",
  "writeMessage",
] as const;

/** What a page adds to a writer: the console, live settings, and a flush when it is hidden. */
export function createPlatform(options: BrowserWriterOptions): Platform {
  const isList = (input: unknown): boolean => Array.isArray(input) && input.every(isFunction);
  const given = readOption<Source[]>(
    "sources",
    options.sources,
    satisfying("an array of functions", isList),
  );
  const toJson = createJsonFormat(options.keys);
  const undo: (() => void)[] = [];
  let sources: Sources | undefined;

  function listen(
    target: Partial<EventTarget> | undefined,
    type: string,
    listener: () => void,
  ): void {
    target?.addEventListener?.(type, listener);
    undo.push(() => target?.removeEventListener?.(type, listener));
  }

  return {
    intercept: given && ((event) => sources!.hold(event)),

    openOutput(session: Session, spec: BrowserLineOutput = {}) {
      const { writer } = session;
      const format =
        readOption(
          "format",
          spec.format ?? options.format,
          oneOf({ text: "text", json: "json" } as const),
        ) ?? "text";
      const isWritable = (input: { write?: unknown }): boolean => isFunction(input.write);
      const destination = readOption<typeof spec.destination>(
        "destination",
        spec.destination,
        satisfying("{ write }", isWritable),
      );
      return {
        format,
        render(event: LogEvent): unknown[] {
          const entry = session.entryOf(event);
          if (format === "json") return [toJson(entry)];
          // A finished line stands where objects would show a later state, or a subclass has shaped it.
          const isUsual = TEXT_METHODS.every((name) => writer[name] === LogWriter.prototype[name]);
          return toConsoleArguments(
            event,
            entry,
            isUsual && !destination && !entry.isKept && "messageContent" in event,
          );
        },
        write: (parts: unknown[], _: LogEvent, levelIndex: number) =>
          destination
            ? destination.write(`${parts[0] as string}\n`)
            : console[consoleMethods[levelIndex]!](...parts),
      };
    },

    start(session: Session): void {
      const { writer } = session;
      let applied = given ? "" : JSON.stringify(readPageSettings());
      function apply(env: Env): void {
        const readVariable = createVariableReader(env, (message) => session.warnOnce(message));
        installFilter((session.filter = readFilter(options, readVariable)));
        if (options.time != null) return;
        const timeMode = readVariable(["LOG_TIME"], parseTimeMode);
        writer.timestampResolver = timeMode ? createTimestampResolver(timeMode) : undefined;
      }
      function refresh(): void {
        // A router changes the hash all the time, and that must not undo `configure`.
        const env = readPageSettings();
        if (applied !== (applied = JSON.stringify(env))) apply(env);
      }
      const flush = (): void => void writer.flush();

      if (given) sources = new Sources(session, given, apply);
      else for (const type of ["hashchange", "storage"]) listen(globalThis, type, refresh);
      for (const type of session.historySize ? ["error", "unhandledrejection"] : []) {
        listen(globalThis, type, () => session.dispatcher.writeHistory());
      }
      listen(globalThis, "pagehide", flush);
      listen(
        globalThis.document,
        "visibilitychange",
        () => document.visibilityState === "hidden" && flush(),
      );
    },

    flush: () => sources?.release(),

    close(): void {
      sources?.release();
      for (const step of undo) step();
    },
  };
}
