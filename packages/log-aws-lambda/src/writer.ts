import {
  NODE_OPTIONS,
  type NodeLineOutput,
  type NodeWriterOptions,
} from "@emitlog/log-node/internal";
import { readText } from "@emitlog/log/internal";
import { type Host, LogWriter } from "@emitlog/log/internal/writer";
import type { PinoRedact } from "@emitlog/log/types";
import { LambdaPlatform } from "./platform.ts";

/** Options of the Lambda writer. In `outputs`, an item with no `destination` is Lambda's own log. */
export type LambdaWriterOptions<
  GivenLevel extends string = string,
  GivenFormat extends string = never,
  OtherRedact = never,
> = Omit<
  NodeWriterOptions<GivenLevel, GivenFormat, never, OtherRedact>,
  "destination" | "buffer" | "overflow" | "rotate" | "time"
>;

/** Lambda's own log is no file and no pipe of ours. */
const LAMBDA_OPTIONS = Object.fromEntries(
  Object.entries(NODE_OPTIONS.writer).filter(
    ([name]) => !/^(destination|overflow|rotate)$/.test(name),
  ),
);

/** The master writer for AWS Lambda. */
export class LambdaLogWriter extends LogWriter<NodeLineOutput> {
  constructor(options?: LambdaWriterOptions<string, never, PinoRedact>) {
    const given: NodeWriterOptions = Object(options);
    const env = given.env ?? process.env;
    const isJson = readText(env, "AWS_LAMBDA_LOG_FORMAT").toUpperCase() === "JSON";
    const format = given.format ?? (isJson ? "json" : undefined);
    const optionNames =
      new.target === LambdaLogWriter ? { ...NODE_OPTIONS, writer: LAMBDA_OPTIONS } : undefined;
    // Lambda puts the time on each line.
    super(env, { ...given, format, time: false } as object, (host: Host) =>
      Object.assign(new LambdaPlatform(host, env, given), { optionNames }),
    );
  }
}
