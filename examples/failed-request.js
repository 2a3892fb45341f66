// Two requests to a service. The payment of the second fails, so its hidden lines come out.
import "./service/logging.js";
import log from "@emitlog/log";
import { addContext } from "@emitlog/log-node/context";
import { requestLogger } from "@emitlog/log-node/http";
import express from "express";
import { once } from "node:events";

const app = express();
app.use(requestLogger());
app.post("/orders/:id/pay", ({ params, query }, response) => {
  addContext({ tenant: query.tenant });
  log.get("db").debug("order %d read", params.id);
  log.get("pay").debug("charging", { token: "s3cret" });
  if (query.tenant === "cobalt")
    throw new Error("no answer", { cause: new Error("connect ETIMEDOUT 10.0.3.7:443") });
  response.end();
});

const server = app.listen(0, "127.0.0.1");
await once(server, "listening");
for (const path of ["7754/pay?tenant=amber", "7755/pay?tenant=cobalt"])
  await fetch(`http://127.0.0.1:${server.address().port}/orders/${path}`, { method: "POST" });
server.close();
server.closeAllConnections();
