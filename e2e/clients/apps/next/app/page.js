import log from "@emitlog/log";
import "../lib/logger.js";

export const dynamic = "force-dynamic";

export default function Page() {
  log.get("page").notice("rendering version 1");
  return "the page";
}
