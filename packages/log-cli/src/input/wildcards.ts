// Windows' shells leave `app.log*` for the program to expand.
import { matchesGlob } from "@emitlog/log/internal/formats";
import { existsSync, readdirSync } from "node:fs";
import { basename, dirname, join } from "node:path";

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

/** The files that `path` stands for. With none it stays, so that reading it says why. */
export function expandWildcards(path: string): string[] {
  const matches = existsSync(path) ? [] : listMatches(path);
  return matches.length ? matches : [path];
}
