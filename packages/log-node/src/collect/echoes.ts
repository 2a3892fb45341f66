// A framework prints the error of a failed request, which that request's record has already.
import {
  currentContext,
  isError,
  isObject,
  outsideContext,
  peekProperty,
  readProperty,
  resumeContext,
} from "@emitlog/log/internal";
import { builtin } from "../common/runtime.ts";

/** How long after the record the print may come. */
const WAIT_MS = 1000;
/** What may stand before the error: tags in brackets, a URL, a time and marks. */
const DECORATION = /^(?:\[[\w ]{1,32}\]|https?:\/\/\S+|[^\p{L}])*/u;

interface Expected {
  thrown: unknown;
  request: object;
  /** The error as text, once that has been needed. */
  text?: string;
  /** Logs the print after all. It is set if that has come before the record. */
  release?: () => void;
  isLogged: boolean;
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
  return typeof stack === "string" && !!text && text === (expected.text ??= simplify(stack));
}

/** Keeps one print of each such error from becoming a record. */
export class Echoes {
  private readonly expected = new Set<Expected>();
  private readonly held = new Set<Expected>();

  /** The result is to be told whether a record has got the error. If none has, its print is a record as usual. */
  expect(thrown: unknown, request: object): (isLogged: boolean) => void {
    const expected: Expected = { thrown, request, isLogged: false };
    this.expected.add(expected);
    return (isLogged) => {
      expected.isLogged = isLogged;
      const forget = (): unknown => this.expected.delete(expected);
      if (this.held.delete(expected)) {
        if (!isLogged) expected.release!();
      } else if (!isLogged) forget();
      else outsideContext(() => builtin("timers").setTimeout(forget, WAIT_MS).unref());
    };
  }

  /** Whether a call of `console.error` says no more than an expected error. `log` would make it a record. */
  take(args: unknown[], log: (args: unknown[]) => void): boolean {
    if (!this.expected.size) return false;
    const [printed, ...more] = args.filter((arg) => typeof arg !== "string" || simplify(arg));
    if (more.length) return false;
    const text = typeof printed === "string" ? simplify(printed) : undefined;
    const request = currentContext()?.request;
    for (const expected of this.expected) {
      if ((request && request !== expected.request) || !shows(printed, text, expected)) continue;
      this.expected.delete(expected);
      const context = currentContext();
      expected.release = () => (context ? resumeContext(context, () => log(args)) : log(args));
      if (!expected.isLogged) this.held.add(expected);
      return true;
    }
    return false;
  }

  /** Logs the prints whose requests will get no record any more. */
  releaseAll(): void {
    for (const expected of this.held) if (this.held.delete(expected)) expected.release!();
  }
}
