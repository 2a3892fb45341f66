import { createVariableReader, type VariableReader } from "../../common/environment.ts";
import { pickRouting, type RecordOutput } from "../../common/options.ts";
import { warnOfUnknownNames } from "../../common/unknown-names.ts";
import { ON_OPEN, ONLY_QUEUES, type OutputHooks } from "../../writer/engine/output-hooks.ts";
import { report } from "../../writer/reports.ts";
import { Exporter } from "./exporter.ts";
import { OTLP_OPTIONS, type OtlpOptions, readOtlpSettings } from "./settings.ts";

/**
 * An output that sends records to an OpenTelemetry backend over HTTP. It needs no SDK, and the standard
 * `OTEL_` variables set it up.
 *
 * @example
 * logNode({ outputs: [{}, otlp()] });
 */
export function otlp<GivenProtocol extends string = never>(
  options: OtlpOptions<GivenProtocol> = {},
): RecordOutput {
  const given: OtlpOptions = options as object;
  // A bad option is an error at once. The variables have to wait for the writer's `env`.
  readOtlpSettings(given, () => undefined);
  let exporter: Exporter | undefined;
  let isOpen = false;

  function open(readWriters?: VariableReader, warn: (message: string) => void = report): void {
    warnOfUnknownNames(given, OTLP_OPTIONS, (message) => warn(`otlp: ${message}`));
    const readOwn = createVariableReader(globalThis.process?.env ?? {}, report);
    const readVariable: VariableReader = (names, parse) =>
      (readWriters?.(names, () => true) ? readWriters : readOwn)(names, parse);
    const settings = readOtlpSettings(given, readVariable);
    exporter = settings && new Exporter(settings);
    isOpen = true;
  }

  const output: RecordOutput & OutputHooks = {
    ...pickRouting(options),
    [ONLY_QUEUES]: true,
    [ON_OPEN]: (readVariable, warn) => isOpen || open(readVariable, warn),
    write(record) {
      // An older writer calls no hook.
      if (!isOpen) open();
      exporter?.write(record);
    },
    flush: () => exporter?.batcher.flush(),
    close: () => exporter?.batcher.close(),
  };
  return output;
}
