import type { VariableReader } from "../../common/environment.ts";
import { isFunction, isObject, isThenable } from "../../common/kinds.ts";
import {
  DEBUG,
  type LineOutput,
  type LogRecord,
  type RecordOutput,
  thresholds,
} from "../../common/options.ts";
import { oneOf, readOption, satisfying } from "../../common/parse.ts";
import type { FailureReporter } from "../../formats/format.ts";
import type { RawEntry } from "../../records/entry.ts";
import { toRecord } from "../../records/views/record.ts";
import { CLAIMS_CALL, ON_HOLD, ON_OPEN, ONLY_QUEUES, type OutputHooks } from "../running-writer.ts";
import type { OutputRuns } from "./output-runs.ts";
import type { Output, Platform } from "./platform.ts";

interface Slot {
  output: Output;
  name: string;
  /** Its place in an entry's `payloads`. */
  index: number;
  threshold: number;
  /** Whether it has returned a promise. */
  isAsync: boolean;
}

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

function open(
  platform: Platform | undefined,
  runs: OutputRuns,
  item: unknown,
  name: string,
): Output {
  const target = (isFunction(item) ? { write: item } : item) as RecordOutput & OutputHooks;
  const isValid = (): unknown =>
    isObject(target) && ("write" in target ? isFunction(target.write) : platform);
  const expected = `a function or { write }${platform ? ", or { format, destination }" : ""}`;
  readOption(name, item ?? "null", satisfying(expected, isValid));
  if (!target.write) return platform!.openOutput(item as LineOutput);
  refuseWinston(name, target);
  // A stream would be handed records, which it cannot take.
  readOption(
    name,
    item,
    satisfying(
      "{ destination: stream }",
      () => !("pipe" in target) || ("writableObjectMode" in target && target.writableObjectMode),
    ),
  );
  const onHold = target[ON_HOLD];
  const release = share(target);
  return {
    isEager: !!onHold,
    claimsCall: target[CLAIMS_CALL],
    render(entry) {
      const record = toRecord(entry);
      onHold?.(record);
      return record;
    },
    write: (entry, record = toRecord(entry)) =>
      target[ONLY_QUEUES] && !entry.depth
        ? target.write(record as LogRecord)
        : runs.run(() => target.write(record as LogRecord), { depth: entry.depth + 1 }),
    flush: () => runs.run(() => target.flush?.()),
    close: () => release() && runs.run(() => target.close?.()),
  };
}

/** A writer's outputs, none of which can disturb the caller or another. */
export class Outputs {
  readonly slots: Slot[] = [];
  /** Whether any of them writes the `text` format. */
  hasText = false;
  /** The entry being written, and the place of the output that has it. */
  private writing: RawEntry | undefined = undefined;
  private place = 0;
  /** Called for each output that has taken an entry. */
  onWritten: ((entry: RawEntry, output: Output) => void) | undefined = undefined;
  private readonly pending = new Set<Promise<unknown>>();

  constructor(
    private readonly platform: Platform | undefined,
    private readonly runs: OutputRuns,
    private readonly fail: FailureReporter,
  ) {}

  open(option: unknown, readVariable: VariableReader, warn: (message: string) => void): void {
    const { platform, slots } = this;
    const items = readOption<unknown[]>("outputs", option, satisfying("an array", Array.isArray));
    (items ?? (platform ? [{}] : [])).forEach((item, index) => {
      const name = items ? `outputs[${index}]` : "The output";
      const threshold =
        readOption(`${name}.level`, (item as LineOutput | null)?.level, oneOf(thresholds)) ?? DEBUG;
      slots.push({
        output: open(platform, this.runs, item, name),
        name,
        index,
        threshold,
        isAsync: false,
      });
      (item as OutputHooks)[ON_OPEN]?.(readVariable, warn);
    });
    this.hasText = slots.some(({ output }) => output.format?.isText);
  }

  /** What each output would get now. */
  render(entry: RawEntry): unknown[] {
    const payloads: unknown[] = [];
    for (const { output, name, index, threshold } of this.slots) {
      try {
        payloads[index] = entry.levelIndex > threshold ? undefined : output.render(entry);
      } catch (error) {
        this.fail(name, error);
      }
    }
    return payloads;
  }

  /** Hands `entry` to each output that wants it. */
  write(entry: RawEntry, from = 0): void {
    const { slots } = this;
    const { payloads, levelIndex } = entry;
    this.writing = entry;
    for (let index = from; index < slots.length; index++) {
      const slot = slots[(this.place = index)]!;
      if (levelIndex > slot.threshold) continue;
      const { output } = slot;
      try {
        const result = output.write(entry, payloads?.[slot.index]);
        this.onWritten?.(entry, output);
        if (result && isThenable(result)) {
          slot.isAsync = true;
          this.follow(slot.name, result);
        }
      } catch (error) {
        this.fail(slot.name, error);
      }
    }
    this.writing = undefined;
  }

  /** Gives the current entry to the outputs after the one that has exited. That one moves to the end, as it may exit again. */
  resume(): void {
    const { slots, writing, place } = this;
    if (!writing) return;
    this.write(writing, place + 1);
    slots.push(...slots.splice(place, 1));
  }

  claimsCall(tokens: unknown[]): boolean {
    return this.slots.some(({ output }) => output.claimsCall?.(tokens));
  }

  /** Reports the failure of a write that ends later, and has `flush` wait for it. */
  follow(name: string, result: PromiseLike<unknown>): void {
    const settled: Promise<unknown> = Promise.resolve(result)
      .catch((error: unknown) => this.fail(name, error))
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
          this.fail(name, error);
        }
      }
    });
    await Promise.all([...pending, ...each]);
  }
}
