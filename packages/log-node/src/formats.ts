import { type Env, isGranted, readText } from "@emitlog/log/internal";
import { byteFormats, type Platform } from "@emitlog/log/internal/writer";
import { builtin } from "./builtin.ts";

function describeProcess(): Record<string, unknown> {
  const mayAsk = isGranted({ name: "sys", kind: "hostname" });
  return { pid: process.pid, ...(mayAsk && { hostname: builtin("os").hostname() }) };
}

export const createFormats = (keysOption: unknown, env: Env): Platform["formats"] =>
  byteFormats(keysOption, {
    origin: { describeProcess, project: readText(env, "GOOGLE_CLOUD_PROJECT") },
  });
