// Request context, a timed function, redaction and history together.
import rootLog from "@emitlog/log";
import logNode from "@emitlog/log-node";
import { requestLogger } from "@emitlog/log-node/http";
import { timed } from "@emitlog/log/timing";
import express from "express";
import { setTimeout as sleep } from "node:timers/promises";

logNode({ redact: ["card"], history: 100 });
const log = rootLog.get("shop");

const charge = timed(log.get("pay").notice, async function charge(order) {
  // Hidden, unless this very request goes on to log an error.
  log.get("pay").debug("charging", order);
  await sleep(20);
  if (!(order.cents > 0)) throw new RangeError("The amount must be positive");
});

const app = express();
app.use(requestLogger(log.get("http").notice), express.json());
app.post("/orders", async (request, response) => {
  try {
    await charge(request.body);
    response.sendStatus(201);
  } catch (error) {
    log.error("order failed: %s", error.message);
    response.sendStatus(422);
  }
});

const server = app.listen(process.env.PORT ?? 3000, "127.0.0.1", () => {
  const url = `http://127.0.0.1:${server.address().port}/orders`;
  log.notice(`try: curl ${url} --json '{"cents":0,"card":"4242"}'`);
});
