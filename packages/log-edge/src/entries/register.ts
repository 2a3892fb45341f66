import { startUnlessRunning } from "@emitlog/log/internal";
import { EdgeLogWriter } from "../writer.ts";

startUnlessRunning(EdgeLogWriter);
