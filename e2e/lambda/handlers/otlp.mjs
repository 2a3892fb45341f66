import logLambda from "@emitlog/log-aws-lambda";
import { withLogging } from "@emitlog/log-aws-lambda/handler";
import { otlp } from "@emitlog/log/otlp";
import work from "./library.cjs";

logLambda({ outputs: [otlp()] });

export const handler = withLogging(work);
