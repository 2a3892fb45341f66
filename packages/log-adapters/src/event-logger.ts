// An adapter's call may say more than our level does, such as pino's number for it. Its event then gets a stand-
// in for our logger, which carries those facts.
import type { Logger } from "@emitlog/log";
import {
  OWN_LEVEL,
  type OwnLevel,
  HTTP,
  isHttpLevel,
  PINO_LEVEL,
  PINO_NAME,
} from "@emitlog/log/internal";
import { LEVEL_INDEXES } from "@emitlog/log/internal/adapters";

/** The call passes the writer's filter. `disable()` still wins. */
export const PASSES_FILTER = 1;
/** The field `name` is pino's. */
export const HAS_PINO_NAME = 2;
/** The line shows the adapter's name for the level, in place of ours. */
export const SAYS_LEVEL_NAME = 4;
/** The call is hidden, except from the transports whose own level asks for it. */
export const FOR_TRANSPORTS = 8;

/** The key under which a stand-in keeps its flags and its level's name. */
const CALL: unique symbol = Symbol.for("emitlog.adapterCall");

interface Call {
  flags: number;
  levelName: string | undefined;
}

export const callOf = (logger: Logger & { [CALL]?: Call }): Call | undefined => logger[CALL];

function describeLevel(name: string, logger: Logger, value: number): OwnLevel {
  const rank = isHttpLevel(value) ? Math.floor(HTTP) : logger.levelIndex;
  return { name, isKnown: LEVEL_INDEXES.get(name) === rank };
}

const isOurs = (value: number): boolean => value >= 20 && value <= 50 && value % 10 === 0;

function createStandIn(logger: Logger, value: number, { flags, levelName }: Call): Logger {
  const properties: PropertyDescriptorMap = { [CALL]: { value: { flags, levelName } } };
  if (!isOurs(value)) properties[PINO_LEVEL] = { value };
  if (flags & PASSES_FILTER) properties._isVisible = { value: true };
  if (flags & HAS_PINO_NAME) properties[PINO_NAME] = { value: true };
  if (flags & SAYS_LEVEL_NAME)
    properties[OWN_LEVEL] = { value: describeLevel(levelName!, logger, value) };
  if (flags & FOR_TRANSPORTS) properties.isEnabled = { value: false };
  return Object.create(logger, properties) as Logger;
}

/** The stand-ins, by logger, level name, and number with flags. They are reused because formats cache by logger. */
const standIns = new WeakMap<Logger, Map<string | undefined, Map<number, Logger>>>();

/** The logger for a call's event. `value` is the level's number in the `pino` format. */
export function eventLogger(
  logger: Logger,
  value: number,
  flags: number,
  levelName?: string,
): Logger {
  if (!flags && levelName === undefined && isOurs(value)) return logger;
  let byName = standIns.get(logger);
  if (!byName) standIns.set(logger, (byName = new Map()));
  let made = byName.get(levelName);
  if (!made) byName.set(levelName, (made = new Map()));
  const key = 1024 * value + flags;
  if (!made.has(key)) made.set(key, createStandIn(logger, value, { flags, levelName }));
  return made.get(key)!;
}

/** Whether the program has turned `logger` off, which wins over any level. */
export const isDisabled = (logger: Logger): boolean =>
  !eventLogger(logger, 20, PASSES_FILTER).isEnabled;
