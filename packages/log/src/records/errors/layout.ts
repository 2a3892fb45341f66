// The one way that a person is shown an error. It works on the error's copy, so it shows what JSON does.
import type { Fields } from "../../logger/types.ts";
import { paint } from "../../common/colors.ts";
import { escapeControls, quoteIfNeeded } from "../../common/escape.ts";
import { isClassName, isPlainObject } from "../../common/kinds.ts";

/** How the rest of a line is shown. */
export interface ErrorStyle {
  hasColor?: boolean;
  /** A property's value, in one or more lines. */
  show(value: unknown): string;
  /** The lines to show of a stack. `parent` is the stack of the error that this one is in. */
  chooseFrames?(lines: string[], parent: string[]): string[];
}

/** Whether `value` is the copy of an error. */
export const isErrorData = (value: unknown): value is Fields =>
  isPlainObject(value) && typeof value.message === "string" && typeof value.stack === "string";

const FRAME = /^\s*at /;
/** The frames of Node.js and of dependencies, and the line that stands for those left out. */
const FOREIGN_FRAME = /[( ]node:|node_modules[\\/]|^ {2}… /;

const messageText = ({ message = "" }: Fields): string =>
  typeof message === "string" ? message : JSON.stringify(message);

/** The class, where the name says nothing. */
const hasTellingType = ({ name = "Error", type }: Fields): boolean =>
  name === "Error" && isClassName(type);

/** Such as `TypeError: bad`, not yet escaped. Only the first line of the message is in it. */
export function headlineOf(error: Fields): string {
  const name = hasTellingType(error) ? error.type : (error.name ?? "Error");
  return [
    typeof name === "string" ? name : JSON.stringify(name),
    messageText(error).split("\n", 1)[0],
  ]
    .filter(Boolean)
    .join(": ");
}

/** The stack's lines but for the name and the message, which it may lack or have in any place. */
function stackLines(error: Fields): string[] {
  const { stack, name } = error;
  if (typeof stack !== "string") return [];
  const message = `: ${messageText(error)}`;
  const at = message.length > 2 ? stack.indexOf(message) : -1;
  const rest =
    at < 0
      ? stack
      : stack.slice(0, stack.lastIndexOf("\n", at) + 1) + stack.slice(at + message.length);
  return rest
    .split("\n")
    .filter((line) => ![name, "Error", ""].includes(line.trim().replace(/:$/, "")));
}

function layOutMember(
  label: string,
  error: Fields,
  style: ErrorStyle,
  indent: string,
  parent?: string[],
): string {
  return `\n  ${label}${escapeControls(headlineOf(error))}${detailsOf(error, style, parent).replace(/\n/g, `\n${indent}`)}`;
}

/** All that follows the headline, as indented lines that each start with a line break. */
function detailsOf(error: Fields, style: ErrorStyle, parent: string[] = []): string {
  const stack = stackLines(error);
  let text = "";
  for (const line of [
    ...messageText(error).split("\n").slice(1),
    ...(style.chooseFrames?.(stack, parent) ?? stack),
  ]) {
    const shown = escapeControls(FRAME.test(line) ? `  ${line.trim()}` : line);
    text += `\n  ${style.hasColor && FOREIGN_FRAME.test(line) ? paint("grey", shown) : shown}`;
  }

  let inner = "";
  for (const [key, value] of Object.entries(error)) {
    if (/^(name|message|stack)$/.test(key) || (key === "type" && hasTellingType(error))) continue;
    if (key === "cause" && isErrorData(value)) continue;
    if (key === "errors" && Array.isArray(value) && value.some(isErrorData)) {
      value.forEach((member, index) => {
        const label = `Error ${index + 1} of ${value.length}: `;
        inner += layOutMember(
          label,
          isErrorData(member) ? member : { name: "", message: member },
          style,
          "  ",
          stack,
        );
      });
    } else if (isErrorData(value))
      inner += layOutMember(`${quoteIfNeeded(key)}: `, value, style, "  ", stack);
    else
      text += `\n    ${quoteIfNeeded(key)}: ${style.show(value).split("\n").map(escapeControls).join("\n    ")}`;
  }
  // A chain of causes stays at one depth.
  return (
    text +
    inner +
    (isErrorData(error.cause) ? layOutMember("Caused by: ", error.cause, style, "", stack) : "")
  );
}

/** The details of a line's errors. The headline of the first is the one that they follow. */
export const detailsOfAll = (
  errors: Fields[],
  style: ErrorStyle,
  hasOwnHeadlines?: boolean,
): string =>
  errors
    .map((error, index) =>
      index || hasOwnHeadlines ? layOutMember("", error, style, "") : detailsOf(error, style),
    )
    .join("");

export const layOutError = (error: Fields, style: ErrorStyle): string =>
  escapeControls(headlineOf(error)) + detailsOf(error, style);
