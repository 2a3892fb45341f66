import { once } from "node:events";
import { join } from "node:path";
import { text } from "node:stream/consumers";
import { onTestFinished } from "vitest";
import { serve } from "../../test-support/server.js";
import { collect, E2E, launch } from "../../test-support/subprocess.js";

const CLIENTS = { 3: "lambda-client-3/bin/index.mjs", 4: "lambda-client-4/index.mjs" };

/**
 * Runs AWS's runtime client against a mock Runtime API. The nth event has the request id `id-n`.
 * Once all are answered the process is frozen, and only then is the rest of its output read.
 */
export async function invoke({
  client,
  handler,
  events,
  env,
  cwd = join(E2E, "lambda/handlers"),
  readsLate,
  mayExit,
}) {
  const results = [];
  let [sent, answered] = [0, 0];
  let freeze;
  const frozen = new Promise((resolve) => (freeze = resolve));
  const isOverlapping = env?.AWS_LAMBDA_MAX_CONCURRENCY;

  const url = await serve(async (request, response) => {
    const body = await text(request);
    const [, index, outcome] = /id-(\d+)\/(\w+)/.exec(request.url) ?? [];
    if (outcome) {
      results[index] = { [outcome]: body };
      response.writeHead(202).end();
      if (++answered === events.length && isOverlapping) freeze();
    } else if (request.url.endsWith("/init/error")) freeze(Promise.reject(new Error(body)));
    else if (sent < events.length) {
      response.writeHead(200, {
        "lambda-runtime-aws-request-id": `id-${sent}`,
        "lambda-runtime-deadline-ms": Date.now() + (events[sent].timeout ?? 60_000),
        "lambda-runtime-invoked-function-arn":
          "arn:aws:lambda:eu-west-1:000000000000:function:shop",
        "lambda-runtime-trace-id": `Root=1-trace-${sent};Parent=1;Sampled=1`,
        ...(events[sent].tenant && { "lambda-runtime-aws-tenant-id": events[sent].tenant }),
      });
      response.end(JSON.stringify(events[sent++]));
    } else if (!isOverlapping) freeze();
  });

  const args = [
    "-r",
    join(E2E, "lambda/native-client.cjs"),
    join(E2E, "node_modules", CLIENTS[client]),
    handler,
  ];
  const child = launch(process.execPath, args, {
    cwd,
    env: {
      AWS_LAMBDA_RUNTIME_API: new URL(url).host,
      _HANDLER: handler,
      LAMBDA_TASK_ROOT: cwd,
      AWS_LAMBDA_FUNCTION_NAME: "shop",
      AWS_LAMBDA_FUNCTION_VERSION: "1",
      AWS_LAMBDA_FUNCTION_MEMORY_SIZE: "128",
      AWS_LAMBDA_LOG_GROUP_NAME: "group",
      AWS_LAMBDA_LOG_STREAM_NAME: "stream",
      ...env,
    },
  });
  onTestFinished(() => child.kill("SIGKILL"));
  const output = collect(child);
  if (readsLate) {
    child.stdout.pause();
    setTimeout(() => child.stdout.resume(), 1500);
  }
  await Promise.race([
    frozen,
    once(child, "exit").then(
      async () => mayExit || Promise.reject(new Error((await output).stderr)),
    ),
  ]);
  child.kill("SIGSTOP");
  child.kill("SIGKILL");
  const { stdout, stderr } = await output;
  // Client 3 greets before it patches the console.
  return {
    results,
    stderr,
    lines: stdout.split("\n").filter((line) => line && !line.startsWith("Executing")),
  };
}
