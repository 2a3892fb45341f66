import { report } from "../../writer/running-writer.ts";

/** How long another library may take to deliver what it holds. */
const PATIENCE_MS = 10_000;

/**
 * Resolves when `start` calls back, or with a report if it never does. The timer also keeps the process alive
 * meanwhile, which a pino transport's thread does not.
 */
export function waitPatiently(name: string, start: (done: () => void) => void): Promise<void> {
  let timer: ReturnType<typeof setTimeout>;
  return new Promise<void>((resolve) => {
    timer = setTimeout(() => {
      report(
        `${name} had not finished after ${PATIENCE_MS / 1000} seconds, so lines may be missing`,
      );
      resolve();
    }, PATIENCE_MS);
    start(() => resolve());
  }).finally(() => clearTimeout(timer));
}
