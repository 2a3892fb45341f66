// What the output for OpenTelemetry's SDK shares with `otlp`. It is no part of the public API.

export { toLogData } from "../../outputs/otlp/mapping.ts";
