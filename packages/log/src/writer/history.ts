import type { Context } from "../logger/shared.ts";
import type { LogEvent } from "../logger/types.ts";

/** The last few hidden events of each scope. A scope's events are collected along with it. */
export class History {
  private readonly kept = new WeakMap<object, [order: number, event: LogEvent][]>();
  private readonly size: number;
  private order = 0;

  constructor(size: number) {
    this.size = size;
  }

  keep(scope: object, event: LogEvent): void {
    const events = this.kept.get(scope) ?? [];
    this.kept.set(scope, events);
    if (events.push([this.order++, event]) > this.size) events.shift();
  }

  /** Hands over the events of `scope` and of the contexts around it, oldest first. */
  take(scope: object): LogEvent[] {
    let events: [number, LogEvent][] = [];
    for (let member: object | undefined = scope; member; member = (member as Context).parent) {
      events = events.concat(this.kept.get(member) ?? []);
      this.kept.delete(member);
    }
    return events
      .sort(([first], [second]) => first - second)
      .slice(-this.size)
      .map(([, event]) => event);
  }
}
