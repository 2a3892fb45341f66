import { startUnlessRunning } from "@emitlog/log/internal";
import { LambdaLogWriter } from "../writer.ts";

startUnlessRunning(LambdaLogWriter);
