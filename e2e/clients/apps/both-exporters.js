// The same records through `otlp()` and through OpenTelemetry's own exporter.
import log from "@emitlog/log";
import logNode from "@emitlog/log-node";
import { otel } from "@emitlog/log-node/otel";
import { otlp } from "@emitlog/log/otlp";
import { OTLPLogExporter as JsonExporter } from "@opentelemetry/exporter-logs-otlp-http";
import { OTLPLogExporter as ProtobufExporter } from "@opentelemetry/exporter-logs-otlp-proto";
import { resourceFromAttributes } from "@opentelemetry/resources";
import { BatchLogRecordProcessor, LoggerProvider } from "@opentelemetry/sdk-logs";

const [url, protocol] = process.argv.slice(2);
const resource = { "service.name": "shop", replicas: 3 };
const Exporter = protocol === "http/json" ? JsonExporter : ProtobufExporter;
const provider = new LoggerProvider({
  resource: resourceFromAttributes(resource),
  processors: [new BatchLogRecordProcessor({ exporter: new Exporter({ url: `${url}/sdk` }) })],
});
const writer = logNode({
  level: "debug",
  caller: true,
  redact: ["pin"],
  outputs: [otel({ provider }), otlp({ url: `${url}/ours`, protocol, resource })],
});

for (const level of ["debug", "info", "notice", "warning"]) log[level]("at %s", level);
const pay = log.get("shop:pay");
pay("numbers", { zero: 0, small: 300, negative: -7, large: 2 ** 53 - 1, fraction: 0.25 });
pay("é 😀", { empty: "", long: "ab€".repeat(9000), yes: true, no: false, none: null });
pay("nested", { user: { pin: 1, tags: ["a", 1, [2], { b: null }], none: {}, list: [] } });
pay.error("failed", Object.assign(new TypeError("bad", { cause: new Error("why") }), { code: 7 }));
pay.error("as a field", { error: new RangeError("far") });
pay("in a span", { trace_id: "ab".repeat(16), span_id: "cd".repeat(8), trace_flags: "01" });
pay("no span", { trace_id: "not an id" });
await writer.close();
