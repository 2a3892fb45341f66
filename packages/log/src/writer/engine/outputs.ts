import type { VariableReader } from "../../common/environment.ts";
import { isFunction, isObject, isThenable } from "../../common/kinds.ts";
import type { LineOutputOptions, RecordOutput } from "../../common/options.ts";
import { readOption, satisfying } from "../../common/parse.ts";
import type { Logger } from "../../logger/types.ts";
import type { RawEntry } from "../../records/entry.ts";
import { CHOOSES, ON_OPEN, type OutputHooks } from "./output-hooks.ts";
import type { OutputRuns } from "./output-runs.ts";
import type { Output, Platform } from "./platform.ts";
import { openRecordOutput } from "./record-output.ts";
import type { Reporter } from "./reporter.ts";
import { readRoute, type Route } from "./route.ts";

/** An open output, with the route that says which entries it gets. */
export interface RoutedOutput {
  output: Output;
  name: string;
  /** Its place in an entry's `payloads`. */
  index: number;
  route: Route;
  /** It gets every entry up to this level index, with no question asked. */
  sureThreshold: number;
  /** It gets no entry past this one. */
  lastThreshold: number;
  /** How many outputs had been added once it was. It is 0 for one that the writer started with. */
  addedAs: number;
  /** The writes that have not ended yet. */
  pending: Set<Promise<unknown>>;
  /** The hidden entries that it has chosen, which history must not bring again. */
  chosen?: WeakSet<RawEntry>;
}

/** A writer's outputs, none of which can disturb the caller or another. */
export class Outputs {
  /** A change makes a new array, since it may come while an entry is being written. */
  all: RoutedOutput[] = [];
  /** How many have been added since the start. */
  added = 0;
  /** Whether any of them writes the `text` format. */
  hasText = false;
  /** Up to this level index, some output wants every logger. */
  wantedThreshold = -1;
  /** Those that may take a call which the writer's filter hides. */
  private choosers: RoutedOutput[] = [];
  /** Called for each output that has taken an entry. */
  onWritten: ((entry: RawEntry, output: Output) => void) | undefined = undefined;
  /** The entry being written, the outputs that it goes to, and the place of the one that has it. */
  private writing: RawEntry | undefined = undefined;
  private writingTo: RoutedOutput[] = [];
  private place = 0;
  /** The places in `payloads` that removed outputs have left. */
  private readonly freeIndexes: number[] = [];
  /** What a flush waits for, besides the outputs. */
  private readonly pending = new Set<Promise<unknown>>();

  constructor(
    private readonly platform: Platform | undefined,
    private readonly runs: OutputRuns,
    private readonly reporter: Reporter,
  ) {}

  /** Opens those of the `outputs` option, or the default one. */
  open(option: unknown, readVariable: VariableReader): void {
    const items = readOption<unknown[]>("outputs", option, satisfying("an array", Array.isArray));
    (items ?? (this.platform ? [{}] : [])).forEach((item, index) => {
      this.insert(item, items ? `outputs[${index}]` : "The output", 0);
      (item as OutputHooks)[ON_OPEN]?.(readVariable, this.reporter.warnOnce);
    });
  }

  /** Opens one more, which gets the calls from now on. */
  add(item: unknown, readVariable: VariableReader): RoutedOutput {
    const hooks = item as OutputHooks | undefined;
    const name = `${hooks?.[CHOOSES]?.addedBy ?? "addOutput"}#${this.added + 1}`;
    readOption(
      name,
      item,
      satisfying("one output", () => !Array.isArray(item) || "write" in item),
    );
    const routed = this.insert(item, name, this.added + 1);
    this.added++;
    hooks![ON_OPEN]?.(readVariable, this.reporter.warnOnce);
    return routed;
  }

  /** Resolves once that output has delivered what it holds, and is closed. */
  remove(routed: RoutedOutput): Promise<unknown> {
    this.setAll(this.all.filter((other) => other !== routed));
    this.freeIndexes.push(routed.index);
    return this.follow(routed.name, this.settleOne(routed, true));
  }

  /** Whether some output may want a call of `logger`. */
  wants(logger: Logger): boolean {
    return (
      logger.levelIndex <= this.wantedThreshold || this.all.some(({ route }) => route.wants(logger))
    );
  }

  /** What each output would get now. */
  render(entry: RawEntry): unknown[] {
    const payloads: unknown[] = [];
    for (const routed of this.all) {
      try {
        payloads[routed.index] = takes(routed, entry) ? routed.output.render(entry) : null;
      } catch (error) {
        this.reporter.fail(routed.name, error);
      }
    }
    return payloads;
  }

  /** Hands `entry` to each of `takers` that wants it. */
  write(entry: RawEntry, takers: RoutedOutput[] = this.all): void {
    const { payloads, levelIndex } = entry;
    this.writing = entry;
    // It seldom changes, and a store costs more than the comparison.
    if (this.writingTo !== takers) this.writingTo = takers;
    for (let index = 0; index < takers.length; index++) {
      const routed = takers[(this.place = index)]!;
      if (levelIndex > routed.lastThreshold) continue;
      const { output } = routed;
      try {
        if (levelIndex > routed.sureThreshold && !takes(routed, entry)) continue;
        const result = output.write(entry, payloads?.[routed.index]);
        this.onWritten?.(entry, output);
        if (result && isThenable(result)) void this.follow(routed.name, result, routed.pending);
      } catch (error) {
        this.reporter.fail(routed.name, error);
      }
    }
    this.writing = undefined;
  }

  /** Offers an entry that the filter hides to the outputs that choose for themselves. */
  writeHidden(entry: RawEntry): void {
    if (!this.choosers.length) return;
    const takers = this.choosers.filter(({ output }) => output.chooser!.asksFor(entry.logger));
    this.write(entry, takers);
    for (const routed of takers) (routed.chosen ??= new WeakSet()).add(entry);
  }

  /** Gives the current entry to the outputs after the one that has exited. That one moves to the end, as it may exit again. */
  resume(): void {
    const { writing, writingTo, place } = this;
    if (!writing) return;
    const exited = writingTo[place]!;
    this.write(writing, writingTo.slice(place + 1));
    this.setAll([...this.all.filter((routed) => routed !== exited), exited]);
  }

  claimsCall(tokens: unknown[]): boolean {
    return this.all.some(({ output }) => output.claimsCall?.(tokens));
  }

  /** Reports the failure of work that ends later, and has `flush` wait for it. */
  follow(
    name: string,
    result: PromiseLike<unknown>,
    pending: Set<Promise<unknown>> = this.pending,
  ): Promise<unknown> {
    const settled: Promise<unknown> = Promise.resolve(result)
      .catch((error: unknown) => this.reporter.fail(name, error))
      .then(() => pending.delete(settled));
    pending.add(settled);
    return settled;
  }

  /** Flushes each output, and perhaps closes it. What an output can do at once is done at once. */
  async settle(shouldClose?: boolean): Promise<void> {
    await Promise.all([
      ...this.pending,
      ...this.all.map((routed) => this.settleOne(routed, shouldClose)),
    ]);
  }

  private async settleOne(
    { output, name, pending }: RoutedOutput,
    shouldClose?: boolean,
  ): Promise<void> {
    if (pending.size) await Promise.all([...pending]);
    for (const step of shouldClose ? (["flush", "close"] as const) : (["flush"] as const)) {
      try {
        const result = output[step]?.();
        if (isThenable(result)) await result;
      } catch (error) {
        this.reporter.fail(name, error);
      }
    }
  }

  private insert(item: unknown, name: string, addedAs: number): RoutedOutput {
    const { platform, runs } = this;
    const given = (isFunction(item) ? { write: item } : item) as RecordOutput;
    const isValid = (): unknown =>
      isObject(given) && ("write" in given ? isFunction(given.write) : platform);
    const expected = `a function or { write }${platform ? ", or { format, destination }" : ""}`;
    readOption(name, item ?? "null", satisfying(expected, isValid));
    const route = readRoute(item as LineOutputOptions, name, runs, this.reporter);
    const output =
      "write" in given
        ? openRecordOutput(given, name, runs)
        : platform!.openOutput(item as LineOutputOptions);
    const routed: RoutedOutput = {
      output,
      name,
      index: this.freeIndexes.pop() ?? this.all.length,
      route,
      sureThreshold: addedAs || route.hasNamespaces || route.passes ? -1 : route.threshold,
      lastThreshold: Math.ceil(route.threshold),
      addedAs,
      pending: new Set(),
    };
    this.setAll([...this.all, routed]);
    return routed;
  }

  private setAll(all: RoutedOutput[]): void {
    this.all = all;
    this.hasText = all.some(({ output }) => output.format?.isText);
    this.wantedThreshold = all.reduce(
      (most, { route }) => (route.hasNamespaces ? most : Math.max(most, route.threshold)),
      -1,
    );
    this.choosers = all.filter(({ output }) => output.chooser);
  }
}

/** An entry that has been rendered keeps the answers of that moment, so that a filter is asked once. */
function takes({ output, index, route, addedAs, chosen }: RoutedOutput, entry: RawEntry): boolean {
  const { logger, payloads } = entry;
  if (entry.outputsAdded < addedAs) return false;
  if (payloads) return payloads[index] !== null;
  if (!route.wants(logger) || chosen?.has(entry)) return false;
  return output.chooser?.takes(logger) !== false && route.passes?.(entry) !== false;
}
