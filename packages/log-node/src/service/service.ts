import { sessionOf } from "@emitlog/log/internal";
import type { OutputItem } from "@emitlog/log/types";
import { NODE_OPTIONS } from "../common/option-table.ts";
import type { NodeLineOutput, NodeWriterOptions } from "../common/options.ts";
import { KNOWN_OPTIONS, NodeLogWriter } from "../writer/writer.ts";
import { type OutputDefaults, type ServiceOptions, withDefaults } from "./defaults.ts";
import { flushOnSignals } from "./signals.ts";

/** The Node.js writer, which also listens for signals until it is closed. */
class ServiceWriter extends NodeLogWriter {
  readonly #stopWatching = flushOnSignals(() => this.flush());
  readonly #withDefaults: OutputDefaults;

  constructor(options: NodeWriterOptions, outputDefaults: OutputDefaults) {
    super(options);
    this.#withDefaults = outputDefaults;
  }

  override addOutput(output: OutputItem<NodeLineOutput>): () => Promise<void> {
    return super.addOutput(this.#withDefaults(output));
  }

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
  const writer = new ServiceWriter(...withDefaults(options ?? {}, (text) => warnings.push(text)));
  for (const text of warnings) sessionOf(writer)!.warnOnce(text);
  return writer;
}
