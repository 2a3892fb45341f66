// A library. It depends on the core alone, and never decides what is printed or where.
import rootLog from "@emitlog/log";

const log = rootLog.get("payments");

export function charge(order) {
  log.get("http").debug("POST /charges %o", { cents: order.cents });
  if (order.cents > 10_000) log.warning("order %d needs a manual review", order.id);
  if (order.card === "expired") throw new Error("card expired");
  log.info("charged %.2f EUR", order.cents / 100);
}
