import type { LogEvent } from "@emitlog/log";
import { type Env, isThenable, type Session } from "@emitlog/log/internal";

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
export class Sources {
  private held: LogEvent[] = [];
  private pending = 0;
  private dropped = 0;
  private timer?: ReturnType<typeof setTimeout>;
  private readonly session: Session;

  /** `apply` gets the answers so far, in which earlier sources win. */
  constructor(session: Session, sources: readonly Source[], apply: (env: Env) => void) {
    this.session = session;
    const answers: (SourceSettings | null | undefined)[] = [];
    const first = (name: keyof SourceSettings): string | undefined =>
      answers.find((answer) => answer?.[name])?.[name] ?? undefined;
    const update = (): void => apply({ LOG_LEVEL: first("level"), LOG_DEBUG: first("debug") });
    const fail = (error: unknown): void =>
      session.warnOnce(`A settings source failed: ${session.describe(error)}`);

    sources.forEach(async (source, index) => {
      this.pending++;
      try {
        const answer = source();
        answers[index] = isThenable(answer) ? await answer : answer;
      } catch (error) {
        fail(error);
      }
      if (session.isClosed) return;
      update();
      if (!--this.pending) this.release();
    });
    if (this.pending) this.timer = setTimeout(() => this.release(), PATIENCE_MS);
  }

  /** Takes `event` if it has to wait. */
  hold(event: LogEvent): boolean {
    const { session } = this;
    if (this.held.length >= MAX_HELD && this.timer) this.release();
    if (!this.pending || (!this.timer && session.writer.isLoggerEnabled(event.logger)))
      return false;
    // This fixes its time.
    session.entryOf(event);
    if (this.held.push(event) > MAX_HELD) {
      this.held.shift();
      this.dropped++;
    }
    return true;
  }

  /** Stops waiting. Hidden calls stay while a source may yet ask for them. */
  release(): void {
    const { session, held } = this;
    clearTimeout(this.timer);
    this.timer = undefined;
    this.held = [];
    for (const event of held) {
      if (this.pending && !session.writer.isLoggerEnabled(event.logger)) this.held.push(event);
      else session.dispatcher.handle(event);
    }
    if (this.dropped && !this.pending)
      session.warnOnce(`${this.dropped} hidden lines were dropped before the settings arrived`);
  }
}
