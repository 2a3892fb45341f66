import { createVariableReader, type Env } from "../common/environment.ts";
import type { FilterOptions, WriterOptions } from "../common/options.ts";
import { consoleMethods, levelSymbols } from "../formats/text/prefixes.ts";
import { followTimeMode, type TimestampResolver } from "../formats/text/timestamps.ts";
import { compactListeners, emitter, type WriterListener } from "../logger/emitter.ts";
import type { LogEvent } from "../logger/types.ts";
import { resolveDeferred } from "../records/values/deferred.ts";
import { Filtering } from "./filter/filtering.ts";
import { isCapturing } from "./filter/reveal.ts";
import { changeMasterWriter, checkVacancy, closeMasterWriter } from "./registration.ts";

/** A master writer that only filters, and leaves formatting to the console. */
export interface LiteWriter {
  /** Refilters every logger at once. What is not given stays as it is. */
  configure(options: FilterOptions): void;
  /** Unregisters, so that another writer can start. */
  close(): Promise<void>;
  writeMessage(event: LogEvent): void;
}

/** `watch` calls its argument with new variables, until its result is called. */
export function startLiteWriter(
  options: Pick<WriterOptions, "level" | "debug" | "time" | "replace">,
  env: Env,
  watch: (onChange: (env: Env) => void) => () => void,
): LiteWriter {
  const clock: { timestampResolver?: TimestampResolver } = {};
  const filtering = new Filtering(options);
  const readTimeMode = followTimeMode(clock, options.time);
  let isOpen = true;

  const writer: LiteWriter = {
    configure: (changes) => filtering.configure(changes),
    async close() {
      if (!isOpen) return;
      isOpen = false;
      stopWatching();
      emitter.off("log", onLog);
      filtering.uninstall();
      changeMasterWriter(null);
    },
    writeMessage({ logger: { level, levelIndex, namespace }, messageTokens, fields }) {
      const tokens = messageTokens.map(resolveDeferred);
      // A first string is the console's format string, so the prefix joins it.
      const format = typeof messageTokens[0] === "string" && tokens.shift();
      const start = [
        clock.timestampResolver?.(undefined, namespace),
        levelSymbols[level],
        namespace?.replace(/%/g, "%%"),
        format,
      ];
      const method = console[consoleMethods[levelIndex]!];
      // The program may have put a logger there.
      ("levelIndex" in method ? console.dirxml : method)(
        start.filter(Boolean).join(" "),
        ...tokens,
        ...(fields ? [fields] : []),
      );
    },
  };
  function onLog(event: LogEvent): void {
    try {
      if (event.logger.isEnabled && !isCapturing()) writer.writeMessage(event);
    } catch {
      console.warn("emitlog: The console could not show a line");
    }
  }

  function read(variables: Env): void {
    const readVariable = createVariableReader(variables, (message) =>
      console.warn(`emitlog: ${message}`),
    );
    filtering.read(readVariable);
    readTimeMode(readVariable);
  }

  read(env);
  checkVacancy(options.replace);
  closeMasterWriter();
  changeMasterWriter(writer);
  filtering.install();
  const stopWatching = watch(read);
  emitter.on("log", Object.assign(onLog, { writer: {} } satisfies WriterListener));
  compactListeners();
  return writer;
}
