// An application. It starts one writer, which prints its own lines and its libraries'.
import rootLog from "@emitlog/log";
import logNode from "@emitlog/log-node";
import { withContext } from "@emitlog/log-node/context";
import { commonSecrets } from "@emitlog/log/redact";
import { charge } from "./payments.js";

logNode({ defaultLevel: "info", redact: commonSecrets });
const log = rootLog.get("shop");

// Two frames keep the demo short.
Error.stackTraceLimit = 2;

function pay(order) {
  try {
    charge(order);
  } catch (error) {
    log.error("payment failed", error);
  }
}

const orders = [
  { id: 1, cents: 24_900, card: "valid" },
  { id: 2, cents: 1250, card: "expired" },
];

log.notice("processing %d orders", orders.length);
for (const order of orders) withContext({ orderId: order.id }, () => pay(order));
