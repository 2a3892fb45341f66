// A service as it runs in production. To read it: node examples/service/server.js | npx emitlog
import rootLog from "@emitlog/log";
import logNode from "@emitlog/log-node";
import { requestLogger } from "@emitlog/log-node/http";
import { commonSecrets } from "@emitlog/log/redact";
import { timed } from "@emitlog/log/timing";
import express from "express";
import { setTimeout as sleep } from "node:timers/promises";

logNode({
  format: "json",
  destination: "stdout",
  defaultLevel: "info",
  overflow: "drop",
  fields: { service: "shop" },
  redact: [...commonSecrets, "card"],
  collect: true,
  history: 200,
});
const log = rootLog.get("shop");

const charge = timed(log.get("pay"), async function charge(order) {
  // Hidden, unless this very request goes on to log an error.
  log.get("pay").debug("charging", order);
  // As a careless dependency might. It becomes a record of this request, with the token masked.
  console.log("calling the bank", { accessToken: "t0p-s3cret" });
  await sleep(20);
  if (!(order.cents > 0)) throw new RangeError("The amount must be positive");
});

const app = express();
app.use(
  requestLogger(log.get("http"), {
    level: (status, error) => (error || status >= 500 ? "error" : undefined),
  }),
  express.json(),
);
app.post("/orders", async (request, response) => {
  await charge(request.body);
  response.sendStatus(201);
});
// The request's record has the error. Express's own handler would print it again.
app.use((error, _request, response, next) =>
  response.headersSent
    ? next(error)
    : response.sendStatus(error instanceof RangeError ? 422 : (error.status ?? 500)),
);

const server = app.listen(process.env.PORT ?? 3000, "127.0.0.1", () => {
  const url = `http://127.0.0.1:${server.address().port}/orders`;
  log.notice(`try: curl ${url} --json '{"cents":0}'`);
});
