import type { Fields, Logger } from "../logger/types.ts";
import type { WriterOptions } from "../settings/options.ts";
import { objectOf, readOption, satisfying } from "../settings/parse.ts";
import { stringify } from "../text/escape.ts";
import { toIsoTime } from "../text/timestamp.ts";

type Keys = Required<NonNullable<WriterOptions["keys"]>>;

/** Where a kind of JSON lines differs from the usual. */
export interface JsonDialect {
  keys?: Partial<Keys>;
  /** The keys of the stamps that it may add. */
  stampKeys?: string[];
  /** The members that say how severe a logger's lines are. */
  describeLevel?(logger: Logger): Fields;
}

/** A dialect with the `keys` option applied. */
export interface JsonLayout {
  keys: Keys;
  /** The keys that no field may take. The caller's is among them only where there is one. */
  reserved(hasCaller: boolean): Set<string>;
  /** The start of a line, up to the end of its time. */
  renderTime(time: number): string;
  /** The members for its level and its namespace. */
  describeLogger(logger: Logger): Fields;
  /** What lies between the time and the message, which is the same for all of a logger's lines. */
  renderHead(logger: Logger): string;
}

/** The names of the built-in keys: the `keys` option's, else the dialect's. */
function readKeys(option: unknown, dialect: JsonDialect): Keys {
  const defaults: Keys = {
    time: "time",
    level: "level",
    ns: "ns",
    msg: "msg",
    err: "err",
    caller: "caller",
    ...dialect.keys,
  };
  const given = readOption(
    "keys",
    option,
    objectOf<Partial<Keys>>(
      `a name for any of ${Object.keys(defaults).join(", ")}`,
      (key, name) => Object.hasOwn(defaults, key) && name && typeof name === "string",
    ),
  );
  const keys = { ...defaults, ...given };
  const names = [...Object.values(keys), ...(dialect.stampKeys ?? [])];
  readOption(
    "keys",
    keys,
    satisfying("a different name for each key", () => new Set(names).size === names.length),
  );
  return keys;
}

export function readLayout(keysOption: unknown, dialect: JsonDialect = {}): JsonLayout {
  const keys = readKeys(keysOption, dialect);
  const { caller, ...others } = keys;
  const always = new Set([...Object.values(others), ...(dialect.stampKeys ?? [])]);
  const withCaller = new Set([...always, caller]);
  const timeKey = `{${stringify(keys.time)}:"`;
  const describeLogger = (logger: Logger): Fields => ({
    ...(dialect.describeLevel?.(logger) ?? { [keys.level]: logger.level }),
    ...(logger.namespace && { [keys.ns]: logger.namespace.slice(0, 1024) }),
  });
  return {
    keys,
    reserved: (hasCaller) => (hasCaller ? withCaller : always),
    renderTime: (time) => `${timeKey}${toIsoTime(time)}"`,
    describeLogger,
    renderHead: (logger) =>
      `,${stringify(describeLogger(logger)).slice(1, -1)},${stringify(keys.msg)}:`,
  };
}
