import { startUnlessRunning } from "@emitlog/log/internal/writer";
import { EdgeLogWriter } from "../writer.ts";

startUnlessRunning(EdgeLogWriter);
