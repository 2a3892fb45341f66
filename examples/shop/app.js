// An application. It starts one writer, which prints its own lines and its libraries'.
import rootLog from "@emitlog/log";
import logNode from "@emitlog/log-node";
import { charge } from "./payments.js";

logNode();
const log = rootLog.get("shop");

const orders = [
  { id: 1, cents: 24_900, card: "valid" },
  { id: 2, cents: 1250, card: "expired" },
];

log.notice("processing %d orders", orders.length);
for (const order of orders) {
  const orderLog = log.with({ orderId: order.id });
  try {
    charge(order);
    orderLog.info("order complete");
  } catch (error) {
    orderLog.error("payment failed: %s", error.message);
  }
}
