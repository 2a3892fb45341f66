import type { LogEvent } from "@emitlog/log";
import { debugBridge, parse } from "@emitlog/log/internal";
import { builtin } from "./builtin.ts";
import type { SkippedFrame } from "./options.ts";

interface Frame {
  /** Its function, perhaps after a class or an object. */
  name: string;
  file: string;
  line: string;
}

/** How far a caller is looked for, once the first frame is not it. */
const MAX_FRAMES = 24;

/** The runtime's files, and those of ours that log for the program, as the console's and the adapters' do. */
const PASSING =
  /^(node:|ext:|native$)|[\\/](log(-node|-adapters)?[\\/]dist|dist[\\/]log(-node|-adapters)?)[\\/]/;

const toPath = (file: string): string =>
  file.startsWith("file:") ? builtin("url").fileURLToPath(file) : file;

const isSkippable = (item: unknown): boolean =>
  item instanceof RegExp ||
  !!(typeof item === "function" ? item.name : typeof item === "string" && item);

/** The frames to skip, or `false` for no caller. */
export function parseCaller(
  input: unknown,
  complain: (expected: string) => void,
): SkippedFrame[] | false | undefined {
  if (typeof input !== "object") return parse.flag(input, complain) && [];
  const { skip = [], ...others } = input as { skip?: unknown };
  const items = [skip].flat();
  if (items.every(isSkippable) && !Object.keys(others).length) return items as SkippedFrame[];
  complain("true, false, or { skip } with named functions, names, files or patterns");
}

function createTest(item: SkippedFrame): (frame: Frame) => boolean {
  if (item instanceof RegExp) return ({ file }) => file.search(item) >= 0;
  const text = typeof item === "function" ? item.name : toPath(item);
  const slashed = (path: string): string =>
    `/${path.replaceAll("\\", "/")}`.replace(/^\/\.?\//, "/");
  return ({ name, file }) =>
    `.${name}`.endsWith(`.${text}`) || slashed(file).endsWith(slashed(text));
}

/** The frames below `top`. Reading the text, not the call sites, lets source maps apply. */
function readFrames(top: (...args: never[]) => unknown, count: number): (Frame | undefined)[] {
  const limit = Error.stackTraceLimit;
  const holder: { stack?: string } = {};
  try {
    Reflect.set(Error, "stackTraceLimit", count);
    Error.captureStackTrace(holder, top);
  } finally {
    Reflect.set(Error, "stackTraceLimit", limit);
  }
  return String(holder.stack)
    .split("\n")
    .slice(1)
    .map((text) => {
      const [, name = "", file, line = ""] =
        /^\s*at (?:async )?(?:(.*?)(?: \[as [^\]]*\])? \()?(.+?):(\d+):\d+\)?$/.exec(text) ?? [];
      return file ? { name, file: toPath(file), line } : undefined;
    });
}

/** Gives the function that finds the `file:line` of the log call that is being handled. */
export function createCallerFinder(skip: SkippedFrame[]): (event: LogEvent) => string | undefined {
  const tests = [PASSING, ...skip].map(createTest);
  const isCaller = (frame?: Frame): boolean => !!frame && !tests.some((test) => test(frame));
  const { emitLog } = debugBridge;
  return ({ logger }) => {
    // Our loggers all call one function that emits. Those of npm `log` emit by themselves.
    for (const top of typeof logger === "function" ? [emitLog, logger] : [emitLog]) {
      const start = top === logger ? 0 : 1;
      const nearest = readFrames(top, start + 1);
      if (!nearest.length) continue;
      const frame = isCaller(nearest[start])
        ? nearest[start]
        : readFrames(top, MAX_FRAMES).slice(start).find(isCaller);
      return frame && `${frame.file}:${frame.line}`;
    }
  };
}
