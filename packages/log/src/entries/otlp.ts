export { otlp } from "../outputs/otlp/otlp.ts";
export type { OtlpOptions } from "../outputs/otlp/settings.ts";
