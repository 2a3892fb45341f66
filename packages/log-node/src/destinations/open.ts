import { parse } from "@emitlog/log/internal";
import { builtin } from "../builtin.ts";
import { statDescriptor } from "../stat.ts";
import type { Destination } from "../options.ts";
import { DescriptorSink } from "./descriptor.ts";
import type { StandardName } from "./detour.ts";
import { FileSink } from "./file.ts";
import type { Sink, SinkHost } from "./sink.ts";
import { StandardSink } from "./standard.ts";
import { StreamSink } from "./stream.ts";

export const parseDestination: ReturnType<typeof parse.satisfying<Destination>> = parse.satisfying(
  "stderr, stdout, split, a file path, an open file descriptor or a writable stream",
  (input: unknown) => {
    if (typeof input === "string") return input;
    if (typeof input !== "number")
      return (
        input instanceof URL ||
        (typeof input === "object" && typeof (input as Sink).write === "function")
      );
    try {
      return statDescriptor(input);
    } catch {
      return false;
    }
  },
);

/** The standard streams that a destination means: that for warnings and errors first. */
export function standardNames(destination: Destination): StandardName[] | undefined {
  if (typeof destination === "object") {
    return destination === process.stderr
      ? ["stderr"]
      : destination === process.stdout
        ? ["stdout"]
        : undefined;
  }
  if (typeof destination === "number")
    return destination === 2 ? ["stderr"] : destination === 1 ? ["stdout"] : undefined;
  return parse.oneOf<StandardName[]>({
    stderr: ["stderr"],
    stdout: ["stdout"],
    split: ["stderr", "stdout"],
  })(destination, () => {});
}

/** One sink, or two for `split`. */
export function openSinks(destination: Destination, host: SinkHost): Sink[] {
  const names = standardNames(destination);
  if (names)
    return names.map((name) => new StandardSink(name, host, typeof destination === "number"));
  if (typeof destination === "number")
    return [new DescriptorSink(destination, `descriptor ${destination}`, host)];
  // Resolved now, so that a later `chdir` cannot move the file.
  if (typeof destination === "string")
    return [new FileSink(builtin("path").resolve(destination), host)];
  if (destination instanceof URL)
    return [new FileSink(builtin("url").fileURLToPath(destination), host)];
  return [new StreamSink(destination, host)];
}
