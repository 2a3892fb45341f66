import { type Env, flags, oneOf, parseFlag, readText, readVariable } from "@emitlog/log/internal";

/** 0 for no colour, 1 for 16 colours, 2 for 256 or more. */
export type ColorLevel = number;

/** The width of a terminal that does not tell. */
export const DEFAULT_COLUMNS = 80;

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

/** What `--color=…` may say. `auto`, and any value that means something else to the program, decide nothing. */
const FLAG_VALUES = {
  ...flags,
  always: 1,
  force: 1,
  never: 0,
  none: 0,
  256: 2,
  "16m": 2,
  full: 2,
  truecolor: 2,
};

/** The colours that the command line asks for. The last flag wins, and `--` ends the flags. */
function readColorFlag(args: string[]): ColorLevel | undefined {
  let level: number | boolean | undefined;
  for (const [index, argument] of args.entries()) {
    if (argument === "--") break;
    const [flag, negation, given] = /^--(no-)?colou?rs?(?:=(.*))?$/.exec(argument) ?? [];
    if (!flag) continue;
    const next = /^(auto|always|never)$/.exec(args[index + 1] ?? "")?.[0];
    level = negation
      ? 0
      : oneOf<number | boolean>(FLAG_VALUES)(given ?? next ?? "always", () => {});
  }
  return level === undefined ? level : Number(level);
}

/** Makes the function that decides a destination's colours. */
export function readColorSettings(
  env: Env,
  warn: (message: string) => void,
): (isTerminal: boolean) => ColorLevel {
  // These variables describe the terminal, so they hold under an `env` option that is silent on them.
  const read = (name: string): string => readText(env, name) || readText(process.env, name);
  const variables = { FORCE_COLOR: read("FORCE_COLOR"), DEBUG_COLORS: read("DEBUG_COLORS") };
  const wanted = readVariable(variables, ["DEBUG_COLORS"], parseFlag, warn);
  const forced =
    readVariable(
      variables,
      ["FORCE_COLOR"],
      oneOf<number | boolean>({ ...flags, 2: 2, 3: 2 }),
      warn,
    ) ?? readColorFlag(process.argv);

  return (isTerminal) => {
    if (wanted === false) return 0;
    if (forced) return Math.max(Number(forced), terminalLevel(read));
    const detected =
      isTerminal && forced === undefined && !read("NO_COLOR") && !read("NODE_DISABLE_COLORS")
        ? terminalLevel(read)
        : 0;
    return Math.max(detected, wanted ? 1 : 0);
  };
}
