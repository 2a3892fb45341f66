// The guard against outputs that log, and so feed themselves. "Output depth" in docs/architecture.md explains it.

/** One run of the program's own code for an output. */
export interface OutputRun {
  /** How many outputs deep a line is that this code logs, now or later. */
  depth: number;
  /** The name of the output, if this is its `write`. */
  writing?: string;
}

/** The part of `AsyncLocalStorage` that follows a run across `await`. */
export interface RunStorage {
  getStore(): OutputRun | undefined;
  run<Result>(run: OutputRun, task: () => Result): Result;
  disable(): void;
}

/** Knows whether the code that logs is an output's. Without a storage, it knows only until that code returns. */
export class OutputRuns {
  private readonly createStorage: (() => RunStorage) | undefined;
  /** The storage is made at the first run, so that a program with no output of its own has no async tracking. */
  private storage: RunStorage | undefined = undefined;
  private running: OutputRun | undefined = undefined;

  constructor(createStorage?: () => RunStorage) {
    this.createStorage = createStorage;
  }

  /** How many outputs deep the calling code is. */
  depth(): number {
    return this.current()?.depth ?? 0;
  }

  /** Whether the calling code is the `write` of the output called `name`, or was started by that. */
  isWriting(name: string): boolean {
    return this.current()?.writing === name;
  }

  readonly run = <Result>(
    task: () => Result,
    run: OutputRun = this.current() ?? { depth: 1 },
  ): Result => {
    const storage = (this.storage ??= this.createStorage?.());
    if (storage) return storage.run(run, task);
    const outer = this.running;
    this.running = run;
    try {
      return task();
    } finally {
      this.running = outer;
    }
  };

  /** Stops treating the running code as an output's, as is right for the `exit` listeners after an output has exited. */
  leave(): void {
    const run = this.current();
    if (run) run.depth = 0;
  }

  close(): void {
    this.storage?.disable();
  }

  private current(): OutputRun | undefined {
    return this.storage ? this.storage.getStore() : this.running;
  }
}
