import type { Host } from "@emitlog/log/internal/writer";
import type { AsyncLocalStorage } from "node:async_hooks";
import { builtin } from "../builtin.ts";
import type { CollectSource } from "../options.ts";
import { collectConsole } from "./console.ts";
import { collectCrashes } from "./crashes.ts";
import { collectWarnings } from "./warnings.ts";

/** Turns into records what else the process says. */
export class Collector {
  /** Set where the console is collected. What an output prints with it, even later, must stay out. */
  readonly runOutput?: <Result>(task: () => Result) => Result;
  private readonly sources: CollectSource[];
  private readonly inOutput?: AsyncLocalStorage<true>;

  constructor(sources: CollectSource[]) {
    this.sources = sources;
    if (!sources.includes("console")) return;
    const inOutput = (this.inOutput = new (builtin("async_hooks").AsyncLocalStorage)());
    this.runOutput = (task) => inOutput.run(true, task);
  }

  /** Each result undoes a part. */
  start(host: Host, onFatal: (thrown: unknown) => void): (() => void)[] {
    const { sources, inOutput } = this;
    const undo: (() => void)[] = [];
    if (inOutput) {
      undo.push(...collectConsole(() => host.isWriting() || !!inOutput.getStore()));
      undo.push(() => inOutput.disable());
    }
    if (sources.includes("warnings")) undo.push(collectWarnings());
    if (sources.includes("crashes")) undo.push(...collectCrashes(host, onFatal));
    return undo;
  }
}
