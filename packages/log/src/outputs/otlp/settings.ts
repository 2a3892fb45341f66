import type { VariableReader } from "../../common/environment.ts";
import { decodePercents } from "../../common/escape.ts";
import { isPrimitive } from "../../common/kinds.ts";
import { type Choice, type OutputRouting, ROUTING_OPTIONS } from "../../common/options.ts";
import {
  objectOf,
  oneOf,
  type Parser,
  readOption,
  satisfying,
  wholeNumber,
} from "../../common/parse.ts";
import type { OptionNames } from "../../common/unknown-names.ts";
import { PATIENCE_MS } from "../../delivery/patience.ts";
import type { Fields } from "../../logger/types.ts";
import type { BatchLimits } from "../batch/batcher.ts";
import type { AttributeLimits } from "./attributes.ts";
import { jsonEncoding } from "./json.ts";
import type { Encoding } from "./mapping.ts";
import { protobufEncoding } from "./protobuf.ts";
import { findNodeLoader } from "./route.ts";
import type { Certificates } from "./transport.ts";

/** Options of `otlp`. Each wins over its `OTEL_` variable. */
export interface OtlpOptions<GivenProtocol extends string = never> extends OutputRouting {
  /** The whole URL to post to, such as `"https://otlp.example/v1/logs"`. Default: port 4318 of `localhost`. */
  url?: string | URL;
  /** Sent with each request, beside those of the variable. */
  headers?: Record<string, string>;
  /** The encoding. Default: `http/protobuf`. */
  protocol?: Choice<"http/protobuf" | "http/json", GivenProtocol>;
  /** Whether requests are gzipped. Default: `none`. */
  compression?: "gzip" | "none";
  /** The most milliseconds that a request, a flush, a close or an exit takes. 0 means no limit. Default: 10,000. */
  timeout?: number;
  /** The resource's `service.name`. Default: the variables', else the writer's field `service`. */
  serviceName?: string;
  /** More attributes of the resource, beside those of the variable. */
  resource?: Record<string, string | number | boolean>;
  /** The longest that a record waits, in milliseconds. Default: 1000. */
  interval?: number;
  /** The most records in one request. Default: 512. */
  maxRecords?: number;
  /** The most records that wait. Past it the least severe are dropped, and counted. Default: as many as fit in about 32 MB. */
  maxQueued?: number;
}

export const OTLP_OPTIONS: OptionNames<OtlpOptions> = {
  url: true,
  headers: true,
  protocol: true,
  compression: true,
  timeout: true,
  serviceName: true,
  resource: true,
  interval: true,
  maxRecords: true,
  maxQueued: true,
  ...ROUTING_OPTIONS,
};

/** The checked settings. */
export interface OtlpSettings extends Omit<BatchLimits, "maxBytes"> {
  timeout: number;
  url: URL;
  headers: Record<string, string>;
  encoding: Encoding;
  isGzipped: boolean;
  resource: Fields;
  attributeLimits: AttributeLimits;
  certificates: Certificates | undefined;
}

export function toHttpUrl(text: string, base?: string): URL | undefined {
  try {
    const url = new URL(text, base);
    if (/^https?:$/.test(url.protocol)) return url;
  } catch {
    // The error would repeat the URL.
  }
}

const parseUrl: Parser<URL> = (input, complain) =>
  toHttpUrl(String(input)) ?? void complain("a URL that starts with http:// or https://");

const parseProtocol: Parser<Encoding> = (input, complain) =>
  oneOf({ "http/protobuf": protobufEncoding, "http/json": jsonEncoding })(input, (expected) =>
    complain(
      /grpc/i.test(String(input))
        ? `${expected}. gRPC is not supported: use the backend's HTTP port, which is usually 4318`
        : expected,
    ),
  );

/** A list such as `a=1,b=two%20words`. */
const parsePairs: Parser<Record<string, string>> = (input, complain) => {
  const items = String(input)
    .split(",")
    .filter((item) => item.trim());
  if (!items.every((item) => item.indexOf("=") > 0)) return void complain("a list such as a=1,b=2");
  return Object.fromEntries(
    items.map((item) => {
      const at = item.indexOf("=");
      return [item.slice(0, at), item.slice(at + 1)].map((part) => decodePercents(part.trim()));
    }),
  ) as Record<string, string>;
};

const parseHeaders: Parser<Record<string, string>> = (input, complain) => {
  const pairs = typeof input === "string" ? parsePairs(input, complain) : input;
  const isHeader = (name: string, value: unknown): boolean =>
    /^[\w!#$%&'*+.^`|~-]+$/.test(name) && typeof value === "string" && /^[\t -~]*$/.test(value);
  const headers =
    pairs && objectOf<object>("names and values that HTTP allows", isHeader)(pairs, complain);
  if (headers)
    return Object.fromEntries(
      Object.entries(headers).map(([name, value]) => [name.toLowerCase(), value]),
    );
};

/** The same as `parse`, but a complaint shows nothing of the input, which may hold credentials. */
const secretly =
  <Value>(parse: Parser<Value>): Parser<Value> =>
  (input, complain) =>
    parse(input, (expected) => complain(expected, true));

/** Unset if a variable names an endpoint that is no URL. */
function readUrl(option: unknown, readVariable: VariableReader): URL | undefined {
  const given = readOption("url", option, secretly(parseUrl));
  if (given) return given;
  let isBroken = false;
  const parse: Parser<URL> = (input, complain) =>
    parseUrl(
      input,
      (expected) => ((isBroken = true), complain(`${expected}, so nothing is sent`, true)),
    );
  const whole = readVariable(["OTEL_EXPORTER_OTLP_LOGS_ENDPOINT"], parse);
  if (whole || isBroken) return whole;
  const base =
    readVariable(["OTEL_EXPORTER_OTLP_ENDPOINT"], parse) ?? new URL("http://localhost:4318");
  base.pathname = `${base.pathname.replace(/\/$/, "")}/v1/logs`;
  return isBroken ? undefined : base;
}

const exporterNames = (name: string): string[] => [
  `OTEL_EXPORTER_OTLP_LOGS_${name}`,
  `OTEL_EXPORTER_OTLP_${name}`,
];

const parseText = satisfying<string>("a string", (input) => typeof input === "string");

function readResource(options: OtlpOptions, readVariable: VariableReader): Fields {
  const named = (name: string | undefined): Fields => (name ? { "service.name": name } : {});
  const parseAttributes = objectOf<Fields>("strings, numbers and booleans", (_, value) =>
    isPrimitive(value),
  );
  return {
    ...readVariable(["OTEL_RESOURCE_ATTRIBUTES"], parsePairs),
    ...named(readVariable(["OTEL_SERVICE_NAME"], parseText)),
    ...readOption("resource", options.resource, parseAttributes),
    ...named(readOption("serviceName", options.serviceName, parseText)),
  };
}

/** The text of the file that a variable names. */
const parseCertificate: Parser<string> = (path, complain) => {
  const load = findNodeLoader();
  if (!load)
    return void complain(
      "to be unset, since only Node.js can use certificates of its own. It is ignored",
    );
  try {
    return load("node:fs").readFileSync(path as string, "utf8");
  } catch (error) {
    complain(`a file that can be read, but got ${(error as NodeJS.ErrnoException).code}`);
  }
};

function readCertificates(readVariable: VariableReader): Certificates | undefined {
  const [ca, cert, key] = ["CERTIFICATE", "CLIENT_CERTIFICATE", "CLIENT_KEY"].map((name) =>
    readVariable(exporterNames(name), secretly(parseCertificate)),
  );
  return ca || cert || key
    ? { ...(ca && { ca }), ...(cert && { cert }), ...(key && { key }) }
    : undefined;
}

/** What the options and the variables say, or `undefined` if nothing is to be sent. A bad option is a `TypeError`. */
export function readOtlpSettings(
  options: OtlpOptions,
  readVariable: VariableReader,
): OtlpSettings | undefined {
  const read = <Value>(
    name: keyof OtlpOptions,
    variables: string[],
    parse: Parser<Value>,
  ): Value | undefined => readOption(name, options[name], parse) ?? readVariable(variables, parse);
  const url = readUrl(options.url, readVariable);
  const readLimit = (name: string): number =>
    readVariable(
      [`OTEL_LOGRECORD_ATTRIBUTE_${name}_LIMIT`, `OTEL_ATTRIBUTE_${name}_LIMIT`],
      wholeNumber(0),
    ) ?? Infinity;
  const settings = {
    headers: {
      ...readVariable(exporterNames("HEADERS"), secretly(parseHeaders)),
      ...readOption("headers", options.headers, secretly(parseHeaders)),
    },
    encoding: read("protocol", exporterNames("PROTOCOL"), parseProtocol) ?? protobufEncoding,
    isGzipped: !!read(
      "compression",
      exporterNames("COMPRESSION"),
      oneOf({ gzip: true, none: false }),
    ),
    timeout: (read("timeout", exporterNames("TIMEOUT"), wholeNumber(0)) ?? PATIENCE_MS) || Infinity,
    resource: readResource(options, readVariable),
    interval: read("interval", ["OTEL_BLRP_SCHEDULE_DELAY"], wholeNumber(0)) ?? 1000,
    maxRecords: read("maxRecords", ["OTEL_BLRP_MAX_EXPORT_BATCH_SIZE"], wholeNumber(1)) ?? 512,
    maxQueued: read("maxQueued", ["OTEL_BLRP_MAX_QUEUE_SIZE"], wholeNumber(1)),
    attributeLimits: { maxCount: readLimit("COUNT"), maxLength: readLimit("VALUE_LENGTH") },
    certificates: readCertificates(readVariable),
  };
  const isOff = readVariable(["OTEL_SDK_DISABLED"], oneOf({ true: true, false: false }));
  return url && !isOff ? { ...settings, url } : undefined;
}
