import type { NodeWriterOptions } from "../options.ts";
import { NodeLogWriter } from "../writer.ts";

export type { NodeWriterOptions };

/**
 * Starts the master writer. Call it once, in the application's entry point.
 *
 * @example
 * import logNode from "@emitlog/log-node";
 * logNode({ redact: ["password"] });
 */
export default function logNode(options?: NodeWriterOptions): NodeLogWriter {
  return new NodeLogWriter(options);
}
