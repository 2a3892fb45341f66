import { writeFileSync } from "node:fs";
import { request } from "node:http";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { beforeAll, describe, expect, test } from "vitest";
import { jsonLines, ROOT, runNode } from "../../test-support/subprocess.js";
import { tool } from "../packed/install.js";
import { APPS, blocksOf, expectOwnIds, IDS, postOrders, startServer } from "./helpers.js";

const RECIPES = blocksOf("frameworks.md", "ts").map((code, index) => [`recipe-${index}`, code]);

// The apps and the recipes are TypeScript, so that this also checks our types against each framework's.
beforeAll(async () => {
  for (const [name, code] of RECIPES) writeFileSync(join(APPS, `${name}.ts`), code);
  const names = ["fastify", "hono", "koa", "nest", ...RECIPES.map(([name]) => name)];
  const flags =
    "--strict --allowJs --skipLibCheck --experimentalDecorators --module nodenext --target es2022 --types node --outDir out";
  const tsc = join(ROOT, "node_modules/typescript/bin/tsc");
  await tool(
    APPS,
    process.execPath,
    tsc,
    ...flags.split(" "),
    ...names.map((name) => `${name}.ts`),
  );
});

test.each(RECIPES)("the docs' %s runs", async (name) => {
  expect(await runNode([`out/${name}.js`], { cwd: APPS })).toMatchObject({ code: 0 });
});

describe.each(["hono", "koa", "nest"])("%s", (name) => {
  async function start() {
    const server = await startServer([`out/${name}.js`]);
    return { ...server, requests: () => server.records().filter(({ ns }) => ns === "http") };
  }

  test("overlapping requests keep their ids, and each has one record", async () => {
    const { url, records, requests } = await start();
    await fetch(`${url}/health`);
    await postOrders(`${url}/orders?token=1`);
    await expectOwnIds(records);
    await expect.poll(requests).toHaveLength(IDS.length);
    expect(requests()).toContainEqual({
      time: expect.any(String),
      level: "notice",
      ns: "http",
      msg: "POST /orders 201",
      requestId: "id-7",
      method: "POST",
      path: "/orders",
      ...(name !== "koa" && { route: "/orders" }),
      status: 201,
      durationMs: expect.any(Number),
    });
  });

  test("a failed request is raised, and its error is logged once", async () => {
    const { url, records, requests } = await start();
    await fetch(`${url}/fail`, { headers: { "x-request-id": "r" } });
    await expect.poll(requests).toMatchObject([{ level: "error", status: 500 }]);
    expect(records().filter(({ err }) => err)).toMatchObject([
      { level: "error", requestId: "r", err: { message: "broken" } },
    ]);
  });

  test("a request that the client leaves is logged as aborted", async () => {
    const { url, requests } = await start();
    await fetch(`${url}/health`);
    await fetch(`${url}/hang`, { signal: AbortSignal.timeout(200) }).catch(() => {});
    await expect.poll(requests).toMatchObject([{ status: 499, aborted: true }]);
  });
});

test("NestJS's contexts are namespaces, and its stacks are errors", async () => {
  const { url, records } = await startServer(["out/nest.js"]);
  await fetch(`${url}/say`);
  const said = () => records().filter(({ ns }) => ns === "app:order-controller");
  await expect.poll(said).toHaveLength(4);
  expect(said().map(({ level, msg, err }) => [level, msg, err?.name, err?.message])).toEqual([
    ["notice", "100%d sure", undefined, undefined],
    ["error", "with a stack", "RangeError", "too far"],
    ["error", "with none", undefined, undefined],
    ["error", "with other text", "Error", "handler@app.js:1:2"],
  ]);
  expect(records()[0]).toMatchObject({ level: "notice", ns: "app:nest-factory" });
});

test.each([
  ["koa", "/stream", { status: 500, aborted: true, err: { message: "torn" } }],
  ["koa", "/stream-late", { status: 200, aborted: true, err: { message: "torn" } }],
  ["koa", "/bigint", { status: 500, err: { message: expect.stringContaining("BigInt") } }],
  ["hono", "/nothing", { status: 500, err: { message: "The handler returned no response" } }],
])("on %s, the record of %s says what went wrong", async (name, path, expected) => {
  const { url, records } = await startServer([`out/${name}.js`]);
  await fetch(url + path)
    .then((response) => response.text())
    .catch(() => {});
  await expect.poll(records).toMatchObject([expected]);
});

test.each(["hono", "koa", "fastify"])(
  "on %s, the final record has the route and the trace, and the client gets the id",
  async (name) => {
    const { url, records } = await startServer([`out/${name}.js`]);
    const traceId = "4bf92f3577b34da6a3ce929d0e0e4736";
    for (const [path, route] of [
      ["/shops/s/orders/7", "/shops/:shop/orders/:id"],
      ["/missing"],
      ["/fail", name === "koa" ? undefined : "/fail"],
    ]) {
      const headers = { "x-request-id": path, traceparent: `00-${traceId}-00f067aa0ba902b7-01` };
      expect((await fetch(url + path, { headers })).headers.get("x-request-id")).toBe(path);
      const findFinal = () =>
        records().find(
          (record) =>
            (record.requestId ?? record.reqId) === path &&
            (record.durationMs ?? record.responseTime) >= 0,
        );
      await expect.poll(findFinal).toMatchObject({ trace_id: traceId });
      expect(findFinal().route).toBe(route);
    }
  },
);

test("Nest 12's own logger and ours read the same stack, params and context", async () => {
  const { stdout } = await runNode(["nest-12.js"], { cwd: APPS });
  const records = jsonLines(stdout);
  const [own, ours] = [records.filter(({ pid }) => pid), records.filter(({ pid }) => !pid)];
  expect(ours).toHaveLength(4);
  expect(ours.map(({ msg, err, order, ns }) => [msg, err?.stack, order, ns])).toEqual(
    own.map(({ message, stack, params, order, context }) => [
      message,
      stack,
      params?.order ?? order,
      context.toLowerCase(),
    ]),
  );
});

describe("fastify", () => {
  test("what a route adds is in the request's final record", async () => {
    const { url, records } = await startServer(["out/fastify.js"]);
    expect((await fetch(`${url}/user-id`)).status).toBe(200);
    await expect
      .poll(() => records().at(-1))
      .toMatchObject({ msg: "request completed", plan: "pro", userId: 7 });
  });

  test("requestHeaders gives Fastify's own id, and the trace", async () => {
    const { url } = await startServer(["out/fastify.js"]);
    const headers = {
      "x-request-id": "r",
      traceparent: `00-${"a".repeat(32)}-${"b".repeat(16)}-01`,
    };
    expect(await (await fetch(`${url}/headers`, { headers })).json()).toEqual(headers);
  });

  test("overlapping requests keep their ids", async () => {
    const { url, records } = await startServer(["out/fastify.js"]);
    await postOrders(`${url}/orders`);
    await expectOwnIds(records, "reqId");
  });

  test("a body parser's lines have the id", async () => {
    const { url, records } = await startServer(["out/fastify.js"]);
    const headers = { "content-type": "text/csv", "x-request-id": "r" };
    const post = request(`${url}/orders`, { method: "POST", headers }).on("error", () => {});
    post.flushHeaders();
    await sleep(50);
    post.end("a,b");
    await expect
      .poll(records)
      .toContainEqual(expect.objectContaining({ ns: "parser", reqId: "r" }));
  });

  test("contextLevel shows one request at debug", async () => {
    const { url, records } = await startServer(["out/fastify.js"]);
    for (const headers of [{ "x-request-id": "a" }, { "x-request-id": "b", "x-debug": "1" }])
      await (await fetch(`${url}/detail`, { headers })).text();
    await expect
      .poll(() => records().filter(({ ns }) => ns === "db"))
      .toMatchObject([{ msg: "detail for b", reqId: "b" }]);
  });

  test("it logs the same messages and fields as on pino", async () => {
    const LEVELS = { 20: "debug", 30: "notice", 40: "warning", 50: "error" };
    async function visitAll(logger) {
      const { url, records } = await startServer(["out/fastify.js", logger]);
      for (const path of ["/fail", "/quiet", "/loud", "/user", "/missing?a=%d"])
        await (await fetch(url + path, { headers: { "x-request-id": path } })).text();
      await expect.poll(records).toHaveLength(14);
      return records().map(({ level, err, ...rest }) => {
        const varying = { time: 0, ns: 0, route: 0, responseTime: typeof rest.responseTime };
        const error = err && [err.type ?? err.name, err.message, err.stack, err.code];
        const json = JSON.stringify({ ...rest, ...varying, level: LEVELS[level] ?? level, error });
        return JSON.parse(json.replace(/(127\.0\.0\.1:|"remotePort":)\d+/g, "$10"));
      });
    }
    expect(await visitAll("emitlog")).toEqual(await visitAll("pino"));
  });
});
