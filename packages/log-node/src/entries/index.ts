import type { PinoRedact } from "@emitlog/log/types";
import type { NodeLineOutput, NodeWriterOptions } from "../common/options.ts";
import { NodeLogWriter } from "../writer/writer.ts";

export type { NodeLineOutput, NodeLogWriter, NodeWriterOptions };

/**
 * Starts the master writer. Call it once, in the application's entry point.
 *
 * @example
 * import logNode from "@emitlog/log-node";
 * logNode({ redact: ["password"] });
 */
export default function logNode<
  GivenLevel extends string = never,
  GivenFormat extends string = never,
  GivenTime extends string = never,
>(options: NodeWriterOptions<GivenLevel, GivenFormat, GivenTime, PinoRedact> = {}): NodeLogWriter {
  // Without that default, webpack 5.114 inlines this call and deletes a call within its options.
  return new NodeLogWriter(options as object);
}
