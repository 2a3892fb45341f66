import { oneOf } from "@emitlog/log/internal";
import { distance, refuseWinston } from "@emitlog/log/internal/writer";
import type { DestinationOption, WritableDestination } from "../common/options.ts";
import { builtin } from "../common/runtime.ts";
import { DescriptorDestination } from "./descriptor.ts";
import type { Destination, DestinationHost } from "./destination.ts";
import defer * as file from "./file.ts";
import type { StandardName } from "./process-streams.ts";
import defer * as rotatingFile from "./rotating-file.ts";
import type { Rotation } from "./rotation.ts";
import { StandardDestination, type WorkerWay } from "./standard.ts";
import defer * as stream from "./stream.ts";

/** The standard streams that a destination means: that for warnings and errors first. */
export function standardNames(given: DestinationOption): StandardName[] | undefined {
  if (typeof given === "object") {
    return given === process.stderr
      ? ["stderr"]
      : given === process.stdout
        ? ["stdout"]
        : undefined;
  }
  if (typeof given === "number")
    return given === 2 ? ["stderr"] : given === 1 ? ["stdout"] : undefined;
  return oneOf<StandardName[]>({
    stderr: ["stderr"],
    stdout: ["stdout"],
    split: ["stderr", "stdout"],
  })(given, () => {});
}

/** Windows has these devices in every folder. Node.js would make a file of that name, which Explorer cannot delete. */
const WINDOWS_DEVICE = /(?:^|[\\/])(nul|con|conout\$|prn|aux|com[1-9]|lpt[1-9]):?$/i;

function resolvePath(path: string): string {
  const device =
    process.platform === "win32" && (path === "/dev/null" ? "NUL" : WINDOWS_DEVICE.exec(path)?.[1]);
  return device ? `\\\\.\\${device}` : builtin("path").resolve(path);
}

/** A file's path is resolved now, so that a later `chdir` cannot move it. */
export function pathOf(given: DestinationOption): string | undefined {
  if (given instanceof URL) return builtin("url").fileURLToPath(given);
  const isPath = typeof given === "string" && !standardNames(given);
  return isPath ? resolvePath(given) : undefined;
}

/** A bare name that is nearly a stream's is more likely a slip than a file. */
function warnOfNearMiss(name: string, host: DestinationHost): void {
  const meant = Object.entries({ stdout: 2, stderr: 2, split: 1 }).find(
    ([stream, slips]) => /^[\w -]+$/.test(name) && distance(name.toLowerCase(), stream) <= slips,
  );
  if (meant)
    host.writer.warnOnce(
      `The destination "${name}" is taken for a file. Did you mean "${meant[0]}"? For the file, write "./${name}"`,
    );
}

const WORKER_WAYS: Record<string, WorkerWay> = { number: "descriptor", object: "parent" };

/** One destination, or two for `split`. */
export function openDestinations(
  given: DestinationOption,
  host: DestinationHost,
  { rotation, shouldEnd }: { rotation?: Rotation; shouldEnd?: boolean },
): Destination[] {
  const names = standardNames(given);
  const way = WORKER_WAYS[typeof given];
  if (names) return names.map((name) => new StandardDestination(name, host, way));
  if (typeof given === "number")
    return [new DescriptorDestination(given, `descriptor ${given}`, host)];
  const path = pathOf(given);
  refuseWinston("destination", given);
  if (!path) return [new stream.StreamDestination(given as WritableDestination, host, shouldEnd)];
  if (typeof given === "string") warnOfNearMiss(given, host);
  return [
    rotation
      ? new rotatingFile.RotatingFile(path, host, rotation)
      : new file.FileDestination(path, host),
  ];
}
