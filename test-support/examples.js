import { cpSync, mkdirSync, rmSync } from "node:fs";
import { join } from "node:path";
import { E2E, ROOT } from "./subprocess.js";

/** A new folder in which programs find the separate packages, the tests' dependencies, and `emitlog` as git installs it. */
export function exampleFolder(name) {
  const folder = join(E2E, ".examples", name);
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(folder, { recursive: true });
  for (const file of ["package.json", "dist"])
    cpSync(join(ROOT, file), join(folder, "node_modules/emitlog", file), { recursive: true });
  return folder;
}
