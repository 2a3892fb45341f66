import { sessionOf } from "@emitlog/log/internal";
import { NodeLogWriter } from "../writer/writer.ts";
import { type ServiceOptions, withDefaults } from "./defaults.ts";
import { flushOnSignals } from "./signals.ts";

export function startService(options?: ServiceOptions): NodeLogWriter {
  if (options != null && typeof options !== "object")
    throw new TypeError('logService takes options, such as { name: "shop" }');
  const warnings: string[] = [];
  const writer = new NodeLogWriter(withDefaults(options ?? {}, (text) => warnings.push(text)));
  for (const text of warnings) sessionOf(writer)!.warnOnce(text);

  const stopWatching = flushOnSignals(() => writer.flush());
  const { close } = writer;
  // A subclass would lose the writer's check for unknown options.
  writer.close = () => {
    stopWatching();
    return close.call(writer);
  };
  return writer;
}
