// Installs the frameworks and our tarballs outside the checkout, so that no other command needs them.
import { cpSync, mkdtempSync, readFileSync, realpathSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { installProject, pack, packSingle, tarballsIn } from "../packed/install.js";

export default async function setup(project) {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), "emitlog-clients-")));
  cpSync(new URL("apps", import.meta.url), folder, { recursive: true });
  const manifest = JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
  Object.assign(manifest.dependencies, tarballsIn(folder));
  await pack(folder);
  manifest.dependencies.emitlog = await packSingle(folder);
  await installProject(folder, manifest);
  project.provide("apps", folder);
  return () => rmSync(folder, { recursive: true, force: true });
}
