// The files that the command is given, and their names as lines show them.
import { escapeControls } from "@emitlog/log/internal";
import { basename, dirname, join, resolve } from "node:path";
import { matchesGlob } from "@emitlog/log/internal/formats";
import { existsSync, readdirSync } from "node:fs";

export interface Input {
  /** `-` is standard input. */
  path: string;
  /** What starts each of its lines. It is empty if all inputs are one rotated set. */
  label: string;
}

function listMatches(pattern: string): string[] {
  if (!pattern.includes("*")) return existsSync(pattern) ? [pattern] : [];
  const fold = (text: string): string => (process.platform === "win32" ? text.toLowerCase() : text);
  const wanted = fold(basename(pattern));
  // As in a shell, a wildcard does not find hidden files.
  const fits = (name: string): boolean =>
    matchesGlob(wanted, fold(name)) && (name[0] !== "." || wanted[0] === ".");
  return listMatches(dirname(pattern)).flatMap((folder) => {
    try {
      return readdirSync(folder)
        .filter(fits)
        .sort()
        .map((name) => join(folder, name));
    } catch {
      return [];
    }
  });
}

/**
 * The files that `path` stands for, since Windows' shells leave `app.log*` for the program to expand. A
 * path with no match stays, so that reading it reports the error.
 */
export function expandWildcards(path: string): string[] {
  const matches = existsSync(path) ? [] : listMatches(path);
  return matches.length ? matches : [path];
}

/** What rotation adds to a name: ours and logrotate's at its end, and other loggers' date before `.log`. */
const ROTATION = /[.-](\d{4}-?\d\d-?\d\d[\dTZ.-]*?|\d{1,3}(?=$))(?=(\.log)?$)/;

function describe(path: string): { set: string; order: string } {
  const plain = path.replace(/\.gz$/, "");
  const suffix = ROTATION.exec(plain)?.[1];
  // Dates count up, logrotate's numbers count down, and the file with neither is the newest.
  const order =
    suffix === undefined ? "~" : suffix.length > 3 ? suffix : `${1999 - Number(suffix)}`;
  return { set: plain.replace(ROTATION, ""), order };
}

/**
 * Whether `path` is a finished or unfinished archive of a file that is also given. It would repeat that
 * file's lines.
 */
const isRepeat = (path: string, all: Set<string>): boolean =>
  /Z\.gz(\.[\da-f]{12}\.part)?$/.test(path) && all.has(path.replace(/\.gz(\.\w+\.part)?$/, ""));

/** The inputs in the order given, but each rotated set from its oldest file on. */
export function listInputs(paths: string[]): Input[] {
  const all = new Set(paths);
  const sets = new Map<string, { path: string; set: string; order: string }[]>();
  for (const path of paths.filter((each) => !isRepeat(each, all))) {
    const file = { path, ...describe(path) };
    sets.set(resolve(file.set), [...(sets.get(resolve(file.set)) ?? []), file]);
  }

  const given = [...sets.values()].map(([first]) => (first!.set === "-" ? "stdin" : first!.set));
  const short = given.map((name) => basename(name));
  const names = (new Set(short).size === short.length ? short : given).map(escapeControls);
  const width = Math.max(...names.map((name) => name.length));
  return [...sets.values()].flatMap((files, index) =>
    files
      .sort((first, second) =>
        first.order < second.order ? -1 : Number(first.order > second.order),
      )
      .map(({ path }) => ({
        path,
        label: sets.size > 1 ? `${names[index]!.padEnd(width)} | ` : "",
      })),
  );
}
