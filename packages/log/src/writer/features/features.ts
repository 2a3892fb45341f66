import type { WriterOptions } from "../../common/options.ts";
import { readOption, wholeNumber } from "../../common/parse.ts";
import type { FailureReporter } from "../../formats/format.ts";
import type { Engine } from "../engine/engine.ts";
import type { Runtime } from "../engine/platform.ts";
import defer * as history from "./history.ts";
import defer * as serializers from "./serializers.ts";
import defer * as throttle from "./throttle.ts";
import defer * as transform from "./transform.ts";

/** Attaches the features that `options` turn on, in the order in which they act. A bad option is a `TypeError`. */
export function attachFeatures(
  engine: Engine,
  options: WriterOptions<unknown>,
  { scope }: Runtime,
  fail: FailureReporter,
): void {
  const { settings, outputs } = engine;
  if (options.throttle != null)
    engine.attach(new throttle.Throttle(options.throttle, engine, settings, fail));
  if (options.serializers) engine.attach({ change: serializers.applySerializers });
  if (options.transform != null)
    engine.attach(transform.createTransform(options.transform, outputs, fail));
  const historySize = readOption("history", options.history, wholeNumber(0));
  if (historySize) engine.attach(new history.History(historySize, engine, settings.fields, scope));
}
