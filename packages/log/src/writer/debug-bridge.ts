import { createStandIn, FORMATTERS } from "../entry/stand-in.ts";
import {
  changeDebugList,
  getDebugList,
  getEpoch,
  isListed,
  parseDebugList,
} from "../filter/debug-list.ts";
import { isCapturing } from "../filter/reveal.ts";
import { emitLog } from "../logger/emitter.ts";
import { getMasterWriter } from "../logger/master.ts";
import { getRoot } from "../logger/tree.ts";
import type { Logger } from "../logger/types.ts";
import { toIsoTime } from "../text/timestamp.ts";

/** How the `debug` API reaches the state that it shares with the writer and with its other copies. */
interface DebugBridge {
  getEpoch: typeof getEpoch;
  getList: typeof getDebugList;
  changeList: typeof changeDebugList;
  parseList: typeof parseDebugList;
  isListed: typeof isListed;
  /** Whether something takes events, so that lines need not be printed there. */
  isRouted(): boolean;
  /** The logger of the events under `namespace`. `getFormatters` gives its extra placeholders. */
  createLogger(namespace: string, getFormatters: () => object): Logger;
  emitLog: typeof emitLog;
  toIsoTime: typeof toIsoTime;
}

export const debugBridge: DebugBridge = {
  getEpoch,
  getList: getDebugList,
  changeList: changeDebugList,
  parseList: parseDebugList,
  isListed,
  isRouted: () => !!getMasterWriter() || isCapturing(),
  createLogger: (namespace, get) =>
    Object.defineProperty(createStandIn(getRoot("debug"), namespace), FORMATTERS, { get }),
  emitLog,
  toIsoTime,
};
