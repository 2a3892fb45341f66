import log from "emitlog";

export default async (event) => {
  log.get("db").debug("querying");
  await new Promise((resolve) => setTimeout(resolve, 10));
  if (event.context.params.id === "0") throw new Error("broken");
  return "ok";
};
