// A library. It depends on the core alone, and never decides what is printed or where.
import rootLog from "@emitlog/log";

const log = rootLog.get("payments");

export function charge(order) {
  log.debug("POST /charges", { cents: order.cents, apiKey: "sk_test_1234" });
  if (order.cents > 10_000) log.warning("needs a manual review");
  if (order.card === "expired") throw new Error("card expired");
  log.info("charged %.2f EUR", order.cents / 100);
}
