import { startUnlessRunning } from "@emitlog/log/internal";
import { BrowserLogWriter } from "../writer.ts";

startUnlessRunning(BrowserLogWriter);
