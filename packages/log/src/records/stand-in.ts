import { HTTP } from "../common/thresholds.ts";
import type { Logger } from "../logger/types.ts";

/** On an event's logger: placeholders of its own, as the `debug` API has them. */
export const FORMATTERS: unique symbol = Symbol.for("emitlog.formatters");

/** On an event's logger: its level's number in the `pino` format, for the levels that only pino has. */
export const PINO_LEVEL: unique symbol = /* @__PURE__ */ Symbol.for("emitlog.pinoLevel");

/** On an event's logger: whether the field `name` is pino's, which then stands in place of the namespace. */
export const PINO_NAME: unique symbol = /* @__PURE__ */ Symbol.for("emitlog.pinoName");

/** On an event's logger: what an adapter's lines call their level. */
export const OWN_LEVEL: unique symbol = /* @__PURE__ */ Symbol.for("emitlog.ownLevel");

export interface OwnLevel {
  name: string;
  /** Whether a reader can tell our level from that name. */
  isKnown: boolean;
}

/** Only a stand-in has these symbols, and looking for them through a logger's prototypes is slow. */
export const readMark = (logger: Logger, mark: symbol): unknown =>
  typeof logger === "function" ? undefined : logger[mark];

export const ownLevelOf = (logger: Logger): OwnLevel | undefined =>
  readMark(logger, OWN_LEVEL) as OwnLevel | undefined;

/** Whether `level` is a number of pino's that writes at `debug`, and that the threshold `http` shows. */
export const isHttpLevel = (level: unknown): boolean =>
  (level as number) >= 25 && (level as number) < 30;

/** The least threshold that shows the logger's calls. */
export const rankOf = (logger: Logger): number =>
  isHttpLevel(readMark(logger, PINO_LEVEL)) ? HTTP : logger.levelIndex;

/** By level index, the number of our level in the `pino` format. */
export const PINO_LEVELS: readonly number[] = [50, 40, 30, 30, 20];

/**
 * An event's logger for a namespace that is no part of the tree, so it may hold any character and
 * is garbage-collected. It passes the filter, and inherits all else from `levelRoot`.
 */
export function createStandIn(levelRoot: Logger, namespace: string | null): Logger {
  return Object.create(levelRoot, {
    _isVisible: { value: true },
    namespace: { value: namespace || null },
    namespaceTokens: { value: namespace ? namespace.split(":") : [] },
  }) as Logger;
}

/** Gives a stand-in for another namespace what an adapter has said about the call's level. */
export function copyLevelMarks(from: Logger, to: Logger): void {
  for (const mark of Object.getOwnPropertySymbols(from))
    if (mark !== PINO_NAME) Reflect.set(to, mark, Reflect.get(from, mark));
}
