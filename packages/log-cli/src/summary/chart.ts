// The summary's bars.
import { showCount } from "../output/show.ts";
import type { SummaryData } from "./summary.ts";

export type Paint = (color: "red" | "yellow" | "grey", text: string) => string;

const BLOCKS = " ▁▂▃▄▅▆▇█";
const DAY = 86_400_000;
const MARGIN = 8;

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

export function drawChart(
  { bars, barMs, levels }: SummaryData,
  showTime: (time: number) => string,
  color: Paint,
): string[] {
  if (!bars.length) return [];
  const errors = bars.map((bar) => bar.errors);
  const start = showTime(bars[0]!.start);
  const end = showTime(bars.at(-1)!.start + barMs);
  const unit = `each bar is ${showWidth(barMs)}`;
  const gap = " ".repeat(
    Math.max(Math.floor((bars.length - start.length - end.length - unit.length) / 2), 2),
  );
  return [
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
