// The runtimes that the tarballs are run on. Linux only.
import { join } from "node:path";
import { findOnPath } from "../../test-support/subprocess.js";
import { installProject, tool } from "./install.js";

const { arch } = process;

async function installFromNpm(folder, spec, binary) {
  await installProject(folder, { dependencies: { runtime: `npm:${spec}` } });
  return join(folder, "node_modules/runtime", binary);
}

/** Node.js has no npm package from its own makers, so conda-forge's build is the first choice. */
async function installNode(folder, major) {
  if (!findOnPath("micromamba"))
    return installFromNpm(folder, `node-linux-${arch}@${major}`, "bin/node");
  const flags = ["--yes", "--quiet", "--override-channels", "--channel", "conda-forge"];
  await tool(
    process.cwd(),
    "micromamba",
    "create",
    ...flags,
    "--prefix",
    folder,
    `nodejs=${major}`,
  );
  return join(folder, "bin/node");
}

const BUN = `@oven/bun-linux-${arch === "x64" ? "x64-baseline" : "aarch64"}@1`;
const DENO = `@deno/linux-${arch}-glibc@2`;

/** `install` puts a runtime in a new folder and gives its executable. `args` come before a script. */
export const RUNTIMES = {
  node20: { install: (folder) => installNode(folder, 20), args: [] },
  node22: { install: (folder) => installNode(folder, 22), args: [] },
  node24: { install: (folder) => installNode(folder, 24), args: [] },
  node26: { install: (folder) => installNode(folder, 26), args: [] },
  bun: { install: (folder) => installFromNpm(folder, BUN, "bin/bun"), args: [] },
  deno: { install: (folder) => installFromNpm(folder, DENO, "deno"), args: ["run", "--allow-all"] },
};
