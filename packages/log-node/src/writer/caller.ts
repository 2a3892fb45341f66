import type { LogEvent } from "@emitlog/log";
import { emitLog } from "@emitlog/log/internal";
import { builtin } from "../common/runtime.ts";
import type { SkippedFrame } from "../common/options.ts";

interface Frame {
  /** Its function, perhaps after a class or an object. */
  name: string;
  file: string;
  line: string;
}

/** How far a caller is looked for, once the first frame is not it. */
const MAX_FRAMES = 24;

/** The runtime's files, and those of ours that log for the program, as the console's and the adapters' do. */
const PASSED_THROUGH =
  /^(node:|ext:|native$)|[\\/](log(-node|-adapters)?[\\/]dist|dist[\\/]log(-node|-adapters)?)[\\/]/;

const toPath = (file: string): string =>
  file.startsWith("file:") ? builtin("url").fileURLToPath(file) : file;

/** With forward slashes, and one at the start, so that only whole names match its end. */
const slashed = (path: string): string => `/${path.replaceAll("\\", "/")}`.replace(/^\/\.?\//, "/");

function createTest(item: SkippedFrame): (frame: Frame) => boolean {
  if (item instanceof RegExp) return ({ file }) => file.search(item) >= 0;
  const text = typeof item === "function" ? item.name : toPath(item);
  const pathEnd = slashed(text);
  return ({ name, file }) => `.${name}`.endsWith(`.${text}`) || slashed(file).endsWith(pathEnd);
}

/** The frames below `top`. Reading the text, not the call sites, lets source maps apply. */
function readFrames(top: (...args: never[]) => unknown, count: number): string[] {
  const limit = Error.stackTraceLimit;
  const holder: { stack?: string } = {};
  try {
    Reflect.set(Error, "stackTraceLimit", count);
    Error.captureStackTrace(holder, top);
  } finally {
    Reflect.set(Error, "stackTraceLimit", limit);
  }
  return String(holder.stack).split("\n").slice(1);
}

function parseFrame(text: string): Frame | undefined {
  const [, name = "", file, line = ""] =
    /^\s*at (?:async )?(?:(.*?)(?: \[as [^\]]*\])? \()?(.+?):(\d+):\d+\)?$/.exec(text) ?? [];
  return file ? { name, file: toPath(file), line } : undefined;
}

/** Gives the function that finds the `file:line` of the log call that is being handled. */
export function createCallerFinder(skip: SkippedFrame[]): (event: LogEvent) => string | undefined {
  const tests = [PASSED_THROUGH, ...skip].map(createTest);
  function firstCaller(frames: string[]): string | undefined {
    for (const text of frames) {
      const frame = parseFrame(text);
      if (frame && !tests.some((test) => test(frame))) return `${frame.file}:${frame.line}`;
    }
  }

  return ({ logger }) => {
    // Our loggers all call one function that emits. Those of npm `log` emit by themselves.
    for (const top of typeof logger === "function" ? [emitLog, logger] : [emitLog]) {
      const start = top === logger ? 0 : 1;
      const nearest = readFrames(top, start + 1);
      if (!nearest.length) continue;
      return (
        firstCaller(nearest.slice(start)) ?? firstCaller(readFrames(top, MAX_FRAMES).slice(start))
      );
    }
  };
}
