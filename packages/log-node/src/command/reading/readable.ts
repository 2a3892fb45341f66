import type { Fields, Level } from "@emitlog/log";
import {
  ansiColor,
  basicColors,
  escapeControls,
  paint,
  pickColor,
  quoteIfNeeded,
  richColors,
  stringify,
  toLocalTime,
} from "@emitlog/log/internal";
import {
  detailsOfAll,
  errorStyle,
  headlineOf,
  isErrorData,
  readSettings,
  renderTree,
} from "@emitlog/log/internal/formats";
import type { ReadRecord } from "./readers.ts";

// With a background, the two that matter stand out on a light terminal as on a dark one.
const STYLES: Record<Level, string> = {
  error: "97;41",
  warning: "30;43",
  notice: "39;1",
  info: "39",
  debug: "90",
};

let second = NaN;
let secondText = "";

/** Local time with no zone. All but the milliseconds are formatted once a second. */
function renderTime(time: number): string {
  const ms = ((time % 1000) + 1000) % 1000;
  if (time - ms !== second)
    secondText = toLocalTime((second = time - ms))
      .slice(0, -9)
      .replace("T", " ");
  return secondText + `${1000 + ms}`.slice(1);
}

/** Makes the function that shows a record to a person. `colorLevel` is 0, 1 for 16 colours, or 2 for 256. */
export function createReadable(
  colorLevel: number,
  isPretty: boolean,
): (record: ReadRecord) => string {
  const hasColor = colorLevel > 0;
  const style = errorStyle(readSettings({}, () => undefined).inspect, hasColor);
  const dim = (text: string): string => (hasColor ? paint("grey", text) : text);
  const labels = Object.fromEntries(
    Object.entries(STYLES).map(([level, codes]) => {
      const name = level.toUpperCase();
      return [
        level,
        (hasColor ? `\x1b[${codes}m${name}\x1b[0m` : name) + " ".repeat(7 - name.length),
      ];
    }),
  );

  function renderNamespace(namespace: string): string {
    const name = quoteIfNeeded(namespace);
    if (!hasColor) return name;
    const color = pickColor(namespace.split(":", 1)[0]!, colorLevel > 1 ? richColors : basicColors);
    return `${ansiColor(color)};1m${name}\x1b[39;22m`;
  }

  /** It adds the errors among `fields` to `errors`. */
  function renderPairs(fields: Fields, errors: Fields[]): string {
    let text = "";
    for (const key in fields) {
      let value = fields[key];
      if (typeof value === "object" && isErrorData(value))
        value = (errors.push(value), headlineOf(value));
      const shown = typeof value === "string" ? quoteIfNeeded(value) : stringify(value);
      text += ` ${dim(`${quoteIfNeeded(key)}=`)}${shown}`;
    }
    return text;
  }

  return ({ time, level, namespace, message, fields, error }) => {
    // A lone error lends the record its message.
    const [first = "", ...later] = message === error?.message ? [] : message.split("\n");
    let line = `${dim(renderTime(time))} ${labels[level]!}`;
    if (namespace) line += ` ${renderNamespace(namespace)}`;
    if (first) line += ` ${escapeControls(first)}`;
    if (error) {
      const headline = escapeControls(headlineOf(error));
      line += ` ${hasColor ? paint("red", headline) : headline}`;
    }
    const errors = error ? [error] : [];
    if (!isPretty) line += renderPairs(fields, errors);
    for (const text of later) line += `\n  ${escapeControls(text)}`;
    if (errors.length) line += detailsOfAll(errors, style, !error);
    return isPretty ? line + renderTree(fields, "  ", style) : line;
  };
}
