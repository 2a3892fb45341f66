export { otlp } from "../otlp/otlp.ts";
export type { OtlpOptions } from "../otlp/settings.ts";
