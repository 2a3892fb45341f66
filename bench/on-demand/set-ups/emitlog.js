import { requestLogger } from "@emitlog/log-node/http";
import logService from "@emitlog/log-node/service";

logService({ name: "shop" });

export const logRequests = requestLogger();
