// Jest 26, Metro and webpack 4 ignore `exports`, and look for each entry at its own path. A folder there says where it is.
import { cpSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join, posix } from "node:path";

export function writeEntryFolders(packageFolder) {
  const { exports } = JSON.parse(readFileSync(join(packageFolder, "package.json"), "utf8"));
  for (const [entry, target] of Object.entries(exports)) {
    if (entry === "." || entry === "./package.json") continue;
    const path = join(packageFolder, entry);
    if (typeof target === "string") {
      cpSync(join(packageFolder, target), path);
      continue;
    }
    const relative = (file) => file && posix.relative(entry, file);
    const manifest = {
      main: relative(target.require),
      types: relative(target.require.replace(/\.cjs$/, ".d.cts")),
      browser: relative(target.browser?.require),
    };
    mkdirSync(path, { recursive: true });
    writeFileSync(join(path, "package.json"), `${JSON.stringify(manifest)}\n`);
  }
}
