// The same calls through Nest 12's `Logger`, to its own `ConsoleLogger` and to ours.
import log from "@emitlog/log";
import { asNest } from "@emitlog/log-adapters/nest";
import logNode from "@emitlog/log-node";
import { ConsoleLogger, Logger } from "nest-12";

process.stderr.write = (text) => process.stdout.write(text);
logNode({ format: "json", destination: "stdout" });
const { stack } = new RangeError("too far");

for (const service of [new ConsoleLogger({ json: true }), asNest(log.notice)]) {
  Logger.overrideLogger(service);
  const logger = new Logger("Db");
  logger.error("m", stack, { order: 7 });
  logger.error("m", { order: 7 }, stack);
  logger.error("m", { order: 7 });
  logger.fatal("m", stack, { order: 7 });
}
