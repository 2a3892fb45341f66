import { startUnlessRunning } from "@emitlog/log/internal/writer";
import { NodeLogWriter } from "../writer.ts";

startUnlessRunning(NodeLogWriter);
