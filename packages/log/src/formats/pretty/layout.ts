// The one layout for people, of the `pretty` format and of the `emitlog` command.
import type { Level } from "../../logger/levels.ts";
import type { Fields } from "../../logger/types.ts";
import { paint, stripColors } from "../../common/colors.ts";
import { escapeControls, quoteIfNeeded, stringify } from "../../common/escape.ts";
import { type ErrorStyle, isErrorData, layOutError } from "../../records/errors/layout.ts";
import type { Inspector } from "../../records/inspection/inspect.ts";
import { setMember } from "../../common/kinds.ts";
import type { Screen } from "../format.ts";
import { Columns } from "./columns.ts";
import { Flow, INDENT, widthOf } from "./flow.ts";
import { chooseFrames, createShortener, foldForeign } from "./frames.ts";
import { renderBuffer, renderTree } from "./tree.ts";

/** A record as plain data. One that the command has read may lack a time or a level. */
export interface ShownRecord {
  time: number | undefined;
  level: Level | undefined;
  levelName?: string;
  namespace: string | null | undefined;
  message: string;
  fields: Fields;
  error?: Fields;
}

/** An object whose JSON is longer is easier to read as a tree. */
const MAX_INLINE_OBJECT = 40;

function readWorkingDirectory(): string | undefined {
  try {
    return process.cwd();
  } catch {
    // The folder is gone, or the runtime denies the question.
  }
}

/** Whether `value` is a `file:line` that can pass for no other field. Without quotes, a terminal makes a link of it. */
const isPlace = (value: unknown): boolean =>
  typeof value === "string" && /^[^="]+:\d+$/.test(value);

function showValue(value: unknown): string {
  const text = value && typeof value === "object" ? renderBuffer(value as Fields) : value;
  return typeof text === "string" ? quoteIfNeeded(text) : stringify(value);
}

/** Shows the records of one destination, in their order. */
export class PrettyLayout {
  private readonly columns: Columns;
  private readonly style: ErrorStyle;
  private readonly shorten = createShortener(readWorkingDirectory());

  /** With `hasFieldsBelow`, no field stays on its record's line. */
  constructor(
    private readonly screen: Screen,
    inspect: Inspector,
    private readonly hasFieldsBelow = false,
  ) {
    this.columns = new Columns(screen.colorLevel);
    this.style = {
      hasColor: screen.colorLevel > 0,
      show: (value) => inspect(value, "O"),
      chooseFrames: (lines, parent) => foldForeign(chooseFrames(lines, parent).map(this.shorten)),
    };
  }

  /** `prefix` starts the line, and must be safe to show. */
  render(record: ShownRecord, prefix = ""): string {
    const { time, level, levelName, namespace, message, fields, error } = record;
    const { columns } = this;
    const width = this.screen.columns() ?? Infinity;
    // A terminal has no room for the date on each line. In a file or a pipe, each line has to stand by itself.
    const date = width < Infinity ? columns.renderNewDate(time) : "";
    const start = columns.render(time, width === Infinity, level, namespace, levelName);
    const flow = new Flow(
      date + (prefix && columns.dim(prefix)) + start.text,
      prefix.length + start.width,
      width,
    );

    const [first = "", ...later] = stripColors(message).split("\n");
    if (first) flow.addWords(escapeControls(first));
    const errors: string[] = [];
    const below = this.addFields(flow, fields, width, errors, level);
    for (const line of later) {
      flow.breakLine();
      flow.addWords(escapeControls(line));
    }
    if (error) errors.push(this.renderError("", error, level));
    return (
      flow.text.trimEnd() + (below ? renderTree(below, INDENT, this.style) : "") + errors.join("")
    );
  }

  /** Adds the short fields to `flow` and those that are errors to `errors`, and returns the others. */
  private addFields(
    flow: Flow,
    fields: Fields,
    width: number,
    errors: string[],
    level?: Level,
  ): Fields | undefined {
    let below: Fields | undefined;
    for (const key in fields) {
      const isCaller = key === "caller" && isPlace(fields[key]);
      const value = isCaller ? this.shorten(fields[key] as string) : fields[key];
      const isObject = typeof value === "object";
      if (isObject && isErrorData(value)) {
        errors.push(
          this.renderError(
            key === "err" || key === "error" ? "" : `${quoteIfNeeded(key)}: `,
            value,
            level,
          ),
        );
        continue;
      }
      const shown = isCaller ? escapeControls(value as string) : showValue(value);
      const pair = `${quoteIfNeeded(key)}=${shown}`;
      const isShort =
        width === Infinity ||
        (INDENT.length + widthOf(pair) <= width &&
          (isObject ? shown.length <= MAX_INLINE_OBJECT : !shown.includes("\\n")));
      if (isShort && !this.hasFieldsBelow) flow.add(pair, this.columns.dim(pair));
      else setMember((below ??= {}), key, value);
    }
    return below;
  }

  private renderError(label: string, error: Fields, level: Level | undefined): string {
    const [headline, ...details] = layOutError(error, this.style).split("\n");
    const isAlarming = this.style.hasColor && (level === "error" || level === "warning");
    const shown = isAlarming ? paint("red", label + headline!) : label + headline!;
    // The details come with half an indent.
    return `\n${INDENT}${[shown, ...details].join(`\n${INDENT.slice(2)}`)}`;
  }
}
