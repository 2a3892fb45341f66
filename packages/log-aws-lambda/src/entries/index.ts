import type { NodeLineOutput } from "@emitlog/log-node/internal";
import type { PinoRedact } from "@emitlog/log/types";
import { LambdaLogWriter, type LambdaWriterOptions } from "../writer.ts";

export type { LambdaLogWriter, LambdaWriterOptions, NodeLineOutput };

/**
 * Starts the master writer. Call it once, at the top of the handler's file.
 *
 * @example
 * import logLambda from "@emitlog/log-aws-lambda";
 * logLambda({ history: 100 });
 */
export default function logLambda<
  GivenLevel extends string = never,
  GivenFormat extends string = never,
>(options: LambdaWriterOptions<GivenLevel, GivenFormat, PinoRedact> = {}): LambdaLogWriter {
  // Without that default, webpack 5.114 inlines this call and deletes a call within its options.
  return new LambdaLogWriter(options as object);
}
