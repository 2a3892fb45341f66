import type { Logger } from "@emitlog/log";
import { log } from "@emitlog/log/internal";
import { nameToToken } from "@emitlog/log/internal/adapters";
import { builtin } from "../common/runtime.ts";

function readPackageName(folder: string): string | undefined {
  try {
    const text = builtin("fs").readFileSync(builtin("path").join(folder, "package.json"), "utf8");
    const { name } = JSON.parse(text.trim()) as { name?: unknown };
    return typeof name === "string" ? name : undefined;
  } catch {
    return undefined;
  }
}

/**
 * The logger named after the nearest package and the file's path in it: `src/db/Pool.ts` in the
 * package `shop` gives `shop:db:pool`.
 *
 * @example
 * const log = forModule(import.meta.url); // or forModule(__filename)
 */
export function forModule(location: string | URL): Logger {
  if (!location || (typeof location !== "string" && !(location instanceof URL))) {
    throw new TypeError("forModule takes import.meta.url or __filename");
  }
  const path = builtin("path");
  const file = path.parse(
    /^file:/.test(String(location))
      ? builtin("url").fileURLToPath(location)
      : path.resolve(String(location)),
  );

  let names = [file.name];
  const folders: string[] = [];
  for (let folder = file.dir; ; folder = path.dirname(folder)) {
    const packageName = readPackageName(folder);
    if (packageName) {
      // A file has the same name in the source and in the build.
      while (/^(src|lib|dist|build)$/.test(folders[0] ?? "")) folders.shift();
      names = [...packageName.split("/"), ...folders, ...(file.name === "index" ? [] : names)];
    }
    if (packageName || folder === file.root) break;
    folders.unshift(path.basename(folder));
  }
  return names
    .map(nameToToken)
    .filter(Boolean)
    .reduce((logger, token) => logger.get(token), log);
}
