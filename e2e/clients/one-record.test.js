// One table of requests, which every framework has to turn into the same records.
import { once } from "node:events";
import { connect } from "node:net";
import { describe, expect, test } from "vitest";
import { jsonLines, runNode } from "../../test-support/subprocess.js";
import { APPS, startServer } from "./helpers.js";

const FRAMEWORKS = [
  "express",
  "express 4",
  "fastify",
  "hono",
  "hono 5",
  "koa",
  "node:http",
  "fetch",
];
const TRACE = "4bf92f3577b34da6a3ce929d0e0e4736";
const TRACEPARENT = `00-${TRACE}-00f067aa0ba902b7-01`;

const stack = expect.stringContaining("one-app.js");
const cause = { name: "Error", message: "refused", stack, code: "ECONNREFUSED" };
// Koa adds a `status` to the error itself.
const err = expect.objectContaining({
  name: "Error",
  message: "no order",
  stack,
  code: "E_ORDER",
  cause,
});

const query = (more) => ({
  level: "debug",
  ns: "db",
  msg: "querying",
  table: "orders",
  password: "[redacted]",
  ...more,
});

const request = (level, path, status, more) => ({
  level,
  ns: "http",
  msg: `GET ${path} ${status}`,
  method: "GET",
  path,
  route: path,
  status,
  durationMs: expect.any(Number),
  ...more,
});

/** By URL, the records of a request. */
const TABLE = {
  "/orders/7?token=abc": [request("info", "/orders/7", 200, { route: "/orders/:id", userId: 12 })],
  "/missing/it": [request("info", "/missing/it", 404, { route: undefined })],
  "/refused": [request("info", "/refused", 403)],
  "/throws": [query(), request("error", "/throws", 500, { err })],
  // On Koa, a middleware catches this one and emits it.
  "/throws?handled=1": [query(), request("error", "/throws", 500, { err })],
  "/throws-colored": [request("error", "/throws-colored", 500, { err: expect.any(Object) })],
  "/throws-at-once": [request("error", "/throws-at-once", 500, { err })],
  "/throws-text": [
    request("error", "/throws-text", 500, {
      err: expect.objectContaining({ message: "just text" }),
    }),
  ],
  "/throws-within": [
    query({ step: "pay" }),
    request("error", "/throws-within", 500, { step: "pay", err }),
  ],
  "/tenant/throws": [
    query({ tenant: "t" }),
    request("error", "/tenant/throws", 500, { tenant: "t", err }),
  ],
  "/throws-shared": [query(), request("error", "/throws-shared", 500, { err })],
  "/unavailable": [query({ step: "stock" }), request("error", "/unavailable", 503)],
  "/slow": [query(), request("warning", "/slow", 200)],
  "/prints": [
    {
      level: "error",
      ns: "console",
      msg: "its own",
      err: { name: "Error", message: "its own", stack },
    },
    request("error", "/prints", 500, { err }),
  ],
};

describe.each(FRAMEWORKS)("%s", (name) => {
  async function start() {
    const { url, records } = await startServer(["one-app.js", name]);
    async function get(path, id, { headers, signal } = {}) {
      const init = { headers: { ...(id && { "x-request-id": id }), ...headers }, signal };
      const response = await fetch(url + path, init);
      return { id: response.headers.get("x-request-id"), body: await response.text() };
    }
    /** All records, once a later request shows that the framework has had its turn to print. */
    async function settled() {
      await get("/refused", "last");
      await expect.poll(records).toContainEqual(expect.objectContaining({ requestId: "last" }));
      // An app with no router gives `route` to the context, and so to every line.
      return records()
        .filter(({ requestId }) => requestId !== "last")
        .map(({ route, ...rest }) => (rest.ns === "http" ? { route, ...rest } : rest));
    }
    return { url, get, records, settled };
  }

  test("overlapping requests give the table's records, and no others", async () => {
    const { get, settled } = await start();
    const sent = Object.keys(TABLE).flatMap((url, index) =>
      [1, 2, 3].map((round) => ({ url, id: `r${index}.${round}` })),
    );
    await Promise.all(sent.map(({ url, id }) => get(url, id)));
    const all = await settled();
    for (const { url, id } of sent) {
      const common = { time: expect.any(String), service: "shop", requestId: id };
      expect
        .soft(
          all.filter(({ requestId }) => requestId === id),
          url,
        )
        .toEqual(TABLE[url].map((record) => ({ ...common, ...record })));
    }
    expect(all.filter(({ requestId }) => !requestId)).toEqual([]);
  });

  test("requestHeaders gives the record's id, and the request's trace", async () => {
    const { get, settled } = await start();
    const plain = await get("/headers");
    const traced = await get("/headers", "r", { headers: { traceparent: TRACEPARENT } });
    expect(plain.id).toMatch(/^[\da-f-]{36}$/);
    expect([plain, traced].map(({ body }) => JSON.parse(body))).toEqual([
      { "x-request-id": plain.id },
      { "x-request-id": "r", traceparent: TRACEPARENT },
    ]);
    expect(await settled()).toMatchObject([
      { requestId: plain.id },
      { requestId: "r", trace_id: TRACE },
    ]);
  });

  test("an error after the client has left is logged once", async () => {
    const { get, records, settled } = await start();
    const client = new AbortController();
    const asked = get("/throws-late", "r", client).catch(() => {});
    await expect.poll(records).toHaveLength(1);
    client.abort();
    await asked;
    await expect.poll(records).toContainEqual(expect.objectContaining({ err }));
    const all = await settled();
    expect(all.filter((record) => record.err)).toMatchObject([
      { level: "error", ns: "http", requestId: "r" },
    ]);
    expect(all.filter(({ status }) => status)).toMatchObject([{ status: 499, aborted: true }]);
    expect(all.filter(({ level }) => level === "debug")).toHaveLength(1);
  });

  test.runIf(/express|fastify|koa/.test(name))(
    "a connection that is reset is no error",
    async () => {
      const { url, records, settled } = await start();
      const socket = connect(new URL(url).port, "127.0.0.1");
      socket.write("GET /stream/endless HTTP/1.1\r\nHost: shop.example\r\n\r\n");
      await once(socket, "data");
      socket.resetAndDestroy();
      await expect.poll(records).not.toHaveLength(0);
      expect(await settled()).toMatchObject([{ level: "info", aborted: true }]);
    },
  );

  test.runIf(/express|fastify|koa/.test(name))(
    "a body that fails is one error, and one that the client leaves is none",
    async () => {
      const { get, records, settled } = await start();
      await get("/stream/torn", "torn").catch(() => {});
      await get("/stream/proxied", "proxied").catch(() => {});
      await get("/stream/endless", "left", { signal: AbortSignal.timeout(500) }).catch(() => {});
      await expect.poll(records).toHaveLength(3);
      await new Promise((resolve) => setTimeout(resolve, 100));
      expect(await settled()).toMatchObject([
        { requestId: "torn", level: "error", aborted: true, err },
        { requestId: "proxied", level: "error", aborted: true, err: { code: "ECONNRESET" } },
        { requestId: "left", level: "info", aborted: true },
      ]);
    },
  );

  test.skipIf(/fastify|http/.test(name))(
    "if skip leaves out the record, the framework's print stays",
    async () => {
      const { get, settled } = await start();
      await get("/skipped");
      await get("/throws-query");
      const all = await settled();
      expect(all).toMatchObject(Array(2).fill({ level: "error", ns: "console" }));
      expect(JSON.stringify(all)).toMatch(/Error: skipped.*params: \[redacted\]/);
      expect(JSON.stringify(all)).not.toContain("hunter2");
    },
  );
});

test("on Fastify, the errors that pass no hook are logged too, under the program's own ids", async () => {
  const { stdout } = await runNode(["fastify-edges.js"], { cwd: APPS });
  expect(jsonLines(stdout)).toMatchObject([
    { level: "info", status: 200, requestId: "own/late" },
    { level: "error", requestId: "own/late", err: { message: "late" } },
    {
      level: "error",
      status: 500,
      err: { message: "first" },
      laterErrors: [{ message: "second" }],
    },
    { level: "error", path: "/stream", aborted: true, err: { message: "torn" } },
    { level: "info", path: "/warns", status: 200 },
  ]);
});

test("on Fastify, options that are given to register() are reported", async () => {
  const program = `import { requestLogger } from "emitlog/adapters/fastify"; import Fastify from "fastify";
    await Fastify().register(requestLogger(), { slowMs: 1 });`;
  const { stderr } = await runNode(["--input-type=module", "-e", program], { cwd: APPS });
  expect(stderr).toContain("The options of register() are ignored");
});

test("on Fastify with a logger, a record has its error and that logger's level", async () => {
  const { stdout } = await runNode(["fastify-edges.js", "with a logger"], { cwd: APPS });
  expect(jsonLines(stdout)[1]).toMatchObject({ level: "notice", err: { message: "first" } });
});
