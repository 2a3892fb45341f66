import logLambda from "@emitlog/log-aws-lambda";
import { withLogging } from "@emitlog/log-aws-lambda/handler";

logLambda({ collect: true, redact: ["password"], throttle: { limit: 1, interval: 1e6 } });

export const handler = withLogging(async ({ crashes, fails }) => {
  console.log("said", { password: "hunter2" });
  console.log("said");
  process.emitWarning("careful");
  if (fails) throw new Error("broken at amqp://u:hunter2@mq");
  if (crashes) setImmediate(() => Promise.reject(new Error("broken at amqp://u:hunter2@mq")));
  await new Promise((resolve) => setTimeout(resolve, crashes ? 30_000 : 10));
});
