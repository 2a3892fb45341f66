// The whole set-up. It is the entry point's first import, so that libraries log to it as they load.
// In a project that has installed the single package, this entry is "emitlog/node/service".
import logService from "@emitlog/log-node/service";

export const writer = logService({ name: "shop" });
