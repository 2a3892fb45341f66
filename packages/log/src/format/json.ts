import type { Fields, Logger } from "../logger/types.ts";
import type { Entry } from "../record/entry.ts";
import { structure } from "../record/structure.ts";
import type { WriterOptions } from "../settings/options.ts";
import { objectOf, readOption, satisfying } from "../settings/parse.ts";
import { byteLength, quote } from "./escape.ts";
import { serializeFields } from "./fields.ts";
import { keyFor } from "./keys.ts";
import { recordMessage } from "./record.ts";
import { Serializer } from "./serializer.ts";
import { toIsoTime } from "./timestamp.ts";

type Keys = Required<NonNullable<WriterOptions["keys"]>>;

/** Where a platform's JSON lines differ from the usual. */
export interface JsonDialect {
  keys?: Partial<Keys>;
  /** The keys of the stamps that it may add. */
  stampKeys?: string[];
  /** The members that say how severe a logger's lines are. */
  describeLevel?(logger: Logger): Fields;
}

/** What lies between the time and the message, which is the same for all of a logger's lines. */
interface Head {
  text: string;
  /** In bytes, with the other built-in keys. */
  size: number;
  isAscii: boolean;
  /** The whole start of a line at `time`, as one flat string for all lines of that millisecond. */
  start: string;
  time: number;
}

const ISO_TIME_SIZE = 24;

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

/** Makes the function that writes an entry as one line of JSON, once for all outputs. */
export function createJsonFormat(
  keysOption: unknown,
  dialect: JsonDialect = {},
): (entry: Entry) => string {
  const keys = readKeys(keysOption, dialect);
  const reserved = new Set([
    keys.time,
    keys.level,
    keys.ns,
    keys.msg,
    keys.err,
    ...(dialect.stampKeys ?? []),
  ]);
  const reservedWithCaller = new Set([...reserved, keys.caller]);
  const errorKey = `,${quote(keys.err)}:`;
  const timeKey = `{${quote(keys.time)}:"`;

  const heads = new WeakMap<Logger, Head>();
  function createHead(logger: Logger): Head {
    const members = dialect.describeLevel?.(logger) ?? { [keys.level]: logger.level };
    const namespace = logger.namespace
      ? `,${quote(keys.ns)}:${quote(logger.namespace.slice(0, 1024))}`
      : "";
    const text = [
      '",',
      JSON.stringify(members).slice(1, -1),
      namespace,
      ",",
      quote(keys.msg),
      ":",
    ].join("");
    const all = timeKey + text + errorKey + keys.caller;
    const head = {
      text,
      size: byteLength(all) + ISO_TIME_SIZE,
      isAscii: byteLength(all) === all.length,
      start: "",
      time: NaN,
    };
    heads.set(logger, head);
    return head;
  }

  return (entry) => {
    if (entry.json !== undefined) return entry.json;
    const { stamps } = entry;
    const head = heads.get(entry.logger) ?? createHead(entry.logger);
    const parts = structure(entry);
    const serializer = new Serializer(entry.settings);
    serializer.left -= head.size;

    let stamped = "";
    for (const key in stamps) {
      if (stamps[key] === undefined) continue;
      const name = keyFor(key === "caller" ? keys.caller : key).later;
      serializer.left -= name.length;
      stamped += name + serializer.message(stamps[key] as string);
    }
    const message = serializer.message(recordMessage(entry, parts));
    // The error comes last in the line, but has first call on the room.
    const error = parts.error ? errorKey + serializer.error(parts.error) : "";
    const fields = parts.sources.length
      ? serializeFields(
          serializer,
          parts.sources,
          parts.isErrorField,
          stamps?.caller ? reservedWithCaller : reserved,
        )
      : "";
    entry.isAscii = head.isAscii && serializer.isAscii;
    if (head.time !== entry.time)
      head.start = [timeKey, toIsoTime((head.time = entry.time)), head.text].join("");
    return (entry.json = head.start + message + stamped + fields + error + "}");
  };
}
