// A library, which knows nothing of requests.
import rootLog from "@emitlog/log";

const log = rootLog.get("store");

export async function save(order, headers) {
  log.notice("saving", { order, headers });
  await new Promise((resolve) => setTimeout(resolve, 20));
  log.notice("saved", { order });
}
