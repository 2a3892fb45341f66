import { now } from "@emitlog/log/internal";
import { parseArgs } from "node:util";
import { parseDuration } from "../common/duration.ts";
import { createPrinter, type Printer } from "./print.ts";
import { createSelector } from "./reading/select.ts";

/** What the command line asks for. */
export interface Job {
  files: string[];
  wantsHelp: boolean;
  follows: boolean;
  print: Printer;
}

const MOMENT =
  /^(?:(\d{4}-\d\d-\d\d)(?:[T ]|$))?(?:(\d\d?:\d\d)(:\d\d(?:\.\d+)?)? ?(Z|[+-]\d\d:?\d\d)?)?$/;

/** A time that is local unless it names a zone, or a duration before now. */
function readTime(flag: string, text: string): number {
  const duration = parseDuration(text);
  if (duration !== undefined) return now() - duration;
  const today = new Date(now() - new Date().getTimezoneOffset() * 6e4).toISOString().slice(0, 10);
  const [isMoment, date = today, clock = "00:00", seconds = "", zone = ""] =
    MOMENT.exec(text) ?? [];
  const time = Date.parse(`${date}T${clock.padStart(5, "0")}${seconds}${zone}`);
  // `Date` would take 30 February for a day in March.
  if (isMoment && !Number.isNaN(time) && new Date(date).toISOString().startsWith(date)) return time;
  throw new Error(
    `Invalid ${flag} ${JSON.stringify(text)}: expected a duration such as 10m, or a time such as 14:30 or 2026-01-02T14:30Z`,
  );
}

function readCondition(text: string): [string, string] {
  const at = text.indexOf("=");
  if (at < 1) throw new Error(`Invalid --where ${JSON.stringify(text)}: expected key=value`);
  return [text.slice(0, at), text.slice(at + 1)];
}

function parse(args: string[]) {
  return parseArgs({
    // The colour settings read these by themselves.
    args: args.filter((flag) => !/^--(no-colou?r|colou?r(=(auto|always|never))?)$/.test(flag)),
    allowPositionals: true,
    options: {
      level: { type: "string", short: "l" },
      debug: { type: "string", short: "d" },
      where: { type: "string", short: "w", multiple: true, default: [] },
      since: { type: "string" },
      until: { type: "string" },
      follow: { type: "boolean", short: "f", default: false },
      format: { type: "string", default: "text" },
      help: { type: "boolean", short: "h", default: false },
    },
  });
}

/** A bad flag throws an error whose message is one line. */
export function readArguments(args: string[]): Job {
  try {
    const { values, positionals } = parse(args);
    const isSelected = createSelector({
      level: values.level,
      debug: values.debug,
      where: values.where.map(readCondition),
      since: values.since === undefined ? -Infinity : readTime("--since", values.since),
      until: values.until === undefined ? Infinity : readTime("--until", values.until),
    });
    const print = createPrinter(values.format.toLowerCase(), isSelected);
    return { files: positionals, wantsHelp: values.help, follows: values.follow, print };
  } catch (cause) {
    const message = (cause as Error).message
      .replace(/^Invalid (\w+) option/, "Invalid --$1")
      .replace(/\. To specify a positional.*/s, ". See emitlog --help")
      .replaceAll("\n", " ");
    throw new Error(message, { cause });
  }
}
