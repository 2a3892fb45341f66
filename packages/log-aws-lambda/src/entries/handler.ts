export { withLogging, type WithLoggingOptions } from "../handler.ts";
