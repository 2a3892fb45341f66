import { makeBlocking } from "@emitlog/log-node/internal";
import { consoleOutput } from "@emitlog/log/internal/console";
import type { Format } from "@emitlog/log/internal/formats";
import type { Host, Output } from "@emitlog/log/internal/writer";

/** Lambda's own log, for lines that a person reads. The runtime's console adds the time, the request's id and the level. */
export function openTextOutput(host: Host, format: Format): Output {
  // Without a descriptor of the platform's, that console writes to these, and a freeze strands what they queue.
  makeBlocking("stdout");
  makeBlocking("stderr");
  return { ...consoleOutput(host, format), hasStored: () => true };
}
