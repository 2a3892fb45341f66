// Libraries read a pino logger's insides under symbols that only pino has. Their descriptions tell which is meant.
import { UNREADABLE } from "@emitlog/log/internal";
import type { PinoAdapter } from "./types.ts";

function stringify(value: unknown): string {
  try {
    return JSON.stringify(value);
  } catch {
    return JSON.stringify(UNREADABLE);
  }
}

const READERS = new Map<unknown, (logger: PinoAdapter) => unknown>([
  ["pino.stringify", () => stringify],
  ["pino.chindings", (logger) => stringify(logger.bindings()).slice(1, -1).replace(/^./s, ",$&")],
  ["pino.levelVal", (logger) => logger.levelVal],
  ["pino.messageKey", () => "msg"],
  ["pino.errorKey", () => "err"],
]);

/** The end of an adapter's chain of prototypes, so that only a read which has found nothing else comes here. */
export const pinoSymbols: object = new Proxy(
  {},
  {
    get(target, key, receiver: PinoAdapter): unknown {
      const read = typeof key === "symbol" && READERS.get(key.description);
      return read ? read(receiver) : Reflect.get(target, key, receiver);
    },
  },
);
