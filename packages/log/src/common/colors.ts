/** The terminal colours that `debug` and `log-node` give namespaces, where there are only 8. */
export const basicColors: readonly number[] = [6, 2, 3, 4, 5, 1];

/** The same among xterm's 256: the pairs of its colour cube that read well on light and on dark. */
export const richColors: readonly number[] = /* @__PURE__ */ [
  20, 26, 32, 38, 40, 42, 44, 56, 62, 68, 74, 76, 78, 80, 92, 98, 112, 128, 134, 148, 160, 162, 164,
  166, 168, 170, 172, 178, 184, 196, 198, 200, 202, 204, 206, 208, 214, 220,
].flatMap((color) => [color, color + 1]);

/** The start of the escape sequence for a namespace's colour. */
export const ansiColor = (color: number): string => `\x1b[3${color < 8 ? color : `8;5;${color}`}`;

/** A colour of xterm's cube in CSS, with the steps of the web-safe palette. */
export function cssColor(color: number): string {
  const steps = [36, 6, 1].map((size) => Math.floor((color - 16) / size) % 6);
  return `#${steps.map((step) => "0369CF"[step]!.repeat(2)).join("")}`;
}

/** Whether the console is that of DevTools, which knows `%c`. React Native's would print the styles. */
export const hasConsoleStyles = (): boolean =>
  "document" in globalThis || "importScripts" in globalThis;

/** Whether the console fills in placeholders. React Native's native log shows them as they are. */
export const hasConsoleFormats = (): boolean =>
  hasConsoleStyles() || !!globalThis.process?.versions?.node;

/** One of `colors`, always the same for a name. It is the choice that `debug` and `log-node` make. */
export function pickColor<Color>(name: string, colors: readonly Color[]): Color {
  let hash = 0;
  for (let index = 0; index < name.length; index++)
    hash = (Math.imul(hash, 31) + name.charCodeAt(index)) | 0;
  return colors[Math.abs(hash) % colors.length]!;
}

const CODES = {
  red: 31,
  green: 32,
  yellow: 33,
  cyan: 36,
  grey: 90,
  brightRed: 91,
  brightYellow: 93,
  brightBlue: 94,
};

export type ColorName =
  "red" | "green" | "yellow" | "cyan" | "grey" | "brightRed" | "brightYellow" | "brightBlue";

/** Colours `text`, and goes on in that colour after any part that has its own. */
export function paint(color: ColorName, text: string): string {
  const start = `\x1b[${CODES[color]}m`;
  return `${start}${text.split("\x1b[39m").join(start)}\x1b[39m`;
}

/** `text` without the sequences that set a terminal's colours and styles. */
export const stripColors = (text: string): string =>
  // eslint-disable-next-line no-control-regex -- these are the sequences to remove
  text.includes("\x1b") ? text.replace(/\x1b\[[\d;]*m/g, "") : text;
