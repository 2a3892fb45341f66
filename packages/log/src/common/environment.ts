// Variables, storage and permissions: what a runtime may or may not let us read.
import { describeInvalid, type Parser, unwrap } from "./parse.ts";

/** Environment variables, such as `process.env`. */
export type Env = Record<string, string | undefined>;

interface DenoGlobal {
  Deno?: { permissions?: { querySync?(permission: object): { state: string } } };
}

/** Whether the runtime allows something without stopping to ask the user, as Deno does at a terminal. */
export const isGranted = (permission: { name: string; [detail: string]: string }): boolean =>
  ((globalThis as DenoGlobal).Deno?.permissions?.querySync?.(permission).state ?? "granted") ===
  "granted";

/** A variable's unwrapped text: empty if it is unset, or if we may not read it. */
export function readText(env: Env, name: string): string {
  try {
    // Deno lets any program read these two.
    const isGuarded = env === globalThis.process?.env && !/^(NO|FORCE)_COLOR$/.test(name);
    if (isGuarded && !isGranted({ name: "env", variable: name })) return "";
    return unwrap(String(env[name] ?? ""));
  } catch {
    return "";
  }
}

/** `readVariable` for one writer. */
export type VariableReader = <Value>(names: string[], parse: Parser<Value>) => Value | undefined;

/** The value of the first of `names` that is set. A bad one gives a warning, and no value. */
export function readVariable<Value>(
  env: Env,
  names: string[],
  parse: Parser<Value>,
  warn: (message: string) => void,
): Value | undefined {
  for (const name of names) {
    const text = readText(env, name);
    if (text) return parse(text, (...complaint) => warn(describeInvalid(name, text, ...complaint)));
  }
}

export const createVariableReader =
  (env: Env, warn: (message: string) => void): VariableReader =>
  (names, parse) =>
    readVariable(env, names, parse, warn);

export const isWorkers = (): boolean =>
  globalThis.navigator?.userAgent === "Cloudflare-Workers" || "WebSocketPair" in globalThis;

/** The page's `localStorage`, if there is one. It throws where cookies are blocked. */
export function findStorage(): Storage | undefined {
  // Node.js hides a getter of that name, which prints a warning.
  const { get, enumerable } = Object.getOwnPropertyDescriptor(globalThis, "localStorage") ?? {};
  return get && !enumerable && !globalThis.document ? undefined : globalThis.localStorage;
}
