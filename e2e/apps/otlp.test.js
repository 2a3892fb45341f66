// What `otlp` does when a backend misbehaves. `pnpm test:clients` compares its data with the SDK's.
import { otlp } from "@emitlog/log/otlp";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { createServer } from "node:http";
import { createServer as createTlsServer } from "node:https";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { collect, lines, runCommand, tempFolder } from "../../test-support/subprocess.js";
import {
  countLost,
  createBackend,
  JSON_TYPE,
  send,
  startBackend,
  startProgram,
} from "./otlp-backend.js";

test.each([
  ["a natural exit", ""],
  ["flush()", "writer.flush().then(() => process.exit())"],
  ["close()", "writer.close().then(() => process.exit())"],
])("%s delivers what is held, in order", async (_, ending) => {
  const { url, accepted, requests } = await startBackend();
  expect(await send(url, { count: 1200, ending })).toMatchObject({ stderr: "", code: 0 });
  expect(accepted.map(({ body }) => Number(body.stringValue))).toEqual([...Array(1200).keys()]);
  expect(requests).toHaveLength(3);
});

test("the variables set it up, those for logs win, and options win over both", async () => {
  const { url, requests } = await startBackend();
  const env = {
    OTEL_EXPORTER_OTLP_HEADERS: "x-key=general",
    OTEL_EXPORTER_OTLP_LOGS_HEADERS: "X-Key=a%20b, x-other=c=",
    OTEL_EXPORTER_OTLP_LOGS_TIMEOUT: "",
    OTEL_EXPORTER_OTLP_COMPRESSION: "gzip",
    OTEL_RESOURCE_ATTRIBUTES: "service.name=old,team=a%2Cb",
    OTEL_SERVICE_NAME: "shop",
  };
  await send(`${url}/base/`, { env });
  await send(url, {
    env: { ...env, OTEL_EXPORTER_OTLP_LOGS_ENDPOINT: `${url}/whole` },
    options: 'headers: { "X-KEY": "own" }, serviceName: "cart", compression: "none"',
  });
  await send(url, { env: { OTEL_SDK_DISABLED: "true" } });
  const summary = requests.map(({ url, headers, data }) => [
    url,
    ...["x-key", "x-other", "content-encoding"].map((name) => headers[name]),
    ...data.resource.attributes.map(({ value }) => value.stringValue),
  ]);
  expect(summary).toEqual([
    ["/base/v1/logs", "a b", "c=", "gzip", "shop", "a,b"],
    ["/whole", "own", "c=", undefined, "cart", "a,b"],
  ]);
});

test("grpc gets a clear message", async () => {
  expect(() => otlp({ protocol: "grpc" })).toThrow(/gRPC is not supported/);
  const { url, requests } = await startBackend();
  const { stderr } = await send(url, { env: { OTEL_EXPORTER_OTLP_PROTOCOL: "grpc" } });
  expect(lines(stderr)).toEqual([expect.stringContaining("gRPC is not supported")]);
  expect(requests).toMatchObject([{ headers: { "content-type": "application/x-protobuf" } }]);
});

test("a backend that is down, and comes back, gets every record once", async () => {
  const backend = createBackend();
  const server = createServer(backend.handle);
  onTestFinished(() => (server.close(), server.closeAllConnections()));
  await once(server.listen(0, "127.0.0.1"), "listening");
  const { port } = server.address();
  // It keeps its port meanwhile, so that no other server can get the records.
  const hangUp = (socket) => socket.resetAndDestroy();
  server.prependListener("connection", hangUp);
  const child = startProgram(`http://127.0.0.1:${port}`, {
    options: "interval: 0, timeout: 500",
    ending: "process.stdin.resume()",
  });
  const ended = collect(child);
  await once(child.stderr, "data");
  server.off("connection", hangUp);
  await expect.poll(() => backend.accepted).toHaveLength(3);
  child.stdin.end();
  expect(lines((await ended).stderr)).toEqual([expect.stringContaining("will try again")]);
  expect(backend.accepted).toHaveLength(3);
});

test.each([
  ["seconds", () => "1"],
  ["a date", () => new Date(Date.now() + 2000).toUTCString()],
])("after 429 it waits for the %s in Retry-After", async (_, retryAfter) => {
  const { url, requests, accepted } = await startBackend(
    (response, n) => !n && response.writeHead(429, { "retry-after": retryAfter() }).end(),
  );
  expect([(await send(url)).stderr, accepted.length]).toEqual(["", 3]);
  expect(requests[1].at - requests[0].at).toBeGreaterThanOrEqual(990);
});

test.each([502, 503, 504])("%d is tried again", async (status) => {
  const { url, accepted } = await startBackend(
    (response, n) => !n && response.writeHead(status).end(),
  );
  expect([(await send(url)).stderr, accepted.length]).toEqual(["", 3]);
});

test.each([400, 401, 500, 302])(
  "%d is a refusal, which is counted and shows no credentials",
  async (status) => {
    const { url, requests } = await startBackend((response) =>
      response
        .writeHead(status, { ...JSON_TYPE, location: "/" })
        .end('{"message":"bad key SECRET1 SECRET2 SECRET3"}'),
    );
    const { stderr } = await send(`${url.replace("//", "//user:SECRET1@")}/?token=SECRET2`, {
      options: 'headers: { "x-key": "Key SECRET3" }',
    });
    expect(lines(stderr)).toEqual([
      expect.stringMatching(`lost 3 log records: ${url} answered ${status}: bad key`),
    ]);
    expect(stderr).not.toContain("SECRET");
    expect(requests).toMatchObject([
      { headers: { authorization: `Basic ${btoa("user:SECRET1")}` } },
    ]);
  },
);

test("a refusal that goes on is reported at first, and with its count at the end", async () => {
  const { url } = await startBackend((response) => response.writeHead(400).end());
  const { stderr } = await send(url, { options: "maxRecords: 1", count: 10 });
  expect([lines(stderr).length, countLost(stderr)]).toEqual([2, 10]);
});

test.each([
  ["http/json", JSON_TYPE, '{"partialSuccess":{"rejectedLogRecords":"2","errorMessage":"old"}}'],
  ["http/protobuf", { "content-type": "application/x-protobuf" }, "\x0a\x07\x08\x02\x12\x03old"],
])("a partial success in %s is counted, and not sent again", async (protocol, headers, body) => {
  const { url, requests } = await startBackend((response) =>
    response.writeHead(200, headers).end(body),
  );
  const { stderr } = await send(url, { options: `protocol: "${protocol}"` });
  expect([lines(stderr), requests.length]).toEqual([[expect.stringMatching(/lost 2 .*: old$/)], 1]);
});

test.each(["", "writer.close()"])(
  "a backend that hangs holds the process for one timeout, and each record is counted: %s",
  async (ending) => {
    const { url, requests } = await startBackend(() => true);
    const { stderr, code } = await send(url, {
      options: "timeout: 300, maxQueued: 500",
      count: 5000,
      ending,
    });
    expect([countLost(stderr), code]).toEqual([5000, 0]);
    expect(requests.length).toBeLessThanOrEqual(8);
    expect(stderr.match(/more than maxQueued/g)).toHaveLength(1);
  },
);

test("headers follow a redirect only within their origin", async () => {
  const other = await startBackend();
  const { url, requests } = await startBackend((response, n) =>
    response.writeHead(307, { location: n ? other.url : "/moved" }).end(),
  );
  await send(url, { options: 'headers: { "x-key": "k" }' });
  expect([...requests, ...other.requests].map(({ headers }) => headers["x-key"])).toEqual([
    "k",
    "k",
    undefined,
  ]);
  expect(other.accepted).toHaveLength(3);
});

test("a bad endpoint or header is named, and not shown", async () => {
  const { stderr } = await send("user:SECRET@", {
    env: { OTEL_EXPORTER_OTLP_HEADERS: "Bearer SECRET" },
  });
  expect(lines(stderr)).toEqual([
    expect.stringMatching(/OTEL_EXPORTER_OTLP_ENDPOINT .*nothing is sent/),
    expect.stringContaining("OTEL_EXPORTER_OTLP_HEADERS"),
  ]);
  expect(stderr).not.toContain("SECRET");
  expect(() => otlp({ headers: { key: "SECRET\n" } })).toThrow(/^Invalid headers option value: /);
});

const attributesOf = ({ attributes }) =>
  Object.fromEntries(attributes.map(({ key, value }) => [key, Object.values(value)[0]]));

async function sendOne(call, settings) {
  const { url, accepted, requests } = await startBackend();
  const { stderr } = await send(url, { count: 0, ending: call, ...settings });
  return { stderr, record: accepted[0], request: requests[0] };
}

test("no key is one that Loki refuses", async () => {
  const { record } = await sendOne(
    'log.notice("m", { _: "serve", "": 1, "$": 2, "field._": 3, ż: 4 })',
  );
  expect(Object.keys(attributesOf(record))).toEqual([
    "field.field._",
    "field.",
    "field.$",
    "field._",
    "field.ż",
  ]);
});

test("a request's record has OpenTelemetry's names, and no status", async () => {
  const { record } = await sendOne(
    'log.notice("m", { method: "GET", path: "/orders/1", route: "/orders/:id", status: 500, durationMs: 1.5 })',
  );
  expect(attributesOf(record)).toEqual({
    "http.request.method": "GET",
    "url.path": "/orders/1",
    "http.route": "/orders/:id",
    "http.response.status_code": "500",
    method: "GET",
    path: "/orders/1",
    route: "/orders/:id",
    durationMs: 1.5,
  });
  expect(attributesOf((await sendOne('log.notice("m", { status: "paid" })')).record)).toEqual({
    status: "paid",
  });
});

test.each([
  ["shop", {}],
  ["named", { OTEL_SERVICE_NAME: "named" }],
  ["listed", { OTEL_RESOURCE_ATTRIBUTES: "service.name=listed" }],
])("the writer's field `service` is the last choice for the resource: %s", async (name, env) => {
  const { request } = await sendOne('log.notice("m")', {
    writer: 'fields: { service: "shop" }',
    env,
  });
  expect(attributesOf(request.data.resource)["service.name"]).toBe(name);
});

test("the limits' variables apply, a timeout may be 0, and the request names us", async () => {
  const env = {
    OTEL_ATTRIBUTE_COUNT_LIMIT: "2",
    OTEL_LOGRECORD_ATTRIBUTE_VALUE_LENGTH_LIMIT: "3",
    OTEL_EXPORTER_OTLP_TIMEOUT: "0",
  };
  const { record, request, stderr } = await sendOne(
    'log.notice("whole", { a: "abcdef", b: 1, c: 2 })',
    { env },
  );
  expect(attributesOf(record)).toEqual({ a: "abc", b: "1" });
  expect(record).toMatchObject({ body: { stringValue: "whole" }, droppedAttributesCount: 1 });
  expect([request.headers["user-agent"], stderr]).toEqual(["emitlog", ""]);
});

test.each(["", "process.exit()"])(
  "records arrive behind a private CA that wants a client's certificate: %s",
  async (ending) => {
    const [cert, key] = ["cert.pem", "key.pem"].map((name) => join(tempFolder(), name));
    const subject = ["-subj", "/CN=test", "-addext", "subjectAltName=IP:127.0.0.1"];
    await runCommand("openssl", [
      "req",
      "-x509",
      "-newkey",
      "ed25519",
      "-nodes",
      "-keyout",
      key,
      "-out",
      cert,
      ...subject,
    ]);
    const backend = createBackend();
    const [ca, own] = [readFileSync(cert), readFileSync(key)];
    const server = createTlsServer({ ca, cert: ca, key: own, requestCert: true }, backend.handle);
    onTestFinished(() => (server.close(), server.closeAllConnections()));
    await once(server.listen(0, "127.0.0.1"), "listening");
    const url = `https://127.0.0.1:${server.address().port}`;
    const env = {
      OTEL_EXPORTER_OTLP_CERTIFICATE: cert,
      OTEL_EXPORTER_OTLP_CLIENT_CERTIFICATE: cert,
      OTEL_EXPORTER_OTLP_LOGS_CLIENT_KEY: key,
    };
    expect([(await send(url, { env, ending })).stderr, backend.accepted.length]).toEqual(["", 3]);
    // This `fetch` does not show where it sends until a request has gone through it.
    const wrapped = `const { fetch } = globalThis; globalThis.fetch = async (...args) => (await 0, fetch(...args));
      writer.flush().then(() => { log.notice("m"); ${ending ?? ""} });`;
    await send(url, { env, ending: wrapped });
    expect(backend.accepted).toHaveLength(7);
    const { stderr } = await send(url, {
      ending,
      options: "timeout: 200",
      env: { OTEL_EXPORTER_OTLP_CERTIFICATE: `${cert}.gone` },
    });
    expect(stderr).toMatch(/OTEL_EXPORTER_OTLP_CERTIFICATE.*ENOENT[^]*lost 3/);
  },
);
