import { expressLogger } from "@logtape/express";
import { configure, getConsoleSink, getLogger, jsonLinesFormatter } from "@logtape/logtape";
import { redactByField } from "@logtape/redaction";
import { AsyncLocalStorage } from "node:async_hooks";

// The global console would send warnings and errors to stderr.
const stdout = new console.Console(process.stdout);
const sink = getConsoleSink({ formatter: jsonLinesFormatter, console: stdout });

await configure({
  sinks: { stdout: redactByField(sink) },
  loggers: [
    { category: "shop", sinks: ["stdout"], lowestLevel: "info" },
    { category: ["logtape", "meta"], sinks: ["stdout"], lowestLevel: "warning" },
  ],
  contextLocalStorage: new AsyncLocalStorage(),
});

process.on("uncaughtExceptionMonitor", (error) => getLogger("shop").fatal(error));

export const logRequests = expressLogger({ category: ["shop", "http"], context: true });
