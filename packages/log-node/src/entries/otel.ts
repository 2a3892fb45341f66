export { otel, type OtelOptions, traceFields } from "../otel.ts";
