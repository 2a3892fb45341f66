import { startUnlessRunning } from "@emitlog/log/internal";
import { NodeLogWriter } from "../writer.ts";

startUnlessRunning(NodeLogWriter);
