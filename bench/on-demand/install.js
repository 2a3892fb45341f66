// These peers are no part of the workspace, so that the demo and the tests need not install them.
import { execSync } from "node:child_process";

execSync("npm install --no-audit --no-fund --no-package-lock --loglevel error", {
  cwd: new URL(".", import.meta.url),
  stdio: ["ignore", "ignore", "inherit"],
});
