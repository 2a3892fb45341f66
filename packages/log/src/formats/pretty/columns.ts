// The start of a line: the time, the level and the namespace.
import { ansiColor, paint, pickColor } from "../../common/colors.ts";
import { quoteIfNeeded } from "../../common/escape.ts";
import { now, toLocalTime } from "../../common/time.ts";
import { type Level, levels } from "../../logger/levels.ts";

// With a background, the two that matter stand out on a light terminal as on a dark one.
const LEVEL_STYLES: Record<Level, string> = {
  error: "97;41",
  warning: "30;43",
  notice: "39;1",
  info: "39",
  debug: "90",
};
const LEVEL_WIDTH = "warning".length;
/** A longer namespace pushes only its own message to the right. */
const MAX_NAMESPACE_WIDTH = 16;

// Blues, greens and purples of middle brightness. Red and yellow are kept for trouble.
const BASIC_COLORS = [6, 2, 5];
const RICH_COLORS = [28, 29, 30, 31, 32, 33, 35, 37, 63, 64, 67, 69, 71, 98, 99, 134];

const DATE_LENGTH = "2026-01-02 ".length;
const CLOCK_LENGTH = "03:04:05.678".length;

interface Column {
  text: string;
  width: number;
}

/** Writes those columns for the records of one destination, in their order. */
export class Columns {
  private readonly levels = new Map<Level | undefined, string>([
    [undefined, " ".repeat(LEVEL_WIDTH)],
  ]);
  private readonly namespaces = new Map<string, Column>();
  private namespaceWidth = 0;
  private second = NaN;
  private secondText = "";
  private shownDate = toLocalTime(now()).slice(0, DATE_LENGTH - 1);

  /** `colorLevel` is 0 for none, 1 for 16 colours, or 2 for 256. */
  constructor(private readonly colorLevel: number) {
    for (const level of levels) this.levels.set(level, this.renderLevel(level, level));
  }

  dim(text: string): string {
    return this.colorLevel ? paint("grey", text) : text;
  }

  /** A line with the date of `time`, if that is not the day of the last record, or at first today. */
  renderNewDate(time: number | undefined): string {
    const date =
      time === undefined ? this.shownDate : this.localTime(time).slice(0, DATE_LENGTH - 1);
    return date === this.shownDate ? "" : `${this.dim((this.shownDate = date))}\n`;
  }

  render(
    time: number | undefined,
    hasDate: boolean,
    level: Level | undefined,
    namespace: string | null | undefined,
    levelName?: string,
  ): Column {
    const timeWidth = CLOCK_LENGTH + (hasDate ? DATE_LENGTH : 0);
    const shownTime =
      time === undefined ? " ".repeat(timeWidth) : this.dim(this.localTime(time).slice(-timeWidth));
    const text = `${shownTime} ${levelName ? this.renderLevel(level!, levelName) : this.levels.get(level)!}`;
    const textWidth = timeWidth + 1 + Math.max(LEVEL_WIDTH, levelName?.length ?? 0);
    const name = namespace
      ? (this.namespaces.get(namespace) ?? this.addNamespace(namespace))
      : undefined;
    const width = Math.max(this.namespaceWidth, name?.width ?? 0);
    if (!width) return { text, width: textWidth };
    return {
      text: `${text} ${name?.text ?? ""}${" ".repeat(width - (name?.width ?? 0))}`,
      width: textWidth + 1 + width,
    };
  }

  private renderLevel(level: Level, givenName: string): string {
    const name = quoteIfNeeded(givenName.toUpperCase());
    const padding = " ".repeat(Math.max(LEVEL_WIDTH - name.length, 0));
    return (this.colorLevel ? `\x1b[${LEVEL_STYLES[level]}m${name}\x1b[0m` : name) + padding;
  }

  /** All but the milliseconds are formatted once a second. */
  private localTime(time: number): string {
    const ms = ((time % 1000) + 1000) % 1000;
    if (time - ms !== this.second)
      this.secondText = toLocalTime((this.second = time - ms))
        .slice(0, -9)
        .replace("T", " ");
    return this.secondText + `${1000 + ms}`.slice(1);
  }

  private addNamespace(namespace: string): Column {
    const name = quoteIfNeeded(namespace);
    const color = pickColor(
      namespace.split(":", 1)[0]!,
      this.colorLevel > 1 ? RICH_COLORS : BASIC_COLORS,
    );
    const column = {
      text: this.colorLevel ? `${ansiColor(color)}m${name}\x1b[39m` : name,
      width: name.length,
    };
    if (name.length > MAX_NAMESPACE_WIDTH) return column;
    this.namespaceWidth = Math.max(this.namespaceWidth, name.length);
    // A log that the command reads may have any number of them.
    if (this.namespaces.size > 1000) this.namespaces.clear();
    this.namespaces.set(namespace, column);
    return column;
  }
}
