import { register } from "@emitlog/log-node/internal";
import { LambdaLogWriter } from "../writer.ts";

register((options) => new LambdaLogWriter(options));
