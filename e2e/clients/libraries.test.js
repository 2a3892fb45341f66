// Libraries that take a logger: pino's, or one of their own shape.
import { once } from "node:events";
import { writeFileSync } from "node:fs";
import { createServer } from "node:net";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { jsonLines, runNode } from "../../test-support/subprocess.js";
import { APPS, blocksOf } from "./helpers.js";

const VARYING = /^(time|pid|responseTime|remotePort|host|date|id|port|uri|created|started)$/;

test.each([
  ["pino-http", 4],
  ["hapi-pino", 8],
])("under %s, an app gives the same lines on pino and on asPino", async (framework, count) => {
  async function linesOn(logger) {
    const { stdout, stderr } = await runNode(["on-pino.js", framework, logger], { cwd: APPS });
    expect(stderr).toBe("");
    const steady = (key, value) => (VARYING.test(key) ? typeof value : value);
    // pino leaves out an empty message.
    return jsonLines(stdout.replace(/\(\d+ms\)/g, "")).map((line) =>
      JSON.parse(JSON.stringify({ msg: "", ...line }, steady)),
    );
  }
  const theirs = await linesOn("pino");
  expect(theirs).toHaveLength(count);
  expect(await linesOn("emitlog")).toEqual(theirs);
});

/** Runs the docs' recipe that has `word`, and then `use`, and gives the records. */
async function runRecipe(word, use, env) {
  const recipe = blocksOf("frameworks.md", "javascript").find((code) => code.includes(word));
  const file = join(APPS, `recipe-${word}.js`);
  writeFileSync(file, `import "emitlog/node/register";\n${recipe}\n${use}`);
  const { stderr } = await runNode([file], {
    env: { LOG_FORMAT: "json", LOG_LEVEL: "info", ...env },
  });
  return jsonLines(stderr);
}

test("the recipe for kafkajs gives its lines as records", async () => {
  const server = createServer((socket) => socket.resetAndDestroy()).listen(0, "127.0.0.1");
  await once(server, "listening");
  onTestFinished(() => server.close());
  const broker = `127.0.0.1:${server.address().port}`;
  const records = await runRecipe(
    "kafkajs",
    "await kafka.admin({ retry: { retries: 0 } }).connect().catch(() => {});",
    { KAFKA_BROKER: broker },
  );
  expect(records[0]).toMatchObject({
    level: "error",
    ns: "kafka",
    component: "Connection",
    broker,
  });
});

test("the recipe for OpenTelemetry's diag gives its lines as records", async () => {
  const records = await runRecipe("diag", 'diag.warn("slow", { ms: 7 }); diag.verbose("hidden");');
  expect(records).toMatchObject([{ level: "warning", ns: "otel", msg: "slow", ms: 7 }]);
});

test("the recipe for a console's methods works", async () => {
  const use =
    'for (const name of ["log", "info", "warn", "error", "debug", "trace"]) logger[name]("%s", name);';
  expect((await runRecipe("sdk", use)).map(({ level, msg }) => `${level} ${msg}`)).toEqual([
    "info log",
    "info info",
    "warning warn",
    "error error",
  ]);
});
