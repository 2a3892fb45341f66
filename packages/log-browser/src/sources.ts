import type { LogEvent } from "@emitlog/log";
import { isThenable } from "@emitlog/log/internal";
import type { EngineControls, Feature, Host, RawEntry } from "@emitlog/log/internal/writer";

/** What a source answers. `null` stands for "not set", as storage gives it. */
export interface SourceSettings {
  level?: string | null;
  debug?: string | null;
}

/** A place to read settings from. */
export type Source = () =>
  SourceSettings | null | undefined | PromiseLike<SourceSettings | null | undefined>;

const MAX_HELD = 1000;
/** How long lines that are visible anyway wait, for the sake of their order. */
const PATIENCE_MS = 300;

/** Asks the sources, and holds the log calls until they have all answered. */
export class Sources implements Feature {
  readonly needsHiddenCalls = true;
  private held: RawEntry[] = [];
  private pending = 0;
  private dropped = 0;
  private timer?: ReturnType<typeof setTimeout>;

  constructor(
    private readonly host: Host,
    private readonly engine: EngineControls,
  ) {}

  ask(sources: readonly Source[]): void {
    const { host } = this;
    const answers: (SourceSettings | null | undefined)[] = [];
    // Earlier sources win.
    const first = (name: keyof SourceSettings): string | undefined =>
      answers.find((answer) => answer?.[name])?.[name] ?? undefined;

    sources.forEach(async (source, index) => {
      this.pending++;
      try {
        const answer = source();
        answers[index] = isThenable(answer) ? await answer : answer;
      } catch (error) {
        host.warnOnce(`A settings source failed: ${host.describe(error)}`);
      }
      if (!host.reconfigure({ LOG_LEVEL: first("level"), LOG_DEBUG: first("debug") })) return;
      if (!--this.pending) this.flush();
    });
    if (this.pending) this.timer = setTimeout(() => this.flush(), PATIENCE_MS);
  }

  admit(event: LogEvent, isShown: boolean, entry?: RawEntry): boolean {
    if (entry) return true;
    if (this.held.length >= MAX_HELD && this.timer) this.flush();
    if (!this.pending || (!this.timer && isShown)) return true;
    if (this.held.push(this.engine.createEntry(event)) > MAX_HELD) {
      this.held.shift();
      this.dropped++;
    }
    return false;
  }

  /** Stops waiting. Hidden calls stay while a source may yet ask for them. */
  flush(): void {
    const { held } = this;
    clearTimeout(this.timer);
    this.timer = undefined;
    this.held = [];
    for (const entry of held) {
      if (this.pending && !this.engine.isShown(entry.logger)) this.held.push(entry);
      else this.engine.admit(entry.event, entry);
    }
    if (this.dropped && !this.pending)
      this.host.warnOnce(`${this.dropped} hidden lines were dropped before the settings arrived`);
  }
}
