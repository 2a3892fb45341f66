import { isThenable } from "@emitlog/log/internal";
import type { Host } from "@emitlog/log/internal/writer";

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

/** A log call that waits. */
interface Held {
  isShown(): boolean;
  pass(): void;
}

/** Asks the sources, and holds the log calls until they have all answered. */
export class Sources {
  private held: Held[] = [];
  private pending = 0;
  private dropped = 0;
  private timer?: ReturnType<typeof setTimeout>;
  private readonly host: Host;

  constructor(host: Host, sources: readonly Source[]) {
    this.host = host;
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
      if (!--this.pending) this.release();
    });
    if (this.pending) this.timer = setTimeout(() => this.release(), PATIENCE_MS);
  }

  /** Takes a call if it has to wait. */
  hold(isShown: () => boolean, pass: () => void): boolean {
    if (this.held.length >= MAX_HELD && this.timer) this.release();
    if (!this.pending || (!this.timer && isShown())) return false;
    if (this.held.push({ isShown, pass }) > MAX_HELD) {
      this.held.shift();
      this.dropped++;
    }
    return true;
  }

  /** Stops waiting. Hidden calls stay while a source may yet ask for them. */
  release(): void {
    const { held } = this;
    clearTimeout(this.timer);
    this.timer = undefined;
    this.held = [];
    for (const call of held) {
      if (this.pending && !call.isShown()) this.held.push(call);
      else call.pass();
    }
    if (this.dropped && !this.pending)
      this.host.warnOnce(`${this.dropped} hidden lines were dropped before the settings arrived`);
  }
}
