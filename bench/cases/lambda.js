// A JSON line with two fields and the invocation's ids, with stdout redirected to a file.
import { writeSync } from "node:fs";
import { redirect, timeLines } from "./time-lines.js";

// What runtime client 3 sets. Nothing connects to that address.
Object.assign(process.env, {
  AWS_LAMBDA_LOG_FORMAT: "JSON",
  AWS_LAMBDA_RUNTIME_API: "127.0.0.1:1",
  _X_AMZN_TRACE_ID: "Root=1-5759e988-bd862e3fe1be46a994272793;Sampled=1",
});
globalThis[Symbol.for("aws.lambda.runtime.requestId")] = "c6af9ac6-7b61-11e6-9a41-93e812345678";
redirect(1);

const peers = {
  async emitlog() {
    (await import("@emitlog/log-aws-lambda")).default({ level: "info" });
    return (await import("@emitlog/log")).default.get("shop");
  },
  async Powertools() {
    const { Logger } = await import("@aws-lambda-powertools/logger");
    return new Logger({
      serviceName: "shop",
      persistentKeys: { requestId: globalThis[Symbol.for("aws.lambda.runtime.requestId")] },
    });
  },
};

const logger = await peers[process.argv[2]]();
writeSync(
  3,
  String(
    await timeLines(
      (index) => logger.info("order received", { orderId: index, user: "ada" }),
      undefined,
      100_000,
    ),
  ),
);
