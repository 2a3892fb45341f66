import { existsSync } from "node:fs";
import { findOnPath } from "../../test-support/subprocess.js";

/** The first of `places` that exists, each a path or a name on `PATH`. With none, it fails the tests that need it. */
export function findTool(name, howToInstall, ...places) {
  const found = places
    .map((place) => (place?.includes("/") ? place : place && findOnPath(place)))
    .find((path) => path && existsSync(path));
  if (!found) throw new Error(`Not installed: ${name}. ${howToInstall}`);
  return found;
}
