// What the standard variables say about a service.
import { decodePercents, type Env, readText } from "@emitlog/log/internal";

/** Those of Datadog, Cloud Run, Lambda, and the package manager that has run the script. */
const HOST_NAMES = ["DD_SERVICE", "K_SERVICE", "AWS_LAMBDA_FUNCTION_NAME", "npm_package_name"];

export function readServiceName(env: Env): string | undefined {
  const attributes = readText(env, "OTEL_RESOURCE_ATTRIBUTES");
  const attribute = /(?:^|,)\s*service\.name\s*=([^,]*)/.exec(attributes)?.[1] ?? "";
  return [
    readText(env, "OTEL_SERVICE_NAME"),
    decodePercents(attribute.trim()),
    ...HOST_NAMES.map((name) => readText(env, name)),
  ].find(Boolean);
}

/** A team that sends only traces to its endpoint says so with `OTEL_LOGS_EXPORTER`. */
export const hasBackend = (env: Env): boolean =>
  ["LOGS_", ""].some((part) => readText(env, `OTEL_EXPORTER_OTLP_${part}ENDPOINT`)) &&
  /^$|\botlp\b/i.test(readText(env, "OTEL_LOGS_EXPORTER"));

/** `node --test` sets only the second. */
export const isUnderTest = (env: Env): boolean =>
  readText(env, "NODE_ENV") === "test" || !!readText(env, "NODE_TEST_CONTEXT");
