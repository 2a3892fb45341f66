import { BrowserLogWriter } from "../writer.ts";

new BrowserLogWriter();
