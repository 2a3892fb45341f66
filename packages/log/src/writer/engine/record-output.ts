// An output of the program's that takes records, as the writer drives it.
import { isFunction } from "../../common/kinds.ts";
import type { LogRecord, RecordOutput } from "../../common/options.ts";
import { readOption, satisfying } from "../../common/parse.ts";
import { toRecord } from "../../records/views/record.ts";
import { CHOOSES, CLAIMS_CALL, ON_HOLD, ONLY_QUEUES, type OutputHooks } from "../running-writer.ts";
import type { OutputRuns } from "./output-runs.ts";
import type { Output } from "./platform.ts";

/** A winston logger or transport has a `write`, but takes neither our records nor lines. */
export function refuseWinston(name: string, target: unknown): void {
  const { log, pipe } = Object(target) as Record<string, unknown>;
  if (isFunction(log) && isFunction(pipe))
    throw new TypeError(
      `Invalid ${name} option: this is winston's. Give toWinston(it), from emitlog's adapters, as an item of outputs`,
    );
}

const users = /* @__PURE__ */ new WeakMap<object, number>();

/** A writer may list what the one that it replaces has, so only the last user closes it. The result leaves, and says if it was that. */
export function share(target: object): () => boolean {
  const add = (change: number): number =>
    users.set(target, (users.get(target) ?? 0) + change).get(target)!;
  add(1);
  return () => !add(-1);
}

export function openRecordOutput(
  target: RecordOutput & OutputHooks,
  name: string,
  runs: OutputRuns,
): Output {
  refuseWinston(name, target);
  // A stream would be handed records, which it cannot take.
  readOption(
    name,
    target,
    satisfying(
      "{ destination: stream }",
      () => !("pipe" in target) || ("writableObjectMode" in target && target.writableObjectMode),
    ),
  );
  const onHold = target[ON_HOLD];
  const chooser = target[CHOOSES];
  const release = share(target);
  return {
    isEager: !!onHold,
    claimsCall: target[CLAIMS_CALL],
    chooser,
    render(entry) {
      const record = toRecord(entry);
      onHold?.(record);
      return record;
    },
    write(entry, rendered) {
      const record = (rendered ?? toRecord(entry)) as LogRecord;
      chooser?.prepare(record, entry.logger);
      return target[ONLY_QUEUES] && !entry.depth
        ? target.write(record)
        : runs.run(() => target.write(record), { depth: entry.depth + 1, writing: name });
    },
    flush: () => runs.run(() => target.flush?.()),
    close: () => release() && runs.run(() => target.close?.()),
  };
}
