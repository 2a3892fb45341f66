import { type Env, readText } from "@emitlog/log/internal";
import { byteFormats, type Platform } from "@emitlog/log/internal/writer";
import { builtin } from "./builtin.ts";

function describeProcess(): Record<string, unknown> {
  try {
    return { pid: process.pid, hostname: builtin("os").hostname() };
  } catch {
    // Deno needs a permission for it.
    return { pid: process.pid };
  }
}

export const createFormats = (keysOption: unknown, env: Env): Platform["formats"] =>
  byteFormats(keysOption, {
    origin: { describeProcess, project: readText(env, "GOOGLE_CLOUD_PROJECT") },
  });
