import type { PinoRedact } from "@emitlog/log/types";
import { type EdgeLineOutput, EdgeLogWriter, type EdgeWriterOptions } from "../writer.ts";

export type { EdgeLineOutput, EdgeLogWriter, EdgeWriterOptions };

/**
 * Starts the master writer. Call it once, with the variables.
 *
 * @example
 * import logEdge from "@emitlog/log-edge";
 * import { env } from "cloudflare:workers";
 * logEdge({ env });
 */
export default function logEdge<
  GivenLevel extends string = never,
  GivenFormat extends string = never,
  GivenTime extends string = never,
>(options: EdgeWriterOptions<GivenLevel, GivenFormat, GivenTime, PinoRedact> = {}): EdgeLogWriter {
  // Without that default, webpack 5.114 inlines this call and deletes a call within its options.
  return new EdgeLogWriter(options as object);
}
