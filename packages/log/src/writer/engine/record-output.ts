// An output of the program's that takes records, as the writer drives it.
import { isFunction } from "../../common/kinds.ts";
import type { LogRecord, RecordOutput } from "../../common/options.ts";
import { readOption, satisfying } from "../../common/parse.ts";
import { toRecord } from "../../records/views/record.ts";
import { CHOOSES, CLAIMS_CALL, ON_HOLD, ONLY_QUEUES, type OutputHooks } from "./output-hooks.ts";
import type { OutputRuns } from "./output-runs.ts";
import type { Output } from "./platform.ts";

/** A winston logger or transport has a `write`, but takes neither our records nor lines. */
export function refuseWinston(name: string, given: unknown): void {
  const { log, pipe } = Object(given) as Record<string, unknown>;
  if (isFunction(log) && isFunction(pipe))
    throw new TypeError(
      `Invalid ${name} option: this is winston's. Give toWinston(it), from emitlog's adapters, as an item of outputs`,
    );
}

const users = /* @__PURE__ */ new WeakMap<object, number>();

/** A writer may list what the one that it replaces has, so only the last user closes it. The result leaves, and says if it was that. */
export function share(given: object): () => boolean {
  const add = (change: number): number =>
    users.set(given, (users.get(given) ?? 0) + change).get(given)!;
  add(1);
  return () => !add(-1);
}

export function openRecordOutput(
  given: RecordOutput & OutputHooks,
  name: string,
  runs: OutputRuns,
): Output {
  refuseWinston(name, given);
  // A stream would be handed records, which it cannot take.
  readOption(
    name,
    given,
    satisfying(
      "{ destination: stream }",
      () => !("pipe" in given) || ("writableObjectMode" in given && given.writableObjectMode),
    ),
  );
  const onHold = given[ON_HOLD];
  const chooser = given[CHOOSES];
  const release = share(given);
  return {
    isEager: !!onHold,
    claimsCall: given[CLAIMS_CALL],
    chooser,
    render(entry) {
      const record = toRecord(entry);
      onHold?.(record);
      return record;
    },
    write(entry, rendered) {
      const record = (rendered ?? toRecord(entry)) as LogRecord;
      chooser?.prepare(record, entry.logger);
      return given[ONLY_QUEUES] && !entry.depth
        ? given.write(record)
        : runs.run(() => given.write(record), { depth: entry.depth + 1, writing: name });
    },
    flush: () => runs.run(() => given.flush?.()),
    close: () => release() && runs.run(() => given.close?.()),
  };
}
