import { isObject, LogWriter } from "@emitlog/log/internal";
import type { NodeWriterOptions } from "@emitlog/log-node/internal";
import { LambdaPlatform } from "./platform.ts";

/** Options of the Lambda writer. In `outputs`, an item with no `destination` is Lambda's own log. */
export type LambdaWriterOptions = Omit<NodeWriterOptions, "destination" | "buffer" | "time">;

/** The master writer for AWS Lambda. */
export class LambdaLogWriter extends LogWriter {
  constructor(options?: LambdaWriterOptions) {
    if (!isObject(options)) options = {};
    const env = options.env ?? process.env;
    // Lambda puts the time on each line.
    super(env, { ...options, time: false } as object, new LambdaPlatform(env, options));
  }
}
