import { parse, readText, readVariable } from "@emitlog/log/internal";
import { builtin } from "../builtin.ts";
import type { Env } from "../options.ts";
import { statDescriptor } from "../stat.ts";

/** 0 for no colour, 1 for 16 colours, 2 for 256 or more. */
export type ColorLevel = number;

export function isTerminal(descriptor: number): boolean {
  try {
    // The first test spares most programs the loading of `node:tty`.
    const mayBe = process.platform === "win32" || statDescriptor(descriptor).isCharacterDevice();
    return mayBe && builtin("tty").isatty(descriptor);
  } catch {
    return false;
  }
}

function terminalLevel(read: (name: string) => string): ColorLevel {
  const term = read("TERM");
  if (term === "dumb") return 0;
  const isRich = /256|direct|kitty/i.test(term) || /truecolor|24bit/i.test(read("COLORTERM"));
  if (
    isRich ||
    process.platform === "win32" ||
    /^(iTerm\.app|Apple_Terminal)$/.test(read("TERM_PROGRAM"))
  )
    return 2;
  return read("COLORTERM") || /^(screen|tmux|xterm|vt[12]|rxvt)|color|ansi|cygwin|linux/i.test(term)
    ? 1
    : 0;
}

/** Makes the function that decides a destination's colours. */
export function readColorSettings(
  env: Env,
  warn: (message: string) => void,
): (isTerminal: boolean) => ColorLevel {
  // These variables describe the terminal, so they hold under an `env` option that is silent on them.
  const read = (name: string): string => readText(env, name) || readText(process.env, name);
  const variables = { FORCE_COLOR: read("FORCE_COLOR"), DEBUG_COLORS: read("DEBUG_COLORS") };
  const wanted = readVariable(variables, ["DEBUG_COLORS"], parse.flag, warn);
  const flag = process.argv.findLast((argument) => /^--(no-)?colors?(=|$)/.test(argument));
  const [, negation, value = "1"] = /^--(no-)?\w+(?:=(.*))?/.exec(flag ?? "") ?? [];
  const byFlag =
    negation || value === "never" || parse.flag(value, () => {}) === false
      ? 0
      : /^(256|16m|full|truecolor)$/.test(value)
        ? 2
        : 1;
  const forced =
    readVariable(
      variables,
      ["FORCE_COLOR"],
      parse.oneOf<number | boolean>({ ...parse.flags, 2: 2, 3: 2 }),
      warn,
    ) ?? (flag ? byFlag : undefined);

  return (isTerminal) => {
    if (wanted === false) return 0;
    if (forced) return Math.max(Number(forced), terminalLevel(read));
    const detected =
      isTerminal && forced === undefined && !read("NO_COLOR") ? terminalLevel(read) : 0;
    return Math.max(detected, wanted ? 1 : 0);
  };
}
