// Follows docs/start.md from top to bottom, with the page's own files and commands.
import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { runNode } from "../../test-support/subprocess.js";
import { startBackend } from "../apps/otlp-backend.js";
import { APPS, blocksOf, saveRecipe, startServer } from "./helpers.js";

const [PLAIN, MASKING] = blocksOf("start.md", "js");
const [ON_TERMINAL, FOUND] = blocksOf("start.md", "console");
const COMMANDS = blocksOf("start.md", "sh").join("");

/** Starts the page's server with that `logging.js`, and sends it the page's orders. */
async function serveOrders(name, logging, env) {
  const cwd = join(APPS, name);
  mkdirSync(cwd);
  writeFileSync(join(cwd, "logging.js"), logging);
  saveRecipe("start.md", cwd, "server.js");
  const server = await startServer(["server.js"], { cwd, env: { PORT: "0", ...env } });
  const headers = { "content-type": "application/json" };
  for (const [, path, body] of COMMANDS.matchAll(/^curl [\d.:]+(\S+) --json '(.*)'$/gm))
    await (await fetch(server.url + path, { method: "POST", headers, body })).text();
  await expect.poll(server.output).toContain("The bank refused");
  return { cwd, ...server };
}

const steady = (text) =>
  text.replace(/^[\d:. -]{13,}|\d+ms|requestId=\w{8}|\d+ frames.*/gm, "").replace(/ +/g, " ");

test("the service prints the lines that the page shows", async () => {
  const { output } = await serveOrders("start-plain", PLAIN, { LOG_FORMAT: "pretty" });
  expect(steady(output().replace(/.*listening.*\n/, ""))).toBe(steady(ON_TERMINAL));
});

test("the backend gets the masked records, and the command finds the failed request", async () => {
  const backend = await startBackend();
  const variables = Object.fromEntries(
    [...COMMANDS.matchAll(/^(OTEL_\w+)=(\S+)/gm)].map((match) => match.slice(1)),
  );
  expect(variables).toHaveProperty("OTEL_EXPORTER_OTLP_ENDPOINT");
  const { cwd, output } = await serveOrders("start-masking", MASKING, {
    ...variables,
    OTEL_EXPORTER_OTLP_ENDPOINT: backend.url,
    OTEL_EXPORTER_OTLP_PROTOCOL: "http/json",
  });

  await expect.poll(() => backend.accepted).toHaveLength(5);
  expect(backend.requests[0].headers["api-key"]).toBe("1234");
  expect(JSON.stringify(backend.accepted) + output()).not.toMatch(/DE89|s3cret/);

  writeFileSync(join(cwd, "app.log"), output());
  const command = join(APPS, "node_modules/emitlog/dist/log-node/command.mjs");
  const args = /^npx emitlog (.*)/m.exec(COMMANDS)[1].split(" ");
  const { stdout } = await runNode([command, ...args], { cwd });
  expect(steady(stdout)).toBe(steady(FOUND));
});
