import { sessionOf } from "@emitlog/log/internal";
import { NODE_OPTIONS } from "../common/options.ts";
import { KNOWN_OPTIONS, NodeLogWriter } from "../writer/writer.ts";
import { type ServiceOptions, withDefaults } from "./defaults.ts";
import { flushOnSignals } from "./signals.ts";

/** The Node.js writer, which also listens for signals until it is closed. */
class ServiceWriter extends NodeLogWriter {
  readonly #stopWatching = flushOnSignals(() => this.flush());

  override close(): Promise<void> {
    this.#stopWatching();
    return super.close();
  }
}

KNOWN_OPTIONS.set(ServiceWriter, {
  ...NODE_OPTIONS,
  writer: { ...NODE_OPTIONS.writer, name: true },
});

export function startService(options?: ServiceOptions): NodeLogWriter {
  if (options != null && typeof options !== "object")
    throw new TypeError('logService takes options, such as { name: "shop" }');
  const warnings: string[] = [];
  const writer = new ServiceWriter(withDefaults(options ?? {}, (text) => warnings.push(text)));
  for (const text of warnings) sessionOf(writer)!.warnOnce(text);
  return writer;
}
