import rootLog from "@emitlog/log";
import logLambda from "@emitlog/log-aws-lambda";
import { withLogging } from "@emitlog/log-aws-lambda/handler";

logLambda({ redact: ["card"], history: 100 });
const log = rootLog.get("orders");

export const handler = withLogging(
  async (event) => {
    // Hidden, unless this invocation fails.
    log.debug("received", { event });
    if (!event.card) throw new Error("The order has no card");
    log.notice("order accepted", { card: event.card });
    return { accepted: event.orderId };
  },
  { fields: (event) => ({ orderId: event.orderId }) },
);
