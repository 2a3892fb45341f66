// Each release, built from its commit, beside the working tree's build.
import { cpSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { ROOT } from "../../test-support/subprocess.js";
import { installProject, pnpm, tool } from "./install.js";

export const RELEASES = ["7949c3b", "ec5d042", "8a473a0", "c6158b0"];

const PEERS = {
  express: "5",
  fastify: "5",
  hono: "4",
  koa: "3",
  "@koa/router": "15",
  "@opentelemetry/api": "1",
  "@opentelemetry/api-logs": "0",
};

/** Each is the single package that an install from git gives, named after its commit or `new`. */
export async function installReleases(folder, releases) {
  await installProject(folder, { dependencies: PEERS });
  for (const release of releases) {
    const clone = join(folder, release);
    await tool(folder, "git", "clone", "--quiet", "--no-checkout", ROOT, clone);
    await tool(clone, "git", "checkout", "--quiet", release);
    await pnpm(clone, "install", "--frozen-lockfile", "--filter", "emitlog");
    await pnpm(clone, "exec", "node", "scripts/build.js");
    symlinkSync(clone, join(folder, "node_modules", release));
  }
  for (const name of ["package.json", "dist"])
    cpSync(join(ROOT, name), join(folder, "node_modules/new", name), { recursive: true });
}
