import { availableParallelism } from "node:os";
import { defineConfig } from "vitest/config";

const project = (name, include, timeout, globalSetup) => ({
  test: {
    name,
    include,
    globalSetup,
    testTimeout: timeout,
    hookTimeout: timeout,
    expect: { poll: { timeout: 20_000 } },
    setupFiles: ["./test-support/setup.js"],
    // The built packages run as users get them.
    server: { deps: { external: [/\/dist\//] } },
  },
});

export default defineConfig({
  test: {
    // A worker mostly waits for its subprocesses, so Vitest's default of one less than the cores leaves them idle.
    maxWorkers: availableParallelism() + 1,
    projects: [
      project(
        "default",
        ["packages/*/test/**/*.test.js", "e2e/{compat,lambda,browser,apps}/*.test.js"],
        60_000,
      ),
      project("clients", ["e2e/clients/*.test.js"], 300_000, "./e2e/clients/setup.js"),
      project("packed", ["e2e/packed/*.test.js"], 900_000),
      project("platforms", ["e2e/platforms/*.test.js"], 180_000),
    ],
  },
});
