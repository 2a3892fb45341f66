import type { FailureReporter } from "../../formats/format.ts";

/** Tells a person, once, about each fault in logging itself. */
export class Reporter {
  private readonly reported = new Set<string>();
  /** Warnings raised before the outputs are open. They are printed once the writer has started. */
  private early: string[] | undefined = [];

  constructor(
    private readonly say: (message: string) => void,
    private readonly describe: (error: unknown) => string,
  ) {}

  /** Reports `message`, unless one with the same `key` has been. */
  readonly warnOnce = (message: string, key: string = message): void => {
    if (this.reported.has(key)) return;
    this.reported.add(key);
    if (this.early) this.early.push(message);
    else this.say(message);
  };

  readonly fail: FailureReporter = (name, error, outcome = "lines may be missing") => {
    if (!this.reported.has(name))
      this.warnOnce(`${name} failed, so ${outcome}: ${this.describe(error)}`, name);
  };

  start(): void {
    const { early = [] } = this;
    this.early = undefined;
    for (const message of early) this.say(message);
  }
}
