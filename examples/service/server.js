// A service as it runs in production. It prints JSON to a pipe, and lines for people to a terminal.
import "./logging.js";
import log from "@emitlog/log";
import { requestLogger } from "@emitlog/log-node/http";
import express from "express";
import { setTimeout as sleep } from "node:timers/promises";

async function charge(order) {
  // Hidden, unless this very request fails.
  log.get("pay").debug("charging", order);
  // As a careless dependency might. It becomes a record of this request, with the token masked.
  console.log("calling the bank", { accessToken: "t0p-s3cret" });
  await sleep(20);
  if (order?.cents > 0) return;
  const cause = Object.assign(new RangeError("The amount must be positive"), { code: "E_AMOUNT" });
  throw new Error("The bank refused the payment", { cause });
}

const app = express();
app.use(requestLogger());
app.post("/orders", express.json(), async (request, response) => {
  await charge(request.body);
  response.sendStatus(201);
});

const server = app.listen(process.env.PORT ?? 3000, "127.0.0.1", () => {
  const url = `http://127.0.0.1:${server.address().port}/orders`;
  log.get("shop").notice(`try: curl ${url} --json '{"cents":0}'`);
});
