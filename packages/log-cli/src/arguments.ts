import { now, oneOf, readOption, wholeNumber } from "@emitlog/log/internal";
import { parseArgs } from "node:util";
import { parseDuration } from "@emitlog/log-node/internal";
import { type Condition, readCondition } from "./filters/conditions.ts";
import type { Limit, Selection } from "./filters/filters.ts";
import { Selector } from "./filters/select.ts";
import { expandWildcards } from "./input/inputs.ts";
import { createPrinter, type Printer, watchLayout } from "./output/print.ts";
import type { Keys } from "./reading/create-record.ts";
import type { Item } from "./reading/line-reader.ts";

export const HELP = `Usage: emitlog [options] [file…]

Prints logs as readable text. It reads the JSON and logfmt of emitlog and of other
loggers, also as Docker, Kubernetes, journalctl or gcloud save them, from files (also
gzipped) or standard input. Several files merge by time. Other lines pass through.

  -l, --level <level>      Only error, warning, notice, info or debug, and above
  -d, --debug <list>       Every level for these namespaces: db,-db:pool,http=info
  -w, --where <condition>  Only records that meet it: status>=500, level=warn, msg~^paid.
                           It takes = != > >= < <= and ~. Keys may be dotted. Repeat it for more
      --or <condition>     Or this one, in place of the --where before it
      --related <key>      Also the lines that share this key's value with one that is found
  -g, --grep <text>        Only records that have the text in any value, in any case
      --since <time>       Only from then: 10m, 2h, 1d, 14:30, 2026-01-02, or ISO 8601
      --until <time>       Only up to then
  -n, --tail <count>       Only the last lines that pass
  -s, --summary            A chart, what the failures have in common, their causes, slow routes
      --by <key>           A row for each value, with its lines, errors and times
      --hide <fields>      Leave out these fields: service,req.headers
      --only <fields>      Leave out all other fields
      --raw <mode>         Lines that are no record: show (default), hide, or wrap in one
      --keys <names>       The keys of an unknown format: time=at,level=sev,msg=what
  -f, --follow             Keep reading as the files grow, also across rotation
      --format <name>      text (default), pretty with all fields below their line,
                           json, pino, gcp, ecs, datadog or logfmt
      --color, --no-color  Default: colour on a terminal
  -h, --help

Examples:
  node app.js 2>&1 | emitlog
  emitlog --summary app.log*
  emitlog --by tenant app.log
  emitlog --level error --related requestId app.log
  emitlog --where "durationMs>=1000" --tail 20 app.log
  emitlog --level warning --since 10m app.log*
  emitlog --follow --where requestId=r1 app.log
  emitlog --where err.code=ECONNRESET --format json app.log
`;

/** What the command line asks for. */
export interface Job {
  files: string[];
  wantsHelp: boolean;
  follows: boolean;
  /** How many of the last lines to show. */
  tail: number | undefined;
  wantsSummary: boolean;
  /** The keys of `--by`, and of `--related`. */
  by: string[];
  related: string[];
  /** Whether the summary or the rows of `--by` are for a program. */
  isJson: boolean;
  keys: Keys | undefined;
  selection: Selection;
  selector: Selector;
  print: Printer;
  /** Whether printing an item may change how later ones look. */
  changesLayout(item: Item): boolean;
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

const readLimit = (flag: string, text?: string): Limit | undefined =>
  text === undefined ? undefined : { text, time: readTime(flag, text) };

/** Each `--where` with the `--or`s that follow it. */
function readWhere(tokens: ReturnType<typeof parse>["tokens"]): Condition[][] {
  const groups: Condition[][] = [];
  for (const token of tokens) {
    if (token.kind !== "option" || (token.name !== "where" && token.name !== "or")) continue;
    if (token.name === "where") groups.push([]);
    if (!groups.length)
      throw new Error("--or needs a --where before it, as in --where id=1 --or id=2");
    groups.at(-1)!.push(readCondition(`--${token.name}`, token.value!));
  }
  return groups;
}

function readKeyList(flag: string, lists: string[]): string[] {
  const keys = [...new Set(readLists(lists))];
  if (!lists.length || (keys.length && !keys.some((key) => /[=<>~]/.test(key)))) return keys;
  throw new Error(
    `Invalid ${flag} ${JSON.stringify(lists.join())}: expected a key, such as ${flag === "--by" ? "tenant" : "requestId"}`,
  );
}

const readLists = (lists: string[]): string[] =>
  lists.flatMap((list) => list.split(",").map((name) => name.trim())).filter(Boolean);

function readKeys(text: string): Keys {
  const pairs = readLists([text]).map((pair) =>
    /^(time|level|ns|msg|err)=(.+)$/.exec(pair)?.slice(1),
  );
  if (pairs.length && pairs.every(Boolean)) return Object.fromEntries(pairs as string[][]) as Keys;
  throw new Error(
    `Invalid --keys ${JSON.stringify(text)}: expected names for time, level, ns, msg or err, such as time=at,msg=what`,
  );
}

function parse(args: string[]) {
  return parseArgs({
    // The colour settings read these by themselves.
    args: args.filter((flag) => !/^--(no-colou?r|colou?r(=(auto|always|never))?)$/.test(flag)),
    allowPositionals: true,
    tokens: true,
    options: {
      level: { type: "string", short: "l" },
      debug: { type: "string", short: "d" },
      where: { type: "string", short: "w", multiple: true },
      or: { type: "string", multiple: true },
      related: { type: "string", multiple: true, default: [] },
      by: { type: "string", multiple: true, default: [] },
      since: { type: "string" },
      until: { type: "string" },
      grep: { type: "string", short: "g" },
      tail: { type: "string", short: "n" },
      hide: { type: "string", multiple: true, default: [] },
      only: { type: "string", multiple: true, default: [] },
      raw: { type: "string", default: "show" },
      keys: { type: "string" },
      summary: { type: "boolean", short: "s", default: false },
      follow: { type: "boolean", short: "f", default: false },
      format: { type: "string", default: "text" },
      help: { type: "boolean", short: "h", default: false },
    },
  });
}

/** A bad flag throws an error whose message is one line. */
export function readArguments(args: string[]): Job {
  try {
    const { values, positionals, tokens } = parse(args);
    const format = values.format.toLowerCase();
    const raw = readOption("raw", values.raw, oneOf({ show: "show", hide: "hide", wrap: "wrap" }));
    const tail = readOption("tail", values.tail, wholeNumber(0));
    const by = readKeyList("--by", values.by);
    const related = readKeyList("--related", values.related);
    const report = values.summary ? "--summary" : by.length && "--by";
    if (report && (values.follow || tail !== undefined || !/^(text|pretty|json)$/.test(format)))
      throw new Error(`${report} takes no --follow or --tail, and no format but text or json`);
    const selection = {
      grep: values.grep,
      hidesRaw: raw === "hide",
      level: values.level,
      debug: values.debug,
      where: readWhere(tokens),
      since: readLimit("--since", values.since),
      until: readLimit("--until", values.until),
      otherKeys: [...by, ...related],
    };
    const printing = {
      format,
      wrapsRaw: raw === "wrap",
      only: readLists(values.only),
      hidden: readLists(values.hide),
    };
    return {
      files: positionals.flatMap(expandWildcards),
      wantsHelp: values.help,
      follows: values.follow,
      tail,
      wantsSummary: values.summary,
      by,
      related,
      isJson: format === "json",
      keys: values.keys === undefined ? undefined : readKeys(values.keys),
      selection,
      selector: new Selector(selection),
      print: createPrinter(printing),
      changesLayout: watchLayout(printing),
    };
  } catch (cause) {
    const message = (cause as Error).message
      .replace(/^Invalid (\w+) option/, "Invalid --$1")
      .replace(/\. To specify a positional.*/s, ". See emitlog --help")
      .replaceAll("\n", " ");
    throw new Error(message, { cause });
  }
}
