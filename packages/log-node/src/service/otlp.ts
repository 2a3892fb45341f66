// A file of its own, so that a service with no backend does not load the exporter.
export { otlp } from "@emitlog/log/otlp";
