// What ties a request's lines together: across services, for the client, and by route.
import log from "@emitlog/log";
import { requestLogger as fetchLogger } from "@emitlog/log-adapters/fetch";
import { addContext, withContext } from "@emitlog/log-node/context";
import { requestLogger } from "@emitlog/log-node/http";
import express4 from "express4";
import express5 from "express5";
import { once } from "node:events";
import { join } from "node:path";
import { describe, expect, onTestFinished, test } from "vitest";
import { start, startJson } from "../../packages/log-node/test/start.js";
import { serve } from "../../test-support/server.js";
import { emitlog, jsonLines, launch, tempFolder, withLog } from "../../test-support/subprocess.js";
import { send, startBackend } from "./otlp-backend.js";

const [TRACE, SPAN] = ["4bf92f3577b34da6a3ce929d0e0e4736", "00f067aa0ba902b7"];
const PARENT = `00-${TRACE}-${SPAN}-01`;

const handle = (headers, next = () => new Response(), options) =>
  fetchLogger(log.get("http").notice, options)(
    new Request("http://shop.example/a?b", { headers }),
    next,
  );

test.each([
  [PARENT, true],
  [`cc-${TRACE}-${SPAN}-01-more`, true],
  [`${PARENT}-more`, false],
  [`ff-${TRACE}-${SPAN}-01`, false],
  [`00-${"0".repeat(32)}-${SPAN}-01`, false],
  [`00-${TRACE}-${"0".repeat(16)}-01`, false],
  [PARENT.toUpperCase(), false],
  [`${PARENT}, ${PARENT}`, false],
])("traceparent %s is read: %s", async (traceparent, isValid) => {
  const { lines } = startJson();
  await handle({ traceparent }, () => (log.notice("inside"), new Response()));
  const ids = lines
    .map(JSON.parse)
    .map(({ trace_id, trace_flags, span_id }) => [trace_id, trace_flags, span_id]);
  expect(ids).toEqual(Array(2).fill(isValid ? [TRACE, "01", undefined] : Array(3).fill(undefined)));
});

test.each([
  ["gcp", "logging.googleapis.com/trace"],
  ["ecs", "trace.id"],
  ["datadog", "trace_id"],
])("%s links a line to the trace, with no span", async (format, key) => {
  const { lines } = start({ format });
  await handle({ traceparent: PARENT });
  expect(JSON.parse(lines[0])[key]).toBe(TRACE);
  expect(lines[0]).not.toMatch(/span/i);
});

test("so does otlp", async () => {
  const { url, accepted } = await startBackend();
  await send(url, {
    count: 0,
    ending: `log.notice("m", { trace_id: "${TRACE}", trace_flags: "01" })`,
  });
  expect(accepted).toMatchObject([{ traceId: TRACE, flags: 1 }]);
  expect(accepted[0].spanId).toBeUndefined();
});

describe.each([
  { trace_id: "own", span_id: "span" },
  { trace_id: "own", trace_flags: "01" },
])("the program's own %j wins whole over the header", (own) => {
  const answer = (logger, ...more) => (logger.notice("inside", ...more), new Response());
  const request = (next) => handle({ traceparent: PARENT }, next);
  const withGetter = Object.defineProperty({ ...own }, "trace_id", { get: () => own.trace_id });

  test.each([
    ["as a getter", () => request(() => withContext(withGetter, () => answer(log)))],
    ["as a getter in addContext", () => request(() => (addContext(withGetter), answer(log)))],
    ["around the request", () => withContext(own, () => request(() => answer(log)))],
    ["within it", () => request(() => withContext(own, () => answer(log)))],
    ["in addContext", () => request(() => (addContext(own), answer(log)))],
    ["in a scope", () => request(() => answer(log.with(own)))],
    ["in the call", () => request(() => answer(log, own))],
    ["in the writer", () => request(() => answer(log)), { fields: own }],
  ])("%s", async (_, work, options) => {
    const { lines } = startJson(options);
    await work();
    const { trace_id, span_id, trace_flags } = JSON.parse(lines[0]);
    expect({ trace_id, span_id, trace_flags }).toEqual(own);
  });
});

test("a request within a request has the trace of its own header", async () => {
  const { lines } = startJson();
  const inner = PARENT.replace("4b", "5c");
  await handle({ traceparent: PARENT }, () => handle({ traceparent: inner }));
  expect(lines.map((line) => JSON.parse(line).trace_id)).toEqual([inner.slice(3, 35), TRACE]);
});

describe("the fetch adapter", () => {
  const options = { responseHeader: "x-request-id" };

  test.each([
    [() => new Response("ok", { status: 201 }), 201],
    [() => Response.redirect("http://shop.example/b"), 302],
  ])("gives the client the id, and logs one record: %#", async (next, status) => {
    const { last } = startJson();
    const response = await handle({ "x-request-id": "r" }, next, options);
    expect([response.status, response.headers.get("x-request-id")]).toEqual([status, "r"]);
    expect(last()).toMatchObject({ msg: `GET /a ${status}`, requestId: "r", path: "/a" });
  });

  test("logs what the handler throws, and throws it on", async () => {
    const { last } = startJson();
    await expect(handle({}, () => Promise.reject(new Error("no")))).rejects.toThrow("no");
    expect(last()).toMatchObject({ status: 500, err: { message: "no" } });
  });

  test("refuses a bad header name", () => {
    expect(() => fetchLogger(log, { responseHeader: "a b" })).toThrow(/responseHeader/);
  });
});

describe.each([
  ["Express 4", express4],
  ["Express 5", express5],
])("%s", (_, express) => {
  const answer = ({ query }, response, next) =>
    query.fail ? next(new Error("no")) : response.end();

  function createApp() {
    const orders = express.Router().get("/", answer).get("/:id", answer);
    return express()
      .set("env", "test")
      .use(requestLogger(log.notice, { responseHeader: "x-request-id" }))
      .get("/items/:id", answer)
      .use("/users/:user", express.Router().use("/orders", orders))
      .use("/archive", orders)
      .use("/shops/:shop", express().use("/orders", orders));
  }

  const OWN = { route: "orders.show" };
  test.each([
    ["fields", { options: { fields: () => OWN } }],
    ["the logger", { logger: log.notice.with(OWN) }],
    ["the writer", { writer: { fields: OWN } }],
    ["addContext", { work: () => addContext(OWN) }],
    ["the context of its error", { work: () => withContext(OWN, () => JSON.parse("{")) }],
  ])(
    "a route from %s wins over ours",
    async (_, { logger = log.notice, options, writer, work }) => {
      const { lines } = startJson(writer);
      const app = express().set("env", "test").use(requestLogger(logger, options));
      await fetch(`${await serve(app.get("/:id", (_, response) => (work?.(), response.end())))}/7`);
      await expect.poll(() => lines.map(JSON.parse)).toMatchObject([OWN]);
    },
  );

  test.each([
    ["/items/7", "/items/:id"],
    ["/users/users/orders/7", "/users/:user/orders/:id"],
    ["/users/a%20b/orders", "/users/:user/orders"],
    ["/archive/7", "/archive/:id"],
    ["/shops/s/orders/7", "/shops/:shop/orders/:id"],
    ["/nowhere", undefined],
  ])(
    "%s has the route %s, and its client gets the id, whether it fails or not",
    async (path, route) => {
      const { lines } = startJson();
      const url = await serve(createApp());
      for (const query of ["", "?fail=1"]) {
        const response = await fetch(url + path + query);
        await expect.poll(() => lines).toHaveLength(1);
        const record = JSON.parse(lines.pop());
        expect([record.route, record.requestId]).toEqual([
          route,
          response.headers.get("x-request-id"),
        ]);
      }
    },
  );
});

test("one --where finds a request in the logs of two services", async () => {
  const folder = tempFolder();
  async function startService(name, next) {
    const child = launch(
      process.execPath,
      [
        "-e",
        withLog(`
      const { getContext } = require("@emitlog/log-node/context");
      logNode({ format: "json", destination: process.env.FILE, fields: { service: "${name}" } });
      const logRequest = require("@emitlog/log-node/http").requestLogger(log.notice);
      const server = require("node:http").createServer((request, response) => logRequest(request, response, async () => {
        const headers = { "x-request-id": getContext().requestId, traceparent: request.headers.traceparent };
        if (process.env.NEXT) await fetch(process.env.NEXT, { headers });
        log.notice("worked");
        response.end();
      })).listen(0, "127.0.0.1", () => console.log("http://127.0.0.1:" + server.address().port));`),
      ],
      { env: { FILE: join(folder, name), NEXT: next } },
    );
    onTestFinished(() => child.kill());
    return String((await once(child.stdout, "data"))[0]).trim();
  }
  const url = await startService("shop", await startService("stock", ""));
  await Promise.all(
    [PARENT, PARENT.replace("4b", "5c")].map((traceparent) =>
      fetch(url, { headers: { traceparent } }),
    ),
  );
  const find = async (where) =>
    jsonLines(
      (
        await emitlog([
          "--format=json",
          "--where",
          where,
          join(folder, "shop"),
          join(folder, "stock"),
        ])
      ).stdout,
    );
  await expect.poll(() => find(`trace_id=${TRACE}`)).toHaveLength(4);
  const records = await find(`trace_id=${TRACE}`);
  expect(records.map(({ service }) => service).sort()).toEqual(["shop", "shop", "stock", "stock"]);
  expect(await find(`requestId=${records[0].requestId}`)).toEqual(records);
});
