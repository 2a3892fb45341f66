import type { Host } from "@emitlog/log/internal/writer";
import type { CollectSource } from "../options.ts";
import { collectConsole } from "./console.ts";
import { collectCrashes, type CrashReporter } from "./crashes.ts";
import { collectWarnings } from "./warnings.ts";

/** Turns into records what else the process says. Each result undoes a part. */
export function startCollecting(
  sources: CollectSource[],
  host: Host,
  report: CrashReporter,
): (() => void)[] {
  const undo: (() => void)[] = [];
  if (sources.includes("console"))
    undo.push(...collectConsole(() => host.isWriting() || host.outputDepth() > 0));
  if (sources.includes("warnings")) undo.push(collectWarnings());
  if (sources.includes("crashes")) undo.push(...collectCrashes(host, report));
  return undo;
}
