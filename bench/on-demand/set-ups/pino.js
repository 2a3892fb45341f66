import { AsyncLocalStorage } from "node:async_hooks";
import pino from "pino";
import pinoHttp from "pino-http";

const context = new AsyncLocalStorage();

export const logger = pino({
  name: "shop",
  redact: ["password"],
  mixin: () => ({ requestId: context.getStore() }),
});

process.on("uncaughtExceptionMonitor", (error) => logger.fatal(error));

export const logRequests = [pinoHttp({ logger }), (req, res, next) => context.run(req.id, next)];
