import {
  type Choice,
  type Env,
  isWorkers,
  type LineOutputOptions,
  readText,
  type WriterOptions,
} from "@emitlog/log/internal";
import {
  collectorFormats,
  consoleOutput,
  jsonFormat,
  textFormat,
} from "@emitlog/log/internal/console";
import {
  type Format,
  type FormatName,
  type Host,
  LogWriter,
  type OptionNames,
  type Platform,
} from "@emitlog/log/internal/writer";
import type { PinoRedact } from "@emitlog/log/types";

/** An output that writes lines. Without a `destination` it is the console. */
export interface EdgeLineOutput extends LineOutputOptions<Exclude<FormatName, "pretty">> {
  /** Takes each line, in place of the console. */
  destination?: { write(line: string): unknown };
}

/** Options of the edge writer. Each wins over its variable. */
export interface EdgeWriterOptions<
  GivenLevel extends string = string,
  GivenFormat extends string = never,
  GivenTime extends string = never,
  OtherRedact = never,
> extends WriterOptions<EdgeLineOutput, GivenLevel, GivenTime, OtherRedact> {
  /** The variables, such as a Worker's `env`. Default: `process.env`, if there is one. */
  env?: object;
  /** A format's name, or a function of the record. Default: `LOG_FORMAT`, else `json`. */
  format?: Choice<EdgeLineOutput["format"], GivenFormat>;
}

/** Workers Logs keeps 256 kB of each request's logs, with what the runtime adds. */
const WORKERS_MAX_BYTES = 250_000;

function createPlatform(host: Host, env: Env, options: EdgeWriterOptions): Platform {
  const format = jsonFormat(options.keys);
  const json = (): Format => format;
  return {
    optionNames: {
      writer: { env: true } satisfies OptionNames<
        EdgeWriterOptions,
        WriterOptions & LineOutputOptions
      >,
      output: { destination: true } satisfies OptionNames<EdgeLineOutput, LineOutputOptions>,
    },
    runtime: { format: json, maxBytes: isWorkers() ? WORKERS_MAX_BYTES : undefined },
    formats: {
      text: textFormat,
      json,
      ...collectorFormats({ project: readText(env, "GOOGLE_CLOUD_PROJECT") }),
    },
    // Workers Logs indexes the keys of an object, and takes a string for a mere message.
    openOutput: (spec) => consoleOutput(host, host.readFormat(spec.format), spec, isWorkers()),
    start: () => () => {},
  };
}

/** The master writer for Cloudflare Workers and the Next.js edge runtime. */
export class EdgeLogWriter extends LogWriter<EdgeLineOutput> {
  constructor(options?: EdgeWriterOptions<string, never, never, PinoRedact>) {
    const given: EdgeWriterOptions = Object(options);
    const env = (given.env ?? globalThis.process?.env ?? {}) as Env;
    super(env, given as object, (host: Host) => createPlatform(host, env, given));
  }
}
