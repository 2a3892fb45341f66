import type { PinoRedact } from "@emitlog/log/types";
import type { ServiceOptions } from "../service/defaults.ts";
import { startService } from "../service/service.ts";
import type { NodeLogWriter } from "../writer/writer.ts";

export type { NodeLogWriter, ServiceOptions };

/**
 * Starts the master writer with the defaults that a service needs: JSON on stdout, or pretty lines on a terminal,
 * masked secrets, the console and crashes as records, and the history of a failed request.
 *
 * @example
 * import logService from "@emitlog/log-node/service";
 * export const writer = logService({ name: "shop" });
 */
export default function logService<
  GivenLevel extends string = never,
  GivenFormat extends string = never,
  GivenTime extends string = never,
>(options: ServiceOptions<GivenLevel, GivenFormat, GivenTime, PinoRedact> = {}): NodeLogWriter {
  // Without that default, webpack 5.114 inlines this call and deletes a call within its options.
  return startService(options as object);
}
