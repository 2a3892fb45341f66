// A framework prints the error of a failed request, which that request's record has already.
import {
  currentContext,
  isError,
  isObject,
  outsideContext,
  peekProperty,
  readProperty,
  requestOf,
  stripColors,
  underContext,
} from "@emitlog/log/internal";
import { builtin } from "../common/runtime.ts";

/** How long after the record the print may come. */
const WAIT_MS = 1000;
/** What may stand before the error: Astro's or Nitro's heading, and marks. Anything else is the program's own data. */
const DECORATION = /^(?:[\d:.]+ \[ERROR\]|\[request error\](?: +\[\w+\])+ \S+)?[^\p{L}\p{N}]*/u;

interface Expected {
  thrown: unknown;
  request: object;
  /** The error as text, once that has been needed. */
  text?: string;
  /** Logs the print after all. It is set if that has come before the record. */
  release?: () => void;
}

const simplify = (text: string): string => text.replace(DECORATION, "").replace(/\s+/g, " ").trim();

const stackOf = (thrown: unknown): unknown =>
  isObject(thrown) ? readProperty(thrown, "stack") : String(thrown);

/** Whether `printed` is the error, its stack, or a wrapper that has taken its stack. */
function shows(printed: unknown, text: string | undefined, expected: Expected): boolean {
  const { thrown } = expected;
  if (printed === thrown) return true;
  if (text === undefined)
    return peekProperty(printed, "cause") === thrown && stackOf(printed) === stackOf(thrown);
  // In place of what is no error, Koa prints an error of its own.
  if (!isError(thrown) && text.startsWith("Error: non-error thrown: ")) return true;
  const stack = stackOf(thrown);
  return (
    typeof stack === "string" && !!text && text === (expected.text ??= simplify(stripColors(stack)))
  );
}

/** Keeps the prints of such errors from becoming records. */
export class Echoes {
  private readonly expected = new Set<Expected>();

  /** The result is to be told whether a record has got the error. If none has, its print is a record as usual. */
  expect(thrown: unknown, request: object): (isLogged: boolean) => void {
    const expected: Expected = { thrown, request };
    this.expected.add(expected);
    const forget = (): unknown => this.expected.delete(expected);
    return (isLogged) => {
      if (!isLogged) {
        forget();
        expected.release?.();
      } else outsideContext(() => builtin("timers").setTimeout(forget, WAIT_MS).unref());
    };
  }

  /** Whether a call of `console.error` says no more than an expected error. `write` would make it a record. */
  take(args: unknown[], write: (args: unknown[]) => void): boolean {
    if (!this.expected.size) return false;
    const [printed, ...more] = args.filter((arg) => typeof arg !== "string" || simplify(arg));
    if (more.length) return false;
    const text = typeof printed === "string" ? simplify(printed) : undefined;
    const context = currentContext();
    const request = requestOf(context);
    for (const expected of this.expected) {
      if ((request && request !== expected.request) || !shows(printed, text, expected)) continue;
      expected.release ??= () => underContext(context, () => write(args));
      return true;
    }
    return false;
  }
}
