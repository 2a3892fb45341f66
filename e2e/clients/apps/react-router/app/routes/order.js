import log from "emitlog";
import { redirect } from "react-router";

export function loader({ params }) {
  log.get("db").debug("querying");
  if (params.id === "0") throw new Error("broken");
  if (params.id === "1") throw redirect("/orders/7");
  return {};
}

export default () => "the order";
