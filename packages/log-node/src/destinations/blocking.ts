import { hasLoaded, statDescriptor } from "../common/runtime.ts";
import { type StandardName, streamOf } from "./detour.ts";

function identifyPipe(name: StandardName): string | undefined {
  try {
    const stats = statDescriptor(name === "stdout" ? 1 : 2);
    return stats.isFIFO() || stats.isSocket() ? `${stats.dev}:${stats.ino}` : undefined;
  } catch {
    return undefined;
  }
}

/** The standard streams that write to the same pipe as `name`, which is none if that is no pipe. */
export function namesOnPipe(name: StandardName): StandardName[] {
  const pipe = identifyPipe(name);
  return pipe
    ? (["stdout", "stderr"] as const).filter(
        (other) => other === name || identifyPipe(other) === pipe,
      )
    : [];
}

const blocking = new Set<StandardName>();

function block(stream: NodeJS.WriteStream): NodeJS.WriteStream {
  (stream as { _handle?: { setBlocking?(isBlocking: boolean): void } })._handle?.setBlocking?.(
    true,
  );
  return stream;
}

/** Has a standard stream finish each write before it returns, so that it never holds the rest of a line. */
export function makeBlocking(name: StandardName): void {
  if (blocking.has(name)) return;
  blocking.add(name);
  // A pipe's stream needs `node:net`, which takes milliseconds to load. Without that, there is none yet.
  const property = Object.getOwnPropertyDescriptor(process, name);
  if (!property?.get || !property.configurable || hasLoaded("net") !== false) {
    return void block(streamOf(name));
  }
  Object.defineProperty(process, name, {
    ...property,
    get: () => block(Object.defineProperty(process, name, property)[name]),
  });
}
