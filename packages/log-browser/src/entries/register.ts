import { startUnlessRunning } from "@emitlog/log/internal/writer";
import { BrowserLogWriter } from "../writer.ts";

startUnlessRunning(BrowserLogWriter);
