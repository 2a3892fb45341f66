import { startUnlessRunning } from "@emitlog/log/internal/writer";
import { LambdaLogWriter } from "../writer.ts";

startUnlessRunning(LambdaLogWriter);
