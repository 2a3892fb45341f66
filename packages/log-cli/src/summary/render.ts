// A summary as one screen, or as data.
import { escapeControls, paint } from "@emitlog/log/internal";
import type { Problem, SummaryData } from "./summary.ts";

export interface Screen {
  columns: number;
  hasColor: boolean;
}

type Paint = (color: "red" | "yellow" | "grey", text: string) => string;

const BLOCKS = " ▁▂▃▄▅▆▇█";
const DAY = 86_400_000;
const MARGIN = 8;

const showCount = (count: number): string => count.toLocaleString("en-US");

const showLocal = (time: number): string =>
  new Date(time - new Date(time).getTimezoneOffset() * 6e4)
    .toISOString()
    .replace("T", " ")
    .slice(0, -5);

const showMs = (ms: number): string => `${ms < 10 ? ms.toFixed(1) : showCount(Math.round(ms))} ms`;

function showWidth(ms: number): string {
  const [size, unit] = (
    [
      [DAY, "d"],
      [3.6e6, "h"],
      [6e4, "min"],
      [1000, "s"],
    ] as const
  ).find(([each]) => ms >= each)!;
  return `${ms / size} ${unit}`;
}

function fit(text: string, room: number): string {
  const characters = [...escapeControls(text)];
  return characters.length > room
    ? `${characters.slice(0, room - 1).join("")}…`
    : characters.join("");
}

/** Two rows of bars. One that is not empty always shows. */
function drawBars(label: string, counts: number[], color: (text: string) => string): string[] {
  const most = Math.max(...counts);
  const drawRow = (floor: number): string =>
    color(
      counts
        .map((count) => BLOCKS[Math.min(Math.max(Math.ceil((16 * count) / most) - floor, 0), 8)])
        .join(""),
    );
  return [
    `${"".padEnd(MARGIN)}${drawRow(8)} ${showCount(most)}`,
    label.padEnd(MARGIN) + drawRow(0),
  ];
}

function drawChart(
  { bars, barMs, levels }: SummaryData,
  showTime: (time: number) => string,
  color: Paint,
): string[] {
  if (!bars.length) return [];
  const errors = bars.map((bar) => bar.errors);
  const [start, end] = [showTime(bars[0]!.start), showTime(bars.at(-1)!.start + barMs)];
  const unit = `each bar is ${showWidth(barMs)}`;
  const gap = " ".repeat(
    Math.max(Math.floor((bars.length - start.length - end.length - unit.length) / 2), 2),
  );
  return [
    "",
    ...drawBars(
      "all",
      bars.map(({ count }) => count),
      String,
    ),
    ...(levels.error && errors.some(Boolean)
      ? drawBars("errors", errors, (text) => color("red", text))
      : []),
    "".padEnd(MARGIN) + color("grey", [start, unit, end].join(gap)),
  ];
}

/** The cells of all columns but the last are aligned to the right. */
function drawTable(rows: string[][], columns: number): string[] {
  const widths = rows[0]!
    .slice(0, -1)
    .map((_, index) => Math.max(...rows.map((row) => row[index]!.length)));
  return rows.map((row) => {
    const start = widths.map((width, index) => `${row[index]!.padStart(width)}  `).join("");
    return start + fit(row.at(-1)!, Math.max(columns - start.length, 20));
  });
}

export function drawSummary(data: SummaryData, { columns, hasColor }: Screen): string {
  const { records, rawLines, first, last, problems, routes } = data;
  const color: Paint = (name, text) => (hasColor ? paint(name, text) : text);
  const colorOf = (level: string, text: string): string =>
    level === "error" ? color("red", text) : level === "warning" ? color("yellow", text) : text;
  const isOneDay =
    first !== undefined && showLocal(first).slice(0, -9) === showLocal(last!).slice(0, -9);
  const showTime = (time?: number): string =>
    time === undefined ? "" : isOneDay ? showLocal(time).slice(-8) : showLocal(time).slice(-14, -3);
  const describe = ({ level, ns, message }: Problem): string =>
    `${level === "error" ? "ERROR" : "WARN "} ${ns ? `${ns} ` : ""}${message}`;
  const withHeading = ([heading, ...rows]: string[]): string[] =>
    rows.length ? ["", color("grey", heading!), ...rows] : [];

  const span =
    first === undefined
      ? ""
      : ` from ${showLocal(first)} to ${isOneDay ? showTime(last) : showLocal(last!)}`;
  const counts = Object.entries(data.levels).filter(([, count]) => count);
  const problemRows = problems.map((problem) => [
    showCount(problem.count),
    showTime(problem.first),
    showTime(problem.last),
    describe(problem),
  ]);
  const routeRows = routes.map(({ count, medianMs, p95Ms, route }) => [
    showCount(count),
    showMs(medianMs),
    showMs(p95Ms),
    route,
  ]);
  const lines = [
    `${showCount(records)} ${records === 1 ? "record" : "records"}${span}`,
    ...(records
      ? [counts.map(([level, count]) => colorOf(level, `${showCount(count)} ${level}`)).join(", ")]
      : []),
    ...(rawLines
      ? [
          `${showCount(rawLines)} more ${rawLines === 1 ? "line is no record" : "lines are no records"}. To see such lines, use --level none`,
        ]
      : []),
    ...drawChart(data, showTime, color),
    ...withHeading(
      drawTable(
        [["count", "first", "last", "most frequent errors and warnings"], ...problemRows],
        columns,
      ).map((row, index) =>
        index
          ? row.replace(/ERROR|WARN/, (word) => colorOf(problems[index - 1]!.level, word))
          : row,
      ),
    ),
    ...withHeading(
      drawTable([["count", "median", "95th", "slowest routes"], ...routeRows], columns),
    ),
    ...(data.isPartial
      ? ["There were too many different messages or routes, so some counts may be low."]
      : []),
  ];
  return `${lines.map((line) => line.trimEnd()).join("\n")}\n`;
}

const TIME_KEYS = ["first", "last", "start"];

export const toSummaryJson = (data: SummaryData): string =>
  `${JSON.stringify(data, (key, value) => (TIME_KEYS.includes(key) && typeof value === "number" ? new Date(value).toISOString() : value))}\n`;
