// Checks of what a program gives an adapter.
import { isObject, objectOf, type Parser, report, sessionOf } from "@emitlog/log/internal";

/** Says `message` once, or each time while no writer runs. */
export const warn = (message: string): void => (sessionOf()?.warnOnce ?? report)(message);

export function ensureCallable(name: string, logger: unknown): void {
  if (typeof logger !== "function") throw new TypeError(`${name} takes a logger`);
}

/**
 * Warns of each unknown option, and returns `given`. A non-object, such as the index that `map` passes,
 * counts as no options.
 */
export function checkOptions<Options extends object>(
  owner: string,
  given: Options | undefined,
  known: Record<keyof Options, true>,
): Partial<Options> {
  if (!isObject(given)) return {};
  for (const [name, value] of Object.entries(given)) {
    if (value !== undefined && !Object.hasOwn(known, name))
      warn(
        `${owner}: Unknown option ${JSON.stringify(name)} is ignored. The options are ${Object.keys(known).join(", ")}`,
      );
  }
  return given;
}

export const parseLevels: Parser<Record<string, number>> = (input, complain) =>
  objectOf<Record<string, number>>(
    "a number for each level's name",
    (_, value) => Number.isFinite(value) && !Array.isArray(input),
  )(input, complain);
