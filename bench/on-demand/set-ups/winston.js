import expressWinston from "express-winston";
import { AsyncLocalStorage } from "node:async_hooks";
import { createLogger, format, transports } from "winston";

const context = new AsyncLocalStorage();
const addId = format((info) => ({ ...info, requestId: context.getStore() }));
const mask = format((info) => ("password" in info ? { ...info, password: "[redacted]" } : info));

export const logger = createLogger({
  defaultMeta: { service: "shop" },
  format: format.combine(format.timestamp(), addId(), mask(), format.json()),
  transports: [new transports.Console({ handleExceptions: true })],
});

export const logRequests = [
  (req, res, next) => context.run(crypto.randomUUID(), next),
  expressWinston.logger({ winstonInstance: logger }),
];
