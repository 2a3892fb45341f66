import { isFunction } from "../../common/kinds.ts";
import type { Finish } from "./watch-promise.ts";

type Callback = (...args: unknown[]) => unknown;

interface Response {
  setHeader: unknown;
  on(event: string, listener: () => void): unknown;
  off(event: string, listener: () => void): unknown;
}

/** Puts a stand-in for the last function into `args`, and returns whether there was one. */
export function watchCallback(
  args: unknown[],
  finish: Finish,
  isFailure: (first: unknown) => boolean = Boolean,
): boolean {
  const index = args.map(isFunction).lastIndexOf(true);
  if (index < 0) return false;
  args[index] = new Proxy(args[index] as Callback, {
    apply(callback, self, values: unknown[]): unknown {
      const hasFailed = isFailure(values[0]);
      finish(hasFailed, values[hasFailed ? 0 : 1]);
      return Reflect.apply(callback, self, values);
    },
  });
  return true;
}

/** Follows `next()` and the response's end. It returns a function that stops listening. */
export function watchMiddleware(args: unknown[], finish: Finish): (() => void) | undefined {
  // Express reads these two words as instructions.
  const hasNext = watchCallback(
    args,
    finish,
    (first) => !!first && first !== "route" && first !== "router",
  );
  const response = [...args]
    .reverse()
    .find((value) => isFunction((value as Partial<Response> | null)?.setHeader)) as
    Response | undefined;
  if (!response?.on) return hasNext ? () => {} : undefined;
  const onEnd = (): void => finish(false, undefined);
  for (const event of ["finish", "close"]) response.on(event, onEnd);
  return () => {
    for (const event of ["finish", "close"]) response.off(event, onEnd);
  };
}
