// The transports that a program adds to `asWinston`.
import { isFunction, sessionOf } from "@emitlog/log/internal";
import { warn } from "../options.ts";
import { AddedTransport, isEnded, type Owner, type Transport } from "./added-transport.ts";

/** How many transports all loggers have. */
let total = 0;

/** Whether calls have to carry winston's name for their level. */
export const hasAnyTransport = (): boolean => total > 0;

function check(transport: Transport): void {
  const methods = [transport?.write, transport?.log, transport?.on];
  // The `log` of winston 2 has more parameters.
  if (!methods.every(isFunction) || (transport.log as () => void).length > 2)
    throw new TypeError("asWinston's add takes a transport of winston 3");
  if (isEnded(transport))
    throw new TypeError("asWinston's add got a transport that has been ended. Make a new one");
  for (const name of ["handleExceptions", "handleRejections"] as const)
    if (transport[name])
      warn(
        `asWinston: A transport's option "${name}" is ignored. With collect: ["crashes"], the writer logs a crash in the namespace process`,
      );
}

/** The transports of one logger and its children. */
export class Transports {
  /** True if the logger's `end` has removed transports, and none has been added since. */
  haveEnded = false;
  private readonly added = new Map<Transport, AddedTransport>();

  constructor(private readonly owner: Owner) {}

  list(): Transport[] {
    return [...this.added.keys()];
  }

  /** Whether some transport has a level of its own that takes a call of that rank. */
  askFor(rank: number): boolean {
    if (!this.added.size) return false;
    for (const { level } of this.added.keys())
      if (rank <= (this.owner.table.get(level)?.rank ?? -Infinity)) return true;
    return false;
  }

  add(transport: Transport): void {
    check(transport);
    const session = sessionOf();
    if (!session?.addOutput)
      throw new TypeError(
        "asWinston's add needs a running writer of this release. Start one first, as with logNode({ outputs: [] })",
      );
    if (this.added.get(transport)?.writer === session) return;
    // A writer that has just been replaced may still have it.
    this.remove(transport);
    const onLeave = (): void => {
      this.added.delete(transport);
      total--;
    };
    this.added.set(transport, new AddedTransport(transport, this.owner, session, onLeave));
    this.haveEnded = false;
    total++;
  }

  remove(transport: Transport): void {
    void this.added.get(transport)?.remove(false);
  }

  clear(shouldEnd: boolean): Promise<unknown> {
    this.haveEnded ||= shouldEnd && this.added.size > 0;
    return Promise.all([...this.added.values()].map((added) => added.remove(shouldEnd)));
  }
}
