import { stringify } from "../common/escape.ts";
import type { WriterOptions } from "../common/options.ts";
import { objectOf, readOption, satisfying } from "../common/parse.ts";
import { toIsoTime } from "../common/time.ts";
import { hasOwn } from "../logger/built-ins.ts";
import type { Fields, Logger } from "../logger/types.ts";
import type { Entry } from "../records/entry.ts";
import { forTwoPasses, hasOwnMasks, type Rules } from "../records/masking/rules.ts";
import type { Naming } from "../records/members.ts";
import { ownLevelOf } from "../records/stand-in.ts";
import { maskAdded, pickStamps } from "../records/views/pick.ts";

type Keys = Required<NonNullable<WriterOptions["keys"]>>;

/** What a line has under its format's own keys. All of it is made from masked values. */
export interface Placement {
  /** The members to write. This object never changes once it is placed, so a format may keep its bytes. */
  members: Fields | undefined;
  /** The error's data, in place of the usual. */
  error?: Fields;
  /** The keys of the fields that have moved into `members`. */
  taken?: readonly string[];
  hasCaller: boolean;
  /** Whether `members` has what `describeSource` would write. */
  hasSource?: boolean;
  /** The rules for `members` and `error`, which are masked already, if those are not the line's. */
  rules?: Rules;
}

/** Where a kind of structured lines differs from our JSON. */
export interface Dialect extends Pick<Naming, "writerKeys"> {
  keys?: Partial<Keys>;
  /** The other keys that it writes, or that its reader gives a meaning. */
  reserved?: string[];
  /** The longest line that its reader takes. */
  maxBytes?: number;
  describeTime?(time: number): unknown;
  /** The members that say how severe a logger's lines are. */
  describeLevel?(logger: Logger): Fields;
  /** Whether its reader takes any name for a level. Default: only where there is no `describeLevel`. */
  takesAnyLevel?: boolean;
  /** Whether `relocate` writes a field in place of this logger's namespace. */
  isNamedByField?(logger: Logger): boolean;
  /** The members that say which process wrote a line. */
  describeProcess?(): Fields;
  /** The members that follow the message, in place of the namespace before it. */
  describeSource?(namespace: string | undefined): Fields;
  /** Moves the caller, and perhaps fields and the error, to where its reader looks. */
  relocate?(entry: Entry): Placement | undefined;
}

/** A dialect for one writer, with the `keys` option applied. */
export interface Layout {
  keys: Keys;
  place(entry: Entry): Placement | undefined;
  /** The keys for a caller and for an adapter's own level are reserved only on a line that has one. */
  naming(hasCaller: boolean, hasOwnLevel?: boolean): Naming;
  /** The writer's rules, within the reader's limit. */
  rules(settings: Rules): Rules;
  /** A line's first member. */
  describeTime(time: number): Fields;
  /** What stands before the message and after it, which is the same for all of a logger's lines. */
  describeLogger(entry: Entry): [Fields, Fields];
}

/** The names of the built-in keys: the `keys` option's, else the dialect's. */
function readKeys(option: unknown, dialect: Dialect): Keys {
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
      (key, name) => hasOwn(defaults, key) && name && typeof name === "string",
    ),
  );
  const keys = { ...defaults, ...given };
  const names = [...Object.values(keys), ...(dialect.reserved ?? [])];
  readOption(
    "keys",
    keys,
    satisfying("a different name for each key", () => new Set(names).size === names.length),
  );
  return keys;
}

function placeStamps(entry: Entry, callerKey: string): Placement | undefined {
  const members = pickStamps(entry);
  if (!members) return undefined;
  const { caller } = members;
  if (callerKey !== "caller")
    Object.assign(members, { caller: undefined }, { [callerKey]: caller });
  return { members, hasCaller: caller !== undefined };
}

export function readLayout(keysOption: unknown, dialect: Dialect = {}): Layout {
  const { writerKeys, maxBytes = Infinity, describeTime = toIsoTime, describeSource } = dialect;
  const keys = readKeys(keysOption, dialect);
  const { caller, ...others } = keys;
  const always = [...Object.values(others), ...(dialect.reserved ?? [])];
  const takesAnyLevel = dialect.takesAnyLevel ?? !dialect.describeLevel;
  const otherLevelKey = takesAnyLevel ? "baseLevel" : "levelName";
  const namings = [[], [caller], [otherLevelKey], [caller, otherLevelKey]].map((names) => ({
    reserved: new Set([...always, ...names]),
    writerKeys,
  }));
  const relocate = dialect.relocate ?? ((entry) => placeStamps(entry, caller));
  let last: { settings: Rules; limited: Rules } | undefined;

  function rules(settings: Rules): Rules {
    if (settings.limits.bytes <= maxBytes) return settings;
    if (last?.settings !== settings)
      last = {
        settings,
        limited: { ...settings, limits: { ...settings.limits, bytes: maxBytes } },
      };
    return last.limited;
  }

  /** What has moved meets the rules under its old name, and then under its new one. */
  function place(entry: Entry): Placement | undefined {
    if (!hasOwnMasks(entry.settings)) return relocate(entry);
    const [settings, again] = forTwoPasses(entry.settings);
    const placement = relocate({ ...entry, settings });
    return placement && { ...placement, rules: rules(again) };
  }

  /** A reader has to find both our level and the adapter's name for it. */
  function describeLevel(logger: Logger): Fields {
    const usual = dialect.describeLevel?.(logger) ?? { [keys.level]: logger.level };
    const own = ownLevelOf(logger);
    if (!own) return usual;
    return takesAnyLevel
      ? { [keys.level]: own.name, [otherLevelKey]: own.isKnown ? undefined : logger.level }
      : { ...usual, [otherLevelKey]: own.name };
  }

  return {
    keys,
    place,
    naming: (hasCaller, hasOwnLevel) => namings[Number(hasCaller) + (hasOwnLevel ? 2 : 0)]!,
    rules,
    describeTime: (time) => ({ [keys.time]: describeTime(time) }),
    describeLogger(entry) {
      const { logger } = entry;
      const isNamed = keys.ns === "name" && dialect.isNamedByField?.(logger);
      const namespace = isNamed ? undefined : logger.namespace?.slice(0, 1024);
      const level = {
        ...describeLevel(logger),
        ...maskAdded(entry, dialect.describeProcess?.() ?? {}),
      };
      return describeSource
        ? [level, describeSource(namespace)]
        : [{ ...level, ...(namespace && { [keys.ns]: namespace }) }, {}];
    },
  };
}

/** Each member of plain data as JSON, after a comma. */
export function renderMembers(members: Fields): string {
  const json = stringify(members).slice(1, -1);
  return json && `,${json}`;
}
