import { oneOf, type Parser, satisfying } from "@emitlog/log/internal";
import { distance, refuseWinston } from "@emitlog/log/internal/writer";
import type { Destination, WritableDestination } from "../common/options.ts";
import { builtin, statDescriptor } from "../common/runtime.ts";
import { DescriptorSink } from "./descriptor.ts";
import defer * as file from "./file.ts";
import type { StandardName } from "./process-streams.ts";
import defer * as rotatingFile from "./rotating-file.ts";
import type { Rotation } from "./rotation.ts";
import type { Sink, SinkHost } from "./sink.ts";
import { StandardSink, type WorkerWay } from "./standard.ts";
import defer * as stream from "./stream.ts";

export const parseDestination: Parser<Destination> = satisfying(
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
  return oneOf<StandardName[]>({
    stderr: ["stderr"],
    stdout: ["stdout"],
    split: ["stderr", "stdout"],
  })(destination, () => {});
}

/** Windows has these devices in every folder. Node.js would make a file of that name, which Explorer cannot delete. */
const WINDOWS_DEVICE = /(?:^|[\\/])(nul|con|conout\$|prn|aux|com[1-9]|lpt[1-9]):?$/i;

function resolvePath(path: string): string {
  const device =
    process.platform === "win32" && (path === "/dev/null" ? "NUL" : WINDOWS_DEVICE.exec(path)?.[1]);
  return device ? `\\\\.\\${device}` : builtin("path").resolve(path);
}

/** A file's path is resolved now, so that a later `chdir` cannot move it. */
export function pathOf(destination: Destination): string | undefined {
  if (destination instanceof URL) return builtin("url").fileURLToPath(destination);
  const isPath = typeof destination === "string" && !standardNames(destination);
  return isPath ? resolvePath(destination) : undefined;
}

/** A bare name that is nearly a stream's is more likely a slip than a file. */
function warnOfNearMiss(name: string, host: SinkHost): void {
  const meant = Object.entries({ stdout: 2, stderr: 2, split: 1 }).find(
    ([stream, slips]) => /^[\w -]+$/.test(name) && distance(name.toLowerCase(), stream) <= slips,
  );
  if (meant)
    host.writer.warnOnce(
      `The destination "${name}" is taken for a file. Did you mean "${meant[0]}"? For the file, write "./${name}"`,
    );
}

const WORKER_WAYS: Record<string, WorkerWay> = { number: "descriptor", object: "parent" };

/** One sink, or two for `split`. */
export function openSinks(
  destination: Destination,
  host: SinkHost,
  { rotation, shouldEnd }: { rotation?: Rotation; shouldEnd?: boolean },
): Sink[] {
  const names = standardNames(destination);
  const way = WORKER_WAYS[typeof destination];
  if (names) return names.map((name) => new StandardSink(name, host, way));
  if (typeof destination === "number")
    return [new DescriptorSink(destination, `descriptor ${destination}`, host)];
  const path = pathOf(destination);
  refuseWinston("destination", destination);
  if (!path) return [new stream.StreamSink(destination as WritableDestination, host, shouldEnd)];
  if (typeof destination === "string") warnOfNearMiss(destination, host);
  return [
    rotation ? new rotatingFile.RotatingFile(path, host, rotation) : new file.FileSink(path, host),
  ];
}
