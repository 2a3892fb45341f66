import { builtin } from "@emitlog/log-node/internal";
import { type Env, readText } from "@emitlog/log/internal";

let descriptor: number | undefined;

/** Connecting to a local socket takes no turn of the event loop, so it can be written to at once. */
function connect(path: string): number | undefined {
  try {
    const socket = builtin("net")
      .connect(path)
      .on("error", () => {})
      .unref();
    const { fd } = (socket as unknown as { _handle: { fd: number } })._handle;
    // This throws if the connection has failed.
    builtin("fs").writeSync(fd, "");
    return fd;
  } catch {
    return undefined;
  }
}

/**
 * Where Lambda takes this thread's JSON lines. With overlapping invocations, the runtime client gives each thread
 * a socket of its own, since long lines would tear on the descriptor that the threads share. So do we.
 */
export function findLogDescriptor(env: Env): number {
  const path =
    readText(env, "AWS_LAMBDA_MAX_CONCURRENCY") &&
    readText(env, "_LAMBDA_TELEMETRY_LOG_FD_PROVIDER_SOCKET");
  return (path && (descriptor ??= connect(path))) || 1;
}
