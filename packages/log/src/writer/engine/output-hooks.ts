// What our own record outputs may have beyond `RecordOutput`. Writers of any version look for these symbols.
import type { VariableReader } from "../../common/environment.ts";
import type { LogRecord } from "../../common/options.ts";
import type { Chooser } from "./platform.ts";

export const ON_OPEN: unique symbol = /* @__PURE__ */ Symbol.for("emitlog.onOpen");
export const ON_HOLD: unique symbol = /* @__PURE__ */ Symbol.for("emitlog.onHold");
export const CLAIMS_CALL: unique symbol = /* @__PURE__ */ Symbol.for("emitlog.claimsCall");
export const ONLY_QUEUES: unique symbol = /* @__PURE__ */ Symbol.for("emitlog.onlyQueues");
export const CHOOSES: unique symbol = /* @__PURE__ */ Symbol.for("emitlog.chooses");

export interface OutputHooks {
  /** Called when a writer starts, with the reader of its variables. An older writer gives no `warn`. */
  [ON_OPEN]?: (readVariable: VariableReader, warn?: (message: string) => void) => unknown;
  /** Called within the log call, for a record that the output will get later. */
  [ON_HOLD]?: (record: LogRecord) => unknown;
  /** Whether a call that came during its `write` is only that record again. */
  [CLAIMS_CALL]?: (tokens: unknown[]) => boolean;
  /** True if `write` only queues the record. It then cannot log, so the writer skips its guard against loops. */
  [ONLY_QUEUES]?: boolean;
  [CHOOSES]?: Chooser;
}
