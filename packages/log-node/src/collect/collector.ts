import { log, readText } from "@emitlog/log/internal";
import type { Host } from "@emitlog/log/internal/writer";
import type { CollectSource } from "../common/options.ts";
import { collectConsole } from "./console.ts";
import { collectCrashes, type CrashReporter, type RecordedCrashes, takeEcho } from "./crashes.ts";
import { Echoes } from "./echoes.ts";

/** Turns into records what else the process says. Each of `undo` undoes a part. */
export function startCollecting(
  sources: CollectSource[],
  host: Host,
  report: CrashReporter,
): { undo: (() => void)[]; echoes: Echoes | undefined } {
  const undo: (() => void)[] = [];
  const crashes: RecordedCrashes = {};
  const echoes = sources.includes("console") ? new Echoes() : undefined;
  if (echoes) {
    const isOutput = (): boolean => host.engine.isBusy || host.outputDepth() > 0;
    undo.push(...collectConsole(isOutput, (args) => takeEcho(crashes, args), echoes));
  }
  if (sources.includes("warnings")) undo.push(collectWarnings());
  if (sources.includes("crashes")) undo.push(...collectCrashes(host, report, crashes));
  return { undo, echoes };
}

/** Node.js emits the warnings that its flags turn off, and only its own listener leaves them out. */
function readSilenced(): (warning: Error & { code?: string }) => boolean {
  const flags = [...process.execArgv, readText(process.env, "NODE_OPTIONS")].join(" ");
  if (/--no-warnings\b/.test(flags) || readText(process.env, "NODE_NO_WARNINGS") === "1")
    return () => true;
  const names = [...flags.matchAll(/--disable-warning[= ]"?([^\s"]+)/g)].map(([, name]) => name);
  return ({ name, code }) => names.includes(name) || names.includes(code);
}

/** Logs process warnings, in place of the runtime's printing them. The result undoes that. */
export function collectWarnings(): () => void {
  const isSilenced = readSilenced();
  const printers = process.listeners("warning").filter(({ name }) => name === "onWarning");
  const onProcessWarning = (warning: Error): void => {
    if (!isSilenced(Object(warning))) log.get("process").warning(warning);
  };
  for (const printer of printers) process.off("warning", printer);
  process.on("warning", onProcessWarning);
  return () => {
    process.off("warning", onProcessWarning);
    for (const printer of printers) process.prependListener("warning", printer);
  };
}
