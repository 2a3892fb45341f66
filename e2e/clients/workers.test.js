import { build } from "esbuild";
import { createRequire } from "node:module";
import { join } from "node:path";
import { gunzipSync } from "node:zlib";
import { expect, onTestFinished, test } from "vitest";
import { APPS, blocksOf, decodeOtlp, expectOwnIds, postOrders } from "./helpers.js";

const { Miniflare, Response } = createRequire(join(APPS, "package.json"))("miniflare");

// It shows what the console was given, which the runtime's own printing would not.
const SPY = `for (const method of ["error", "warn", "info", "debug"])
  console[method] = (...args) => console.log(JSON.stringify({ method, args }));`;

/** Runs a module on Cloudflare's runtime. `calls` are those of its console, and `sent` the bodies that it posts. */
async function startWorker(contents, options) {
  const { outputFiles } = await build({
    stdin: { contents, resolveDir: APPS },
    bundle: true,
    write: false,
    format: "esm",
    external: ["node:async_hooks", "cloudflare:workers"],
    banner: { js: SPY },
  });
  const [calls, sent] = [[], []];
  const worker = new Miniflare({
    modules: true,
    script: outputFiles[0].text,
    compatibilityDate: "2026-04-01",
    host: "127.0.0.1",
    cf: false,
    outboundService: async (request) => (sent.push(await request.json()), new Response()),
    handleStructuredLogs: ({ message }) => void calls.push(JSON.parse(message)),
    ...options,
  });
  onTestFinished(() => worker.dispose());
  const records = () => calls.flatMap(({ args }) => args);
  return { calls, records, sent, fetch: worker.dispatchFetch };
}

const [first, batched] = blocksOf("edge.md", "javascript");

test.each(["2024-09-23", "2026-04-01"])(
  "at %s and with no flag, the docs' Worker logs one object, by its variables",
  async (compatibilityDate) => {
    const bindings = { LOG_LEVEL: "error", LOG_DEBUG: "shop" };
    const { calls, fetch } = await startWorker(first, { compatibilityDate, bindings });
    expect(await (await fetch("http://localhost/a")).text()).toBe("ok");
    const record = {
      time: expect.any(String),
      level: "info",
      ns: "shop",
      msg: "request",
      path: "/a",
    };
    await expect.poll(() => calls).toEqual([{ method: "info", args: [record] }]);
  },
);

test("the docs' batch is sent under waitUntil", async () => {
  const { sent, fetch } = await startWorker(batched);
  for (const count of [1, 2]) {
    await (await fetch("http://localhost/")).text();
    await expect.poll(() => sent).toHaveLength(count);
  }
  expect(sent).toMatchObject([[{ message: "request" }], [{ message: "request" }]]);
});

test.each([
  ["nodejs_als", "2026-04-01"],
  ["nodejs_compat", "2024-09-23"],
  ["nodejs_compat", "2026-04-01"],
])("with %s at %s, Hono's overlapping requests keep their ids", async (flag, compatibilityDate) => {
  const { records, fetch } = await startWorker(
    `import logEdge from "@emitlog/log-edge"; import { commonSecrets } from "@emitlog/log/redact";
    import { app } from "./hono-app.ts"; logEdge({ redact: commonSecrets }); export default app;`,
    { compatibilityFlags: [flag], compatibilityDate },
  );
  await postOrders("http://localhost/orders", fetch);
  await expectOwnIds(records);
  await fetch("http://localhost/fail");
  await expect
    .poll(() => records().at(-1))
    .toMatchObject({ level: "error", status: 500, err: { message: "broken" } });
});

test("/register and /context work together", async () => {
  const { records, fetch } = await startWorker(
    `import "@emitlog/log-edge/register"; import log from "@emitlog/log"; import { getContext, withContext } from "@emitlog/log-edge/context";
    export default { fetch: () => withContext({ id: 7 }, async () => (await null, log.warning("m"), Response.json(getContext()))) };`,
    { compatibilityFlags: ["nodejs_als"] },
  );
  expect(await (await fetch("http://localhost/")).json()).toEqual({ id: 7 });
  await expect.poll(records).toMatchObject([{ level: "warning", id: 7 }]);
});

test("otlp sends from a Worker, by its variables", async () => {
  const sent = [];
  async function outboundService(request) {
    const body = gunzipSync(Buffer.from(await request.arrayBuffer()));
    sent.push([request.url, decodeOtlp(body).resourceLogs[0].scopeLogs[0].logRecords[0].body]);
    return new Response();
  }
  const { fetch, calls } = await startWorker(
    `import log from "@emitlog/log"; import logEdge from "@emitlog/log-edge"; import { otlp } from "@emitlog/log/otlp";
    import { env } from "cloudflare:workers";
    const writer = logEdge({ env, outputs: [otlp()] });
    export default { fetch: (request, env, context) => (log.notice("m"), context.waitUntil(writer.flush()), new Response()) };`,
    {
      outboundService,
      bindings: {
        OTEL_EXPORTER_OTLP_ENDPOINT: "https://backend.example",
        OTEL_EXPORTER_OTLP_COMPRESSION: "gzip",
      },
    },
  );
  await fetch("http://localhost/");
  await expect
    .poll(() => sent)
    .toEqual([["https://backend.example/v1/logs", { stringValue: "m" }]]);
  expect(calls).toEqual([]);
});

test("a record is cut to what Workers Logs takes", async () => {
  const { fetch, records } = await startWorker(
    `import "@emitlog/log-edge/register"; import log from "@emitlog/log";
    export default { fetch: () => (log.notice("m", { text: "x".repeat(400_000), after: 1 }), new Response()) };`,
  );
  await fetch("http://localhost/");
  await expect.poll(records).toMatchObject([{ after: 1 }]);
  expect(JSON.stringify(records()).length).toBeLessThan(256_000);
});

test("a send that ends with its request does not stop later ones", async () => {
  const received = new Set();
  async function outboundService(request) {
    const records = await request.json();
    await new Promise((resolve) => setTimeout(resolve, 300));
    for (const { message } of records) received.add(message);
    return new Response();
  }
  const { fetch } = await startWorker(
    `import log from "@emitlog/log"; import logEdge from "@emitlog/log-edge"; import { batch } from "@emitlog/log/batch";
    const flush = (records) => fetch("https://backend.example", { method: "POST", body: JSON.stringify(records) });
    const writer = logEdge({ outputs: [batch({ interval: 20, flush })] });
    export default { fetch({ url }, env, context) {
      log.notice(new URL(url).pathname);
      context.waitUntil(url.endsWith("/first") ? new Promise((resolve) => setTimeout(resolve, 100)) : writer.flush());
      return new Response();
    } };`,
    { outboundService },
  );
  await (await fetch("http://localhost/first")).text();
  await new Promise((resolve) => setTimeout(resolve, 500));
  await (await fetch("http://localhost/second")).text();
  await expect.poll(() => [...received].sort(), { timeout: 10_000 }).toEqual(["/first", "/second"]);
});

test("the fetch adapter keeps the ids of overlapping requests", async () => {
  const { records, fetch } = await startWorker(
    `import log from "@emitlog/log"; import logEdge from "@emitlog/log-edge"; import { commonSecrets } from "@emitlog/log/redact";
    import { requestLogger } from "@emitlog/log-adapters/fetch"; import { save } from "./store.js";
    logEdge({ redact: commonSecrets });
    const logRequest = requestLogger(log.get("http").notice, { responseHeader: "x-request-id" });
    const answer = async (request) => request.method === "GET" ? Response.redirect("http://localhost/b")
      : (await save((await request.json()).id, request.headers), new Response("ok", { status: 201 }));
    export default { fetch: (request) => logRequest(request, () => answer(request)) };`,
    { compatibilityFlags: ["nodejs_als"] },
  );
  await postOrders("http://localhost/orders", fetch);
  await expectOwnIds(records);
  const { headers } = await fetch("http://localhost/a", { redirect: "manual" });
  await expect
    .poll(() => records().at(-1))
    .toMatchObject({ msg: "GET /a 302", requestId: headers.get("x-request-id") });
});
