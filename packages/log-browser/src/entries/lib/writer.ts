export { BrowserLogWriter as default } from "../../writer.ts";
