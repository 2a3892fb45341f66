// How each option of the Node.js writer is checked. They are read before their features are loaded, since a value may also turn one off.
import {
  type Env,
  oneOf,
  parseFlag,
  type Parser,
  readOption,
  readVariable,
  satisfying,
  splitList,
  type WriterOptions,
} from "@emitlog/log/internal";
import type { KnownOptions } from "@emitlog/log/internal/writer";
import type {
  CollectSource,
  DestinationOption,
  DestinationOptions,
  NodeWriterOptions,
  SkippedFrame,
  WritableDestination,
} from "./options.ts";
import { statDescriptor } from "./runtime.ts";

const parseDestination: Parser<DestinationOption> = satisfying(
  "stderr, stdout, split, a file path, an open file descriptor or a writable stream",
  (input: unknown) => {
    if (typeof input === "string") return input;
    if (typeof input !== "number")
      return (
        input instanceof URL ||
        (typeof input === "object" && typeof (input as WritableDestination).write === "function")
      );
    try {
      return statDescriptor(input);
    } catch {
      return false;
    }
  },
);

const parseWatch: Parser<string | URL> = (input, complain) =>
  (typeof input === "string" && input) || (input instanceof URL && input.protocol === "file:")
    ? (input as string | URL)
    : void complain("a file's path");

const SOURCES: CollectSource[] = ["console", "warnings", "crashes"];

/** A flag, or a list of sources as an array or as text. */
function parseCollect(
  input: unknown,
  complain: (expected: string) => void,
): CollectSource[] | undefined {
  const isOn = Array.isArray(input) ? undefined : parseFlag(input, () => {});
  if (isOn !== undefined) return isOn ? SOURCES : [];
  const names = splitList(String(input).toLowerCase()) as CollectSource[];
  if (names.every((name) => SOURCES.includes(name))) return names;
  complain(`true, false, or a list of ${SOURCES.join(", ")}`);
}

const isSkippable = (item: unknown): boolean =>
  item instanceof RegExp ||
  !!(typeof item === "function" ? item.name : typeof item === "string" && item);

/** The frames to skip, or `false` for no caller. */
function parseCaller(
  input: unknown,
  complain: (expected: string) => void,
): SkippedFrame[] | false | undefined {
  if (typeof input !== "object") return parseFlag(input, complain) && [];
  const { skip = [], ...others } = input as { skip?: unknown };
  const items = [skip].flat();
  if (items.every(isSkippable) && !Object.keys(others).length) return items as SkippedFrame[];
  complain("true, false, or { skip } with named functions, names, files or patterns");
}

/** The options as the writer gets them from `readNodeOption`. */
export type Checked = Omit<
  Required<NodeWriterOptions>,
  keyof WriterOptions | "format" | "collect" | "caller"
> & {
  collect: CollectSource[];
  caller: SkippedFrame[] | false;
};

/** The compiler asks for a row for each option. One with no `parse` is checked by the code that uses it. */
type Table<Names extends keyof Checked> = {
  [Name in Names]: { parse?: Parser<Checked[Name]>; variable?: string };
};

const OF_OUTPUT: Table<keyof DestinationOptions> = {
  destination: { parse: parseDestination, variable: "LOG_DESTINATION" },
  buffer: { parse: parseFlag },
  overflow: { parse: oneOf({ wait: "wait", drop: "drop" }), variable: "LOG_OVERFLOW" },
  end: { parse: parseFlag },
  rotate: {},
};

const OF_WRITER: Table<keyof Checked> = {
  env: {},
  ...OF_OUTPUT,
  collect: { parse: parseCollect, variable: "LOG_COLLECT" },
  caller: { parse: parseCaller, variable: "LOG_CALLER" },
  journal: { parse: parseFlag, variable: "LOG_JOURNAL" },
  watch: { parse: parseWatch, variable: "LOG_WATCH" },
};

/** The options that Node.js adds to a writer, and to a line output. */
export const NODE_OPTIONS: KnownOptions = { writer: OF_WRITER, output: OF_OUTPUT };

export type CheckedName = Exclude<keyof Checked, "env" | "rotate">;

/** The option's value if it is `given`, and otherwise its variable's. A bad option throws, and a bad variable warns. */
export function readNodeOption<Name extends CheckedName>(
  name: Name,
  given: unknown,
  env: Env,
  warn: (message: string) => void,
): Checked[Name] | undefined {
  const { parse, variable } = OF_WRITER[name];
  return (
    readOption(name, given, parse!) ?? readVariable(env, variable ? [variable] : [], parse!, warn)
  );
}
