// What the request loggers decide, whatever the framework. The table for real frameworks is in e2e/clients.
import log from "@emitlog/log";
import { requestLogger } from "@emitlog/log-adapters/fetch";
import {
  addContext,
  requestHeaders,
  setRequestError,
  withContext,
} from "@emitlog/log-node/context";
import { requestLogger as httpLogger } from "@emitlog/log-node/http";
import express from "express5";
import { once } from "node:events";
import { createServer } from "node:http";
import { connect } from "node:net";
import { setTimeout as sleep } from "node:timers/promises";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { startJson } from "../../packages/log-node/test/start.js";
import { jsonLines, run, withLog } from "../../test-support/subprocess.js";

const [TRACE, SPAN] = ["4bf92f3577b34da6a3ce929d0e0e4736", "00f067aa0ba902b7"];

function start(options) {
  const { lines, reports } = startJson({ level: "info", history: 10, ...options });
  const records = () => lines.map(JSON.parse);
  return { records, reports, said: () => records().map(({ level, msg }) => `${level} ${msg}`) };
}

const ask = (logRequest, next, headers) =>
  logRequest(new Request("http://shop.example/a", { headers }), next).catch((thrown) => thrown);

const answer =
  (status, wait = 0) =>
  async () => {
    log.debug("working");
    await sleep(wait);
    if (typeof status !== "number") throw status;
    return new Response("", { status });
  };

test.each([
  ["a 503", [], answer(503), ["debug working", "error GET /a 503"]],
  ["a 404", [], answer(404), ["info GET /a 404"]],
  ["a slow request", [{ slowMs: 1 }], answer(200, 20), ["debug working", "warning GET /a 200"]],
  ["a slow failure", [{ slowMs: 1 }], answer(500, 20), ["debug working", "error GET /a 500"]],
  ["a fast request", [{ slowMs: 60_000 }], answer(200), ["info GET /a 200"]],
  [
    "the program's level",
    [{ slowMs: 1, level: () => "notice" }],
    answer(500, 20),
    ["notice GET /a 500"],
  ],
  [
    "a level that is left open",
    [{ level() {} }],
    answer(500),
    ["debug working", "error GET /a 500"],
  ],
  ["a throw, with a logger", [log.notice], answer(new Error("e")), ["notice GET /a 500"]],
  [
    "a slow request, with a logger",
    [log.info, { slowMs: 1 }],
    answer(200, 20),
    ["debug working", "warning GET /a 200"],
  ],
  ["a redirect that is thrown", [], answer({ status: 303, location: "/b" }), ["info GET /a 303"]],
  [
    "another server's status",
    [],
    answer(Object.assign(new Error("e"), { status: 404 })),
    ["debug working", "error GET /a 500"],
  ],
  ["a 404 of Next.js 14", [], answer({ digest: "NEXT_NOT_FOUND" }), ["info GET /a 404"]],
  [
    "a value with a location",
    [],
    answer({ status: 400, location: "body" }),
    ["debug working", "error GET /a 500"],
  ],
  ["a plain object as the response", [], () => ({ status: 404 }), ["info GET /a 404"]],
  ["data with a status", [], () => ({ status: 7 }), ["info GET /a 200"]],
  ["no response", [], () => {}, ["error GET /a 500"]],
])("the lines of %s", async (_, args, next, expected) => {
  const { said } = start();
  await ask(requestLogger(...args), next);
  expect(said()).toEqual(expected);
});

test("an error within a request brings out no neighbour's lines, and the record brings out the rest once", async () => {
  const { said } = start();
  await ask(requestLogger(), () => {
    log.debug("start");
    withContext({ part: 1 }, () => log.debug("one"));
    withContext({ part: 2 }, () => (log.debug("two"), log.error("two failed")));
    withContext({}, () => log.debug("background"), { inherit: false });
    return new Response("", { status: 500 });
  });
  expect(said()).toEqual([
    "debug start",
    "debug two",
    "error two failed",
    "debug one",
    "error GET /a 500",
  ]);
});

test.each([
  [[{ slowMs: "1s" }], /Invalid slowMs option "1s"/],
  [[console], /takes a logger, options, or both/],
  [[undefined, {}], /takes a logger, options, or both/],
  [[new Request("http://shop.example"), () => {}], /Give your framework its result/],
])("the arguments %# are refused", (args, message) => {
  for (const create of [requestLogger, httpLogger]) expect(() => create(...args)).toThrow(message);
});

test("another framework is told to import its own adapter", () => {
  expect(() => httpLogger()({}, () => {})).toThrow(/your framework's adapter/);
});

test.each(["skip", "fields"])(
  "a %s that is async is reported, and loses no record",
  async (name) => {
    const { said, reports } = start();
    await ask(requestLogger({ [name]: async () => false }), answer(200));
    expect([said(), reports]).toEqual([["info GET /a 200"], [expect.stringContaining("promise")]]);
  },
);

test("a request may be any object that has the parts of one", async () => {
  const { records } = start();
  const request = {
    method: "GET",
    url: "/a",
    get headers() {
      return new Headers({ "x-request-id": "r" });
    },
  };
  await requestLogger()(request, answer(200));
  expect(records()).toMatchObject([{ requestId: "r", path: "/a" }]);
});

test("an unknown option is named", () => {
  const { reports } = start();
  requestLogger({ slow: 100 });
  expect(reports).toEqual([
    expect.stringMatching(/requestLogger: Unknown option .*slow.*Did you mean/),
  ]);
});

test("a Request that is used again after a failure has a record for each other outcome", async () => {
  const { said } = start({ history: 0 });
  const [logRequest, request] = [requestLogger(), new Request("http://shop.example/a")];
  for (const status of [new Error("a"), new Error("b"), 200, 200, 500, 500])
    await logRequest(request, answer(status)).catch(() => {});
  expect(said().map((line) => line.slice(-3))).toEqual(["500", "500", "200", "200", "500", "500"]);
});

test.each([
  ["no record", [], () => {}, []],
  ["a record if it fails too", [], () => setRequestError(new Error("page")), ["page"]],
  ["a record with a logger", [log.error], () => {}, [undefined]],
])("the pass for an error page has the request's id, and %s", async (_, args, render, errors) => {
  const { records } = start();
  const [logRequest, request] = [requestLogger(...args), new Request("http://shop.example/a")];
  await logRequest(request, () => Promise.reject(new Error("first"))).catch(() => {});
  await logRequest(request, () => (render(), new Response("sorry", { status: 500 })));
  expect(records().map(({ err }) => err?.message)).toEqual(["first", ...errors]);
  expect(new Set(records().map(({ requestId }) => requestId)).size).toBe(1);
});

test("a request holds ten errors, and logs any more at once", async () => {
  const { said, records } = start();
  await ask(requestLogger(), () => {
    for (let n = 1; n <= 12; n++) {
      const error = new Error(`${n}`);
      // As two hooks of a framework would.
      [error, error].forEach(setRequestError);
    }
    return new Response();
  });
  expect(said()).toEqual([...Array(2).fill("error GET /a failed while open"), "error GET /a 200"]);
  expect(records().map(({ err }) => err.message)).toEqual(["11", "12", "1"]);
  expect(records()[2].laterErrors).toHaveLength(9);
});

test.each(["process.exit()", "writer.close().then(() => process.exit())"])(
  "the error of an open request is logged once at %s",
  async (ending) => {
    const { stderr } = await run(
      withLog(`const writer = logNode({ format: "json", history: 5 });
      const { setRequestError } = require("@emitlog/log-node/context");
      const logRequest = require("@emitlog/log-adapters/fetch").requestLogger();
      const ask = (path, next) => logRequest(new Request("http://shop.example" + path), next);
      ask("/done", () => (setRequestError("done"), new Response())).then(() =>
        ask("/open", () => new Promise(() => { log.debug("working"); setRequestError("open"); ${ending}; })))`),
    );
    expect(jsonLines(stderr)).toMatchObject([
      { msg: "GET /done 200" },
      { msg: "working" },
      { msg: "GET /open failed while open", err: { message: "open" } },
    ]);
  },
);

test("an error that comes again after many others is logged once", async () => {
  const { records } = start();
  const errors = Array.from({ length: 30 }, (_, n) => new Error(`${n}`));
  await ask(requestLogger(), () => {
    errors.forEach(setRequestError);
    throw errors.at(-2);
  });
  expect(records().filter(({ err }) => err.message === "28")).toHaveLength(1);
});

test("each error of a request that outlives its writer is logged once", async () => {
  const { stderr } = await run(
    withLog(`const start = () => logNode({ format: "json", replace: true });
    const { setRequestError } = require("@emitlog/log-node/context");
    start();
    require("@emitlog/log-adapters/fetch").requestLogger()(new Request("http://shop.example/a"), () => {
      setRequestError("first");
      start();
      setRequestError("second");
      process.exit();
    })`),
  );
  expect(jsonLines(stderr).map(({ err }) => err.message)).toEqual(["first", "second"]);
});

describe("on one connection", () => {
  async function send(paths, handle) {
    const server = createServer(handle);
    await once(server.listen(0, "127.0.0.1"), "listening");
    const client = connect(server.address().port, "127.0.0.1").on("error", () => {});
    onTestFinished(() => void (client.destroy(), server.close()));
    client.resume().write(paths.map((path) => `GET ${path} HTTP/1.1\r\nHost: a\r\n\r\n`).join(""));
    return client;
  }

  test.each(["leaves", "stays"])(
    "pipelined requests have a record each if the client %s",
    async (way) => {
      const { records } = start();
      const paths = Array.from({ length: 20 }, (_, n) => `/${n}`);
      const responses = [];
      const app = express().use(httpLogger(), (req, res) => {
        setRequestError(new Error(req.url));
        responses.push(res);
      });
      const client = await send(paths, app);
      await vi.waitFor(() => expect(responses).toHaveLength(20));
      const closed = once(responses[0].socket, "close");
      if (way === "stays") {
        for (const res of responses) res.end();
        await once(responses.at(-1), "close");
      }
      client.end();
      await closed;
      expect(records().map(({ path, err, aborted }) => [path, err.message, aborted])).toEqual(
        paths.map((path) => [path, path, way === "leaves" || undefined]),
      );
    },
  );

  test("an error with which the program cuts it is no sign that the client has left", async () => {
    const { records } = start();
    const app = express().use(httpLogger(), (req) => {
      const error = new Error("over quota");
      req.socket.destroy(error);
      throw error;
    });
    await send(["/a"], app);
    await vi.waitFor(() => expect(records()).toMatchObject([{ err: { message: "over quota" } }]));
  });
});

test("setRequestError loses no error where no record would take it", async () => {
  const { said, records } = start();
  setRequestError(new Error("outside"));
  await ask(requestLogger(log.info), () => (setRequestError("with a logger"), new Response()));
  await ask(requestLogger(), () => {
    for (const message of ["first", "second"]) setRequestError(new Error(message));
    return new Response();
  });
  expect(said()).toEqual([
    "error outside",
    "error with a logger",
    "info GET /a 200",
    "error GET /a 200",
  ]);
  expect(records().at(-1)).toMatchObject({
    err: { message: "first" },
    laterErrors: [{ message: "second" }],
  });
});

test("an error that wraps the first takes its place", async () => {
  const { records } = start();
  await ask(requestLogger(), () => {
    const cause = new Error("first");
    setRequestError(cause);
    throw new Error("wrapped", { cause });
  });
  expect(records()).toMatchObject([
    { status: 500, err: { message: "wrapped", cause: { message: "first" } } },
  ]);
});

describe("a print of the error", () => {
  const printing = (print, args = "") =>
    run(
      withLog(`logNode({ collect: true, format: "json" });
      const { setRequestError } = require("@emitlog/log-node/context"), error = new Error("broken");
      const logRequest = require("@emitlog/log-adapters/fetch").requestLogger(${args});
      const ask = (next) => logRequest(new Request("http://shop.example/a"), next);
      ask(async () => { setRequestError(error); ${print}; return new Response(); })`),
    ).then(({ stderr }) => jsonLines(stderr).map(({ ns }) => ns));

  test.each([
    ["console.error(error)", ["http"]],
    ['console.error(" ⨯", error)', ["http"]],
    ['console.error("03:04:05 [ERROR] " + error.stack)', ["http"]],
    ['console.error("no stock for", { sku: 7 }, error)', ["console", "http"]],
    ['console.error("[refund]", error)', ["console", "http"]],
    [
      'console.error("[request error] [unhandled] [GET] http://shop.example/a\\n", error)',
      ["http"],
    ],
    ['console.error("[request error] charged twice", error)', ["console", "http"]],
    ['console.error("4711", error)', ["console", "http"]],
    ['console.error("https://pay.example/9", error)', ["console", "http"]],
    ['console.error("no stock", error)', ["console", "http"]],
    ["console.warn(error)", ["console", "http"]],
    ["console.error(error); console.error(error)", ["http"]],
    ["await ask(() => (console.error(error), new Response()))", ["console", "http"]],
    ["console.error(error); process.exit()", ["http"]],
    ["process.exit()", ["http"]],
  ])("after %s, the records are %j", async (print, expected) => {
    expect(await printing(print)).toEqual(expected);
  });

  test("stays if the request's record is hidden", async () => {
    expect(await printing("console.error(error)", '{ level: () => "debug" }')).toEqual(["console"]);
  });
});

describe("requestHeaders", () => {
  const within = (traceparent, task = requestHeaders) =>
    ask(requestLogger(), task, { "x-request-id": "r", traceparent });

  test("gives nothing outside a request", () => {
    expect([requestHeaders(), withContext({ jobId: 1 }, requestHeaders)]).toEqual([{}, {}]);
  });

  test.each([
    [`00-${TRACE}-${SPAN}-01`, `00-${TRACE}-${SPAN}-01`],
    [`01-${TRACE}-${SPAN}-00-more`, `00-${TRACE}-${SPAN}-00`],
    [`00-${TRACE}-${"0".repeat(16)}-01`, undefined],
  ])("passes on %s as %s, from an inner context too", async (given, traceparent) => {
    expect(await within(given, () => withContext({ a: 1 }, requestHeaders))).toEqual({
      "x-request-id": "r",
      traceparent,
    });
  });

  test.each([
    [{ requestId: 7 }, { "x-request-id": "7", traceparent: `00-${TRACE}-${SPAN}-01` }],
    [{ requestId: "a\r\nb: c", trace_id: "a".repeat(32) }, {}],
    [
      { trace_id: "a".repeat(32), span_id: "b".repeat(16) },
      { "x-request-id": "r", traceparent: `00-${"a".repeat(32)}-${"b".repeat(16)}-00` },
    ],
  ])("follows the program's own %j", async (fields, expected) => {
    expect(
      await within(`00-${TRACE}-${SPAN}-01`, () => (addContext(fields), requestHeaders())),
    ).toEqual(expected);
  });
});
