import { toRecord } from "../format/record.ts";
import type { LogEvent } from "../logger/types.ts";
import { isThenable } from "../record/kinds.ts";
import type { LineOutput, LogRecord, RecordOutput } from "../settings/options.ts";
import { isFunction, isObject, oneOf, readOption, satisfying } from "../settings/parse.ts";
import { DEBUG, thresholds } from "../settings/threshold.ts";
import type { Output, Session } from "./types.ts";

interface Slot {
  output: Output;
  name: string;
  threshold: number;
  /** Whether it has returned a promise. */
  isAsync?: boolean;
}

function open(session: Session, item: unknown, name: string): Output {
  const { openOutput } = session.platform;
  const target = (isFunction(item) ? { write: item } : item) as RecordOutput;
  const isValid = (): unknown =>
    isObject(target) && ("write" in target ? isFunction(target.write) : openOutput);
  const expected = `a function or { write }${openOutput ? ", or { format, destination }" : ""}`;
  readOption(name, item ?? "null", satisfying(expected, isValid));
  if (!target.write) return session.platform.openOutput!(session, item as LineOutput);
  // A stream would be handed records, which it cannot take.
  readOption(
    name,
    item,
    satisfying(
      "{ destination: stream }",
      () => !("pipe" in target) || ("writableObjectMode" in target && target.writableObjectMode),
    ),
  );
  return {
    render: (event) => toRecord(session.entryOf(event)),
    write: (record) => target.write(record as LogRecord),
    flush: () => target.flush?.(),
    close: () => target.close?.(),
  };
}

/** A writer's outputs, none of which can disturb the caller or another. */
export class Outputs {
  readonly slots: Slot[] = [];
  private readonly pending = new Set<Promise<unknown>>();
  private readonly session: Session;

  constructor(session: Session) {
    this.session = session;
  }

  open(option: unknown): void {
    const { session, slots } = this;
    const items = readOption<unknown[]>("outputs", option, satisfying("an array", Array.isArray));
    const fallback = !items && session.platform.openOutput?.(session);
    if (fallback) slots.push({ output: fallback, name: "The output", threshold: DEBUG });
    items?.forEach((item, index) => {
      const name = `outputs[${index}]`;
      const threshold =
        readOption(`${name}.level`, (item as LineOutput | null)?.level, oneOf(thresholds)) ?? DEBUG;
      slots.push({ output: open(session, item, name), name, threshold });
    });
  }

  /** Hands `event` to each output that wants it. `onlyRender` just fixes what they would get. */
  write(event: LogEvent, onlyRender?: boolean): void {
    const { levelIndex } = event.logger;
    const { session } = this;
    for (const slot of this.slots) {
      if (levelIndex > slot.threshold) continue;
      try {
        const { output } = slot;
        const payload = output.render(event);
        if (onlyRender) continue;
        const result =
          slot.isAsync && session.platform.trace
            ? session.platform.trace(session.depth + 1, () =>
                output.write(payload, event, levelIndex),
              )
            : output.write(payload, event, levelIndex);
        if (result && isThenable(result)) {
          slot.isAsync = true;
          this.follow(slot.name, result);
        }
      } catch (error) {
        session.fail(slot.name, error);
      }
    }
  }

  /** Reports the failure of a write that ends later, and has `flush` wait for it. */
  follow(name: string, result: PromiseLike<unknown>): void {
    const settled: Promise<unknown> = Promise.resolve(result)
      .catch((error: unknown) => this.session.fail(name, error))
      .then(() => this.pending.delete(settled));
    this.pending.add(settled);
  }

  /** Flushes each output, and perhaps closes it. What an output can do at once is done at once. */
  async settle(shouldClose?: boolean): Promise<void> {
    const pending = [...this.pending];
    const each = this.slots.map(async ({ output, name, isAsync }) => {
      for (const step of shouldClose ? (["flush", "close"] as const) : (["flush"] as const)) {
        try {
          if (isAsync && pending.length) await Promise.all(pending);
          const result = output[step]?.();
          if (isThenable(result)) await result;
        } catch (error) {
          this.session.fail(name, error);
        }
      }
    });
    await Promise.all([...pending, ...each]);
  }
}
