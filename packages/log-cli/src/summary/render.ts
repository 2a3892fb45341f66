// A summary as one screen, the rows of `--by` as a table, or either as data.
import { escapeControls, paint, stringify } from "@emitlog/log/internal";
import { alignCells, countOf, fit, showCount, showMoment, split } from "../output/show.ts";
import type { BreakdownData } from "./breakdown.ts";
import { drawChart, type Paint } from "./chart.ts";
import type { Durations, Span } from "./groups.ts";
import type { Problem } from "./problems.ts";
import type { SummaryData } from "./summary.ts";

export interface Screen {
  columns: number;
  hasColor: boolean;
}

interface Canvas {
  columns: number;
  color: Paint;
  showTime(time?: number): string;
}

const showSecond = (time: number): string => showMoment(time).slice(0, -4);

const isOneDay = ({ first, last }: Span): boolean =>
  first !== undefined && showSecond(first).slice(0, -9) === showSecond(last!).slice(0, -9);

/** `span` covers all the times to show. They get a date only if it has more than one day. */
function createCanvas({ columns, hasColor }: Screen, span: Span): Canvas {
  const shorten = isOneDay(span)
    ? (text: string): string => text.slice(-8)
    : (text: string): string => text.slice(-14, -3);
  return {
    columns,
    color: (name, text) => (hasColor ? paint(name, text) : text),
    showTime: (time) => (time === undefined ? "" : shorten(showSecond(time))),
  };
}

const showMs = (ms?: number): string =>
  ms === undefined ? "" : `${ms < 10 ? ms.toFixed(1) : showCount(Math.round(ms))} ms`;

const DURATION_HEADINGS = ["median", "95th", "longest"];
const showDurations = ({ medianMs, p95Ms, maxMs }: Durations): string[] =>
  [medianMs, p95Ms, maxMs].map(showMs);

/** A rate reads as 0 % only if none failed, and as 100 % only if all did. */
function showRate(rate: number): string {
  if (rate > 0 && rate < 0.01) return rate < 0.001 ? "under 0.1 %" : `${(100 * rate).toFixed(1)} %`;
  return `${rate < 1 ? Math.min(Math.round(100 * rate), 99) : 100} %`;
}

const colorLevel = ({ color }: Canvas, level: string, text: string): string =>
  level === "error" ? color("red", text) : level === "warning" ? color("yellow", text) : text;

/** Each part that has lines, with an empty line between them. */
const joinParts = (parts: string[][]): string =>
  parts
    .filter((lines) => lines.length)
    .map((lines) => lines.map((line) => `${line.trimEnd()}\n`).join(""))
    .join("\n");

function drawTotals(data: SummaryData, canvas: Canvas): string[] {
  const { records, rawLines, first, last } = data;
  const span =
    first === undefined
      ? ""
      : ` from ${showSecond(first)} to ${isOneDay(data) ? canvas.showTime(last) : showSecond(last!)}`;
  const counts = Object.entries(data.levels).filter(([, count]) => count);
  return [
    countOf(records, "record") + span,
    counts
      .map(([level, count]) => colorLevel(canvas, level, `${showCount(count)} ${level}`))
      .join(", "),
    rawLines &&
      `${showCount(rawLines)} more ${rawLines === 1 ? "line is no record" : "lines are no records"}. To see such lines, use --level none`,
  ].filter(Boolean) as string[];
}

function drawSuspects(
  { suspects, records, levels, routes }: SummaryData,
  { columns, color }: Canvas,
): string[] {
  if (!suspects.length) {
    const hasFailures = levels.error || routes.some(({ serverErrors }) => serverErrors);
    const text =
      levels.error === records
        ? "All records are errors, so there is nothing to compare them with."
        : "No field's value stands out among the errors.";
    return hasFailures ? [color("grey", text)] : [];
  }
  const rates = suspects.map(
    ({ rate, otherRate, failed, count, among }) =>
      `  ${showRate(rate)} fail, others ${showRate(otherRate)}  (${showCount(failed)} of ${showCount(count)} ${among})`,
  );
  const conditions = suspects.map(({ condition }) => escapeControls(condition));
  const room = columns - Math.max(...rates.map(({ length }) => length));
  const width = Math.max(
    0,
    ...conditions.map(({ length }) => length).filter((length) => length <= room),
  );
  return [
    color("grey", "what the failures have in common"),
    // A condition is there to be copied, so it is never cut.
    ...conditions.map(
      (text, index) =>
        (text.length > room ? `${text}\n${"".padEnd(width)}` : text.padEnd(width)) + rates[index]!,
    ),
  ];
}

function drawProblems({ problems, moreProblems }: SummaryData, canvas: Canvas): string[] {
  const { columns, color, showTime } = canvas;
  const [heading, ...starts] = alignCells([
    ["count", "first", "last"],
    ...problems.map(({ count, first, last }) => [
      showCount(count),
      showTime(first),
      showTime(last),
    ]),
  ]);
  const indent = " ".repeat(heading!.indexOf("count") + "count  ".length);
  function drawProblem(
    { level, isFatal, service, ns, message, cause }: Problem,
    index: number,
  ): string[] {
    const word = isFatal ? "FATAL" : level === "error" ? "ERROR" : "WARN ";
    const text = [service && `[${service}]`, ns, message.replace(/\s*\n\s*/g, " ")]
      .filter(Boolean)
      .join(" ");
    const [fitting, rest] = split(text, Math.max(columns - starts[index]!.length - 6, 20));
    // The line breaks between two words, unless that would leave most of it empty.
    const space = rest ? `${fitting}${rest[0]!}`.lastIndexOf(" ") : -1;
    const end = space > fitting.length / 2 ? space : fitting.length;
    const below = [
      (fitting + rest).slice(end).trim(),
      cause && `cause: ${cause.replace(/\s*\n\s*/g, " ")}`,
    ];
    return [
      `${starts[index]!}${colorLevel(canvas, level, word)} ${fitting.slice(0, end)}`,
      ...below.flatMap((line) =>
        line ? indent + fit(line, Math.max(columns - indent.length, 20)) : [],
      ),
    ];
  }
  if (!problems.length) return [];
  const more = `${indent}and ${showCount(moreProblems)} more, which --format json lists`;
  return [
    color("grey", `${heading!}errors and warnings`),
    ...problems.flatMap(drawProblem),
    ...(moreProblems ? [color("grey", more)] : []),
  ];
}

function drawRoutes({ routes }: SummaryData, { columns, color }: Canvas): string[] {
  if (!routes.length) return [];
  const [heading, ...starts] = alignCells([
    ["count", ...DURATION_HEADINGS, "5xx"],
    ...routes.map((route) => [
      showCount(route.count),
      ...showDurations(route),
      showCount(route.serverErrors),
    ]),
  ]);
  const room = Math.max(columns - heading!.length, 20);
  return [
    color("grey", `${heading!}slowest routes`),
    ...starts.map((start, index) => start + fit(routes[index]!.route, room)),
  ];
}

export function drawSummary(data: SummaryData, screen: Screen): string {
  const canvas = createCanvas(screen, data);
  return joinParts([
    drawTotals(data, canvas),
    drawChart(data, canvas.showTime, canvas.color),
    drawSuspects(data, canvas),
    drawProblems(data, canvas),
    drawRoutes(data, canvas),
    data.isPartial
      ? ["There were too many different messages or routes, so some counts may be low."]
      : [],
  ]);
}

export function drawBreakdown({ by, rows, isPartial }: BreakdownData, screen: Screen): string {
  const times = rows
    .flatMap(({ first, last }) => (first === undefined ? [] : [first, last!]))
    .sort((first, second) => first - second);
  const { columns, color, showTime } = createCanvas(screen, {
    first: times[0],
    last: times.at(-1),
  });
  // A value is there to be copied, so it is never cut.
  const names = [by, ...rows.map(({ values }) => by.map((key) => values[key] ?? "(none)"))].map(
    (texts) => escapeControls(texts.join("  ")),
  );
  const counts = alignCells([
    ["lines", "errors"],
    ...rows.map(({ count, errors }) => [count, errors].map(showCount)),
  ]);
  const spans = times.length
    ? alignCells([["first", "last"], ...rows.map(({ first, last }) => [first, last].map(showTime))])
    : [];
  const durations = rows.some(({ maxMs }) => maxMs !== undefined)
    ? alignCells([DURATION_HEADINGS, ...rows.map(showDurations)])
    : [];
  const draw = (...parts: string[][]): string[] =>
    names.map((name, index) => parts.map((part) => part[index] ?? "").join("") + name);
  const whole = draw(counts, spans, durations);
  const [heading, ...lines] =
    durations.length && whole.some(({ length }) => length > columns)
      ? draw(counts, durations)
      : whole;
  return joinParts([
    [color("grey", heading!), ...lines],
    isPartial ? ["There were too many values, so the rarest are missing or too low."] : [],
  ]);
}

const TIME_KEYS = ["first", "last", "start"];

const withIsoTimes = (key: string, value: unknown): unknown =>
  TIME_KEYS.includes(key) && typeof value === "number" ? new Date(value).toISOString() : value;

export const toJson = (data: object): string =>
  `${stringify(JSON.parse(JSON.stringify(data, withIsoTimes)))}\n`;
