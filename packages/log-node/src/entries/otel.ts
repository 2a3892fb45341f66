export { otel, type OtelOptions, traceFields } from "../helpers/otel.ts";
