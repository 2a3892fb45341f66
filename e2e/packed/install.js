import {
  cpSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  realpathSync,
  rmSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll } from "vitest";
import { ROOT, runCommand } from "../../test-support/subprocess.js";

/** A folder outside the checkout, for this file's tests. */
export function outsideFolder() {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), "emitlog-packed-")));
  afterAll(() => rmSync(folder, { recursive: true, force: true }), 300_000);
  return folder;
}

/** Runs a tool with the user's own settings, expects it to succeed, and gives what it printed. */
export async function tool(cwd, command, ...args) {
  const env = Object.fromEntries(
    Object.entries(process.env).filter(
      ([name]) => !/^(NODE_PATH|NODE_ENV|npm_config_verify_deps.*)$/.test(name),
    ),
  );
  const { stdout, stderr, code } = await runCommand(command, args, { cwd, env });
  if (code !== 0) throw new Error(`${command} ${args.join(" ")} failed\n${stdout}${stderr}`);
  return stdout + stderr;
}

export const pnpm = (cwd, ...args) => tool(cwd, "npx", "-y", "pnpm@10", ...args);

export const PACKAGES = readdirSync(join(ROOT, "packages"));

/** Each package's name, and the tarball in `folder` that `pack` makes of it, as dependencies. */
export const tarballsIn = (folder) =>
  Object.fromEntries(
    PACKAGES.map((name) => [`@emitlog/${name}`, `file:${join(folder, name)}.tgz`]),
  );

export async function pack(folder) {
  for (const name of PACKAGES)
    await pnpm(join(ROOT, "packages", name), "pack", "--out", `${join(folder, name)}.tgz`);
}

/** Packs the single package that an install from git gives, and returns it as a dependency. */
export async function packSingle(folder) {
  const copy = join(folder, "single");
  const manifest = JSON.parse(readFileSync(join(ROOT, "package.json"), "utf8"));
  // It is built already.
  delete manifest.scripts;
  for (const name of manifest.files)
    cpSync(join(ROOT, name), join(copy, name), { recursive: true });
  writeFileSync(join(copy, "package.json"), JSON.stringify(manifest));
  await tool(copy, "npm", "pack", "--pack-destination", folder);
  rmSync(copy, { recursive: true });
  return `file:${join(folder, `emitlog-${manifest.version}.tgz`)}`;
}

/** Makes a project with `manifest` and `files`, and installs it with npm. */
export async function installProject(folder, manifest, files = {}) {
  mkdirSync(folder, { recursive: true });
  for (const [name, text] of Object.entries({
    ...files,
    "package.json": JSON.stringify({ private: true, ...manifest }),
  })) {
    writeFileSync(join(folder, name), text);
  }
  await tool(folder, "npm", "install", "--no-audit", "--no-fund", "--no-bin-links");
}
