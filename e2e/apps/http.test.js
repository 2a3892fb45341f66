import log from "@emitlog/log";
import logNode from "@emitlog/log-node";
import { addContext } from "@emitlog/log-node/context";
import { requestLogger } from "@emitlog/log-node/http";
import { timed } from "@emitlog/log/timing";
import express4 from "express4";
import express5 from "express5";
import { once } from "node:events";
import { request as send } from "node:http";
import http2 from "node:http2";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { afterEach, beforeEach, describe, expect, onTestFinished, test, vi } from "vitest";
import { serve } from "../../test-support/server.js";
import { COMMAND, launch, ROOT } from "../../test-support/subprocess.js";

let records, writer;
beforeEach(() => {
  records = [];
  writer = logNode({ level: "info", outputs: [(record) => records.push(record)] });
});
afterEach(() => writer.close());

const logRequests = requestLogger(log.get("http"), {
  skip: ({ url }) => url === "/health",
  fields: ({ headers }) => ({ user: headers.user }),
});
const requestRecords = () =>
  records.filter(({ namespace }) => namespace === "http").map(({ fields }) => fields);

async function respond(body, response) {
  log("%s", body.id);
  if (body.hangs) return;
  await sleep(20);
  log("%s", body.id);
  response.writeHead(201).end();
}

const withExpress = (express) =>
  express()
    .use(logRequests, express.json())
    .use(
      "/api",
      express.Router().use((request, response) => respond(request.body, response)),
    );

const bare = (request, response) =>
  logRequests(request, response, () => {
    let body = "";
    request
      .on("data", (chunk) => (body += chunk))
      .on("end", () => respond(JSON.parse(body), response));
  });

/** The body comes after the headers, so that it is read from the socket's own context. */
async function post(url, body, headers) {
  const request = send(url, {
    method: "POST",
    headers: { "content-type": "application/json", ...headers },
  });
  request.flushHeaders();
  await sleep(5);
  request.end(JSON.stringify(body));
  return body.hangs
    ? request.on("error", () => {})
    : once((await once(request, "response"))[0].resume(), "end");
}

describe.each([
  ["Express 4", withExpress(express4)],
  ["Express 5", withExpress(express5)],
  ["node:http", bare],
])("requestLogger under %s", (_, handler) => {
  test("200 overlapping requests each have their own id on every line", async () => {
    const url = await serve(handler);
    const ids = Array.from({ length: 200 }, (_, n) => `id-${n}`);
    await Promise.all(
      ids.map((id) => post(`${url}/api/orders?token=1`, { id }, { "x-request-id": id, user: id })),
    );
    await expect.poll(() => records).toHaveLength(600);
    expect(
      records.filter(({ message, fields }) => fields.requestId === (fields.user ?? message)),
    ).toHaveLength(600);
    expect(requestRecords()).toContainEqual({
      requestId: "id-7",
      user: "id-7",
      method: "POST",
      path: "/api/orders",
      status: 201,
      durationMs: expect.any(Number),
    });
  });

  test("an aborted request is logged once", async () => {
    const request = await post(`${await serve(handler)}/api`, { hangs: true });
    await expect.poll(() => records).toHaveLength(1);
    request.destroy();
    await expect.poll(requestRecords).toHaveLength(1);
    await sleep(20);
    expect(requestRecords()).toMatchObject([
      { aborted: true, status: 499, requestId: records[0].fields.requestId },
    ]);
  });

  test("a missing, oversized or odd id is replaced", async () => {
    const url = await serve(handler);
    for (const id of [[], "", "x".repeat(129), "a b", '"}', "é", ["a", "b"]])
      await post(`${url}/api`, {}, { "x-request-id": id });
    await expect.poll(requestRecords).toHaveLength(7);
    expect(
      new Set(requestRecords().map(({ requestId }) => /^[\da-f-]{36}$/.exec(requestId)[0])).size,
    ).toBe(7);
  });
});

test("a finished request has no aborted field, even an undefined one", async () => {
  const calls = [];
  const logRequest = requestLogger((...tokens) => calls.push(tokens));
  await fetch(
    await serve((request, response) => logRequest(request, response, () => response.end())),
  );
  await expect.poll(() => calls).toHaveLength(1);
  expect(Object.keys(calls[0].at(-1))).toEqual(["method", "path", "status", "durationMs"]);
});

describe("over HTTP/2", () => {
  const { NGHTTP2_CANCEL } = http2.constants;
  const cancel = (stream) => stream.close(NGHTTP2_CANCEL);
  const hang = () => {};
  const gone = { status: 499, aborted: true };

  test.each([
    ["answered", "GET", (response) => response.end("ok"), null, { status: 200 }],
    ["a HEAD that is answered", "HEAD", (response) => response.end(), null, { status: 200 }],
    ["cancelled", "GET", hang, cancel, gone],
    ["closed with no error code", "POST", hang, (stream) => stream.close(), gone],
    ["a HEAD that is cancelled", "HEAD", hang, cancel, gone],
    ["left by its client", "GET", hang, (stream) => stream.session.destroy(), gone],
    [
      "cancelled in its body",
      "GET",
      (response) => response.writeHead(201).write("a"),
      cancel,
      { status: 201, aborted: true },
    ],
    ["cancelled before the middleware", "GET", null, cancel, gone],
  ])("a request that is %s is logged once", async (_, method, answer, leave, expected) => {
    const server = http2.createServer(async (request, response) => {
      if (!answer) await once(request.stream, "close");
      logRequests(request, response, () => answer?.(response));
    });
    await once(server.listen(0, "127.0.0.1"), "listening");
    const client = http2.connect(`http://127.0.0.1:${server.address().port}`);
    onTestFinished(() => (client.destroy(), server.close()));
    const stream = client.request({ ":method": method, "x-request-id": "r" }).on("error", () => {});
    await once(server, "request");
    if (leave) leave(stream);
    else stream.resume();
    await expect.poll(requestRecords).toHaveLength(1);
    await sleep(20);
    expect(requestRecords()).toEqual([
      { requestId: "r", method, path: "/", durationMs: expect.any(Number), ...expected },
    ]);
  });
});

describe.each([
  ["Express 4", express4],
  ["Express 5", express5],
])("a failed request under %s", (_, express) => {
  const fail = () => JSON.parse("");
  const level = (status, error) => (error && status >= 500 ? "error" : undefined);

  test.each([
    ["is unhandled", (app) => app.get("/a", fail), "error"],
    ["is in a router", (app) => app.use(express.Router().get("/a", fail)), "error"],
    [
      "is handled",
      (app) => app.get("/a", fail).use((_, __, response, _next) => response.sendStatus(400)),
      "info",
    ],
  ])("has the error that %s, and the level that the option chooses", async (_, add, expected) => {
    const app = add(express().set("env", "test").use(requestLogger(log, { level })));
    await fetch(`${await serve(app)}/a`);
    await expect
      .poll(() => records)
      .toMatchObject([{ level: expected, error: { name: "SyntaxError" } }]);
  });
});

test("a level that does not exist is reported, and costs no record", async () => {
  const write = vi.spyOn(process.stderr, "write").mockImplementation(() => true);
  onTestFinished(() => write.mockRestore());
  const logRequest = requestLogger(log, { level: () => "get" });
  await fetch(
    await serve((request, response) => logRequest(request, response, () => response.end())),
  );
  await expect.poll(() => records).toMatchObject([{ level: "info" }]);
  expect(write.mock.calls.join()).toContain("level must return one of");
});

test("skip leaves out the record, and keeps the context", async () => {
  await post(`${await serve(bare)}/health`, {});
  await sleep(20);
  expect(records.map(({ namespace, fields }) => [namespace, typeof fields.requestId])).toEqual(
    Array(2).fill([null, "string"]),
  );
});

test.each([
  ["Express 4", express4],
  ["Express 5", express5],
])("timed follows middleware, routes and error handlers under %s", async (_, express) => {
  const wrap = (name, fn) => timed(log.get("timed"), fn, { kind: "middleware", name });
  const app = express()
    .use(
      logRequests,
      wrap("auth", (_, __, next) => setTimeout(next, 1)),
    )
    .get(
      "/ok",
      wrap("skipped", (_, __, next) => next("route")),
    )
    .get(
      "/ok",
      wrap("route", (_, response) => setTimeout(() => response.send("ok"), 30)),
    )
    .get(
      "/next",
      wrap("passes", (_, __, next) => next(new Error("passed"))),
    )
    .get(
      "/throw",
      wrap("throws", () => JSON.parse("")),
    )
    .use(
      wrap("rethrows", (error, _, __, next) => next(error)),
      wrap("handles", (error, _, response, _next) => response.status(500).send(error.name)),
    );
  const url = await serve(app);
  const visit = async (path) => {
    const body = await (await fetch(url + path, { headers: { "x-request-id": path } })).text();
    await expect.poll(requestRecords).toHaveLength(1);
    const timings = records.splice(0).filter(({ namespace }) => namespace === "timed");
    expect(timings.map(({ fields }) => fields.requestId)).toEqual(timings.map(() => path));
    return [body, ...timings.map(({ message }) => message)];
  };
  expect(await visit("/ok")).toEqual(["ok", "auth finished", "skipped finished", "route finished"]);
  expect(await visit("/next")).toEqual([
    "Error",
    "auth finished",
    "passes failed",
    "rethrows failed",
    "handles finished",
  ]);
  expect(await visit("/throw")).toEqual([
    "SyntaxError",
    "auth finished",
    "throws failed",
    "rethrows failed",
    "handles finished",
  ]);
});

test("the example service, piped into the command, shows the history of the request that failed, redacted", async () => {
  const child = launch(process.execPath, [join(ROOT, "examples/service/server.js")], {
    env: { PORT: "0" },
  });
  const reader = launch(process.execPath, [COMMAND]);
  onTestFinished(() => child.kill());
  child.stdout.pipe(reader.stdin);
  let output = "";
  reader.stdout.on("data", (chunk) => (output += chunk));
  await expect.poll(() => output).toContain("curl");
  const [url] = /http:\S+/.exec(output);
  await Promise.all(
    [5, 0].map((cents) =>
      post(url, { cents, password: "s3cret" }, { "x-request-id": `r${cents}` }),
    ),
  );
  await expect.poll(() => output).toMatch(/POST \/orders 500 [^]*Caused by: RangeError/);
  expect(output.match(/charging.*/g)).toEqual([
    'charging service=shop requestId=r0 cents=0 password="[redacted]"',
  ]);
  expect(output).toContain("console calling the bank service=shop requestId=r5");
  expect(output).not.toContain("s3cret");
});

test.each([
  ["Express 4", express4],
  ["Express 5", express5],
])("the body that %s could not parse is left out", async (_, express) => {
  vi.spyOn(console, "error").mockImplementation(() => {});
  onTestFinished(() => vi.restoreAllMocks());
  const url = await serve(withExpress(express));
  const headers = { "content-type": "application/json" };
  await fetch(url, { method: "POST", headers, body: '{"pin": HUNTER2}' });
  await expect.poll(() => records).toHaveLength(1);
  expect(records[0].error).toMatchObject({ name: "SyntaxError", type: "entity.parse.failed" });
  expect(JSON.stringify(records)).not.toContain("HUNTER2");
});

test("a rule for a request's field covers the message too", async () => {
  const outputs = [(record) => records.push(record)];
  writer = logNode({ replace: true, level: "info", redact: ["path", "status"], outputs });
  await post(`${await serve(bare)}/reset/HUNTER2`, { id: 1 });
  await expect.poll(() => records.at(-1).message).toBe("POST [redacted] [redacted]");
});

test("skip gets the outcome, and what a route adds to the context is in the request's record", async () => {
  const outcomes = [];
  const skip = (_request, _response, outcome) => (outcomes.push(outcome), outcome.status < 500);
  const app = express5()
    .use(requestLogger(log.get("http"), { skip }))
    .get("/ok", (_, response) => response.end())
    .get("/fail", async () => {
      await null;
      addContext({ userId: 7 });
      throw new Error("no");
    })
    .use((_error, _request, response, _next) => response.status(500).end());
  const url = await serve(app);
  for (const path of ["/ok", "/fail"]) await (await fetch(url + path)).text();
  await expect.poll(requestRecords).toMatchObject([{ path: "/fail", userId: 7 }]);
  expect(outcomes).toEqual([
    { status: 200, durationMs: expect.any(Number), error: undefined },
    { status: 500, durationMs: expect.any(Number), error: new Error("no") },
  ]);
});
