// Crosses every place that a secret can be with every way out, under each feature.
import log from "@emitlog/log";
import { asPino, toPino } from "@emitlog/log-adapters/pino";
import { toWinston } from "@emitlog/log-adapters/winston";
import logLambda from "@emitlog/log-aws-lambda";
import logBrowser from "@emitlog/log-browser";
import logEdge from "@emitlog/log-edge";
import logNode from "@emitlog/log-node";
import { withContext } from "@emitlog/log-node/context";
import { otel, traceFields } from "@emitlog/log-node/otel";
import { batch } from "@emitlog/log/batch";
import { otlp } from "@emitlog/log/otlp";
import { commonSecrets } from "@emitlog/log/redact";
import { capture } from "@emitlog/log/testing";
import { lazy, verbose } from "@emitlog/log/values";
import { IncomingMessage } from "node:http";
import { Socket } from "node:net";
import { inspect } from "node:util";
import pino from "pino";
import { describe, expect, onTestFinished, test, vi } from "vitest";

const SECRET = "HUNTER2";
/** Every call has it somewhere, which shows that the call got out at all. */
const MARK = "seen";

const redact = [
  ...commonSecrets,
  "**.card.number",
  "**.http.reply.ssn",
  "**.response.data.dob",
  "**.private.message",
  "**.request.url",
  /^sk_\w+$/,
];

const failedCall = (data) =>
  Object.assign(new Error("refused"), {
    isAxiosError: true,
    config: { method: "post", url: "/a" },
    response: { status: 400, data },
    toJSON: () => ({}),
  });

function formWith(...pairs) {
  const form = new FormData();
  for (const pair of pairs) form.append(...pair);
  return form;
}
const twice = (key) => [
  [key, "a"],
  [key, SECRET],
];

/** What holds the secret. */
const HOLDERS = {
  "an object": () => ({ password: SECRET }),
  "a path": () => ({ card: { number: SECRET } }),
  "an array": () => [{ password: SECRET }],
  "a Set": () => new Set([{ password: SECRET }]),
  "a Map": () => new Map([["password", SECRET]]),
  "a repeated header": () => new Headers(twice("set-cookie")),
  "a repeated parameter": () => new URLSearchParams(twice("password")),
  "a signed query": () => new URLSearchParams({ sig: SECRET }),
  "a repeated form field": () => formWith(...twice("password")),
  "an instance": () =>
    new (class {
      password = SECRET;
    })(),
  "a toJSON": () => ({ toJSON: () => ({ password: SECRET }) }),
  "a lazy": () => lazy(() => ({ password: SECRET })),
  "a URL": () => new URL(`https://u:${SECRET}@h/?token=${SECRET}`),
  "a summary": () => ({
    request: Object.assign(new IncomingMessage(new Socket()), { method: "GET", url: `/${SECRET}` }),
  }),
  "a curl command": () => `curl -H 'Authorization: Bearer ${SECRET}' https://h`,
  "a raw request": () => `GET / HTTP/1.1\r\nCookie: a="b"; sid=${SECRET}\r\nHost: h`,
  "printed headers": () =>
    inspect([
      { "x-api-key": SECRET, token: SECRET },
      new Map([["cookie", SECRET]]),
      { "set-cookie": [SECRET] },
    ]),
  "a printed key of several lines": () =>
    inspect({ privateKey: `${SECRET.repeat(9)}\n`.repeat(3) }),
  rawHeaders: () => ["Host", "h", "Authorization", SECRET],
  "pairs of headers": () => [["x-api-key", SECRET], { name: "Cookie", value: SECRET }],
  "JSON in a string": () => JSON.stringify({ password: SECRET }),
  "a query in a string": () => `/a?next=${encodeURIComponent(`/b?token=${SECRET}`)}`,
  "a string that a pattern fits whole": () => `sk_${SECRET}`,
  "an error's property": () => Object.assign(new Error("e"), { password: SECRET }),
  "an error's text": () => new Error(`at amqp://u:${SECRET}@mq`),
  "an error's text that a pattern fits whole": () => new Error(`sk_${SECRET}`),
  "an error's masked message": () => ({ private: new Error(`no user\n    at ${SECRET}`) }),
  "a verbose error": () => verbose(new Error(`sk_${SECRET}`)),
  "a reply": () => failedCall({ ssn: SECRET }),
  "a reply, by the client's name for it": () => failedCall({ dob: SECRET }),
  "a reply as text": () => failedCall(JSON.stringify({ ssn: SECRET, rows: "x".repeat(2e4) })),
  "a reply as bytes": () =>
    failedCall(Buffer.from(JSON.stringify({ ssn: SECRET, rows: "x".repeat(2e4) }))),
  "a body that Express refused": () =>
    Object.assign(new SyntaxError(`Unexpected token 'H', "${SECRET}" is not valid JSON`), {
      status: 400,
      body: SECRET,
    }),
  "a failed Redis login": () =>
    Object.assign(new Error("WRONGPASS"), { command: { name: "auth", args: ["u", SECRET] } }),
  "a query that failed in Drizzle": () =>
    Object.assign(new Error(`Failed query: select $1\nparams: ${SECRET}`), {
      query: "select $1",
      params: [SECRET],
    }),
  "such an error with a message of the program's": () =>
    Object.assign(new Error(`Failed query: select $1\nparams: ${SECRET}`), {
      query: "select $1",
      params: [SECRET],
      message: "no order",
    }),
  "the stack of that error, as Koa prints it": () =>
    `\n  Error: Failed query: select $1\n  params: a\n  ${SECRET}\n      at run (db.js:1:1)\n`,
  "that error's message, with a parameter that starts as a frame does": () =>
    `Failed query: select $1, $2\nparams: meet\n at noon,${SECRET}`,
  "a call that Prisma refused": () =>
    new Error(
      `\nInvalid \`prisma.user.create()\` invocation:\n\n{\n  data: {\n    age: "${SECRET}"\n  }\n}\n\nArgument \`age\`: Invalid value`,
    ),
  "a line of COPY that PostgreSQL refused": () =>
    Object.assign(new Error("null value"), {
      severity: "ERROR",
      routine: "r",
      code: "23502",
      where: `COPY users, line 1: "${SECRET},"`,
    }),
  "a search that PostgreSQL refused": () =>
    Object.assign(new Error(`syntax error in tsquery: "${SECRET} a"`), {
      severity: "ERROR",
      routine: "r",
      code: "42601",
    }),
  "a row that PostgreSQL refused": () =>
    Object.assign(new Error("duplicate key"), {
      severity: "ERROR",
      routine: "r",
      code: "23505",
      detail: `Key (lower(a), b)=((1), ${SECRET}) already exists.`,
    }),
  "a value that PostgreSQL refused": () =>
    Object.assign(new Error(`invalid input: "${SECRET}"`), {
      severity: "ERROR",
      routine: "r",
      code: "22P02",
      where: SECRET,
    }),
};

/** Where in a call it is. `logger` is at the level that the feature wants. */
const PLACES = {
  "a field": (logger, value) => logger(MARK, { value }),
  "a field that clashes": (logger, value) =>
    logger.with({ level: 1 }).with({ n: 1 })(MARK, { n: value, level: value }),
  "a context": (logger, value) =>
    withContext({ value }, () => (logger(MARK), log.error("ends it"))),
  "a scope": (logger, value) => logger.with({ value })(MARK),
  "a pino child": (logger, value) => asPino(logger).child({ value }).info({ again: value }, MARK),
  "the field error": (logger, value) =>
    logger(MARK, { error: Object.assign(new Error("e"), { value }) }),
  "a key that a collector reads": (logger, value) =>
    logger(MARK, { user: { value }, httpRequest: { value } }),
  "an error": (logger, value) => logger(MARK, Object.assign(new Error("e"), { value })),
  "a cause": (logger, value) => logger(MARK, new Error("e", { cause: value })),
  "the field err": (logger, value) => logger(MARK, { err: value }),
  "the only argument": (logger, value) => logger.get(MARK)(value),
  "a word": (logger, value) => logger(MARK, 1, value),
  ...Object.fromEntries(
    ["%s", "%o", "%O", "%j", "%h"].map((type) => [
      type,
      (logger, value) => logger(`${MARK} ${type}`, value),
    ]),
  ),
};

const show = (value) => inspect(value, { depth: null, showHidden: true });
const lineOutputs = (formats, to, more) =>
  formats.map((format) => ({ format, destination: { write: to(format.name ?? format), ...more } }));
const COLLECTORS = ["pino", "gcp", "ecs", "datadog", "logfmt"];

function otlpTo(take) {
  vi.spyOn(globalThis, "fetch").mockImplementation(
    async (_, { body }) => (take(Buffer.from(body).toString()), new Response()),
  );
  return otlp({ url: "http://127.0.0.1:1" });
}

/** The writers, each with its ways out. `to(name)` gives the function that takes what a way shows. */
const WRITERS = {
  "Node.js": (options, to) =>
    logNode({
      ...options,
      env: { TERM: "xterm" },
      outputs: [
        ...lineOutputs(["text", "json", "pretty", ...COLLECTORS, show], to, { isTTY: true }),
        to("a function"),
        batch({ flush: to("a batch") }),
        toPino(pino({ level: "debug" }, { write: to("pino's logger") })),
        toWinston({ write: to("winston"), log() {}, on() {} }, { end: false }),
        otlpTo(to("otlp")),
        otel({
          provider: {
            getLogger: ((emit) => (name) => ({ emit: (record) => emit([name, record]) }))(
              to("otel"),
            ),
          },
        }),
      ],
    }),
  Lambda: (options, to) => logLambda({ ...options, outputs: lineOutputs(["text", "json"], to) }),
  edge: (options, to) =>
    logEdge({ ...options, outputs: lineOutputs(["text", "json", ...COLLECTORS], to) }),
  "a browser": (options, to) => {
    const take = to("the console");
    for (const name of ["error", "warn", "info", "debug"])
      vi.spyOn(console, name).mockImplementation((...args) => take(args));
    return logBrowser({ ...options, outputs: [{}, ...lineOutputs(["json"], to)] });
  },
};

/** A mask that meets its own result lets the secret out, so that the test fails. */
const redactOnce = redact.map((match) => {
  const result = match instanceof RegExp ? "sk_once" : "once";
  return { match, mask: (value) => (value === result ? SECRET : result) };
});

/** Each feature's options, and how often or at which level a call is made to bring it into play. */
const FEATURES = {
  "no feature": {},
  history: { options: { history: 5 }, level: "debug" },
  throttle: { options: { throttle: { limit: 1, interval: 1 } }, times: 2 },
  transform: { options: { transform: (record) => ({ ...record, message: `${record.message}!` }) } },
  traceFields: { options: { transform: traceFields } },
  serializers: {
    options: {
      serializers: {
        value: (value) => value,
        err: (error) =>
          Array.isArray(error) ? error : { ...error, message: error.message, cause: error.cause },
      },
    },
  },
  "masks of one's own": {
    options: { redact: redact.map((match) => ({ match, mask: (value) => `<${typeof value}>` })) },
  },
  "masks that remove": {
    options: {
      redact: redact.map((match) => ({ match, mask: () => undefined })),
      transform: (record) => record,
    },
  },
  "masks that throw": {
    options: {
      redact: redact.map((match) => ({ match, mask: (value) => JSON.parse(`{${show(value)}`) })),
    },
  },
  "masks whose results the rules find again": { options: { redact: redactOnce } },
  "such masks, and a transform": {
    options: {
      redact: redactOnce,
      transform: (record) => ({ ...record, message: `${record.message} !` }),
    },
  },
  "a line that is cut": { options: { limits: { bytes: 1500 } } },
  "writer fields": { options: { fields: { token: SECRET, card: { number: SECRET } } } },
};

describe.each(Object.keys(WRITERS))("the writer for %s", (writerName) => {
  test.each(Object.keys(FEATURES))("shows no secret, with %s", async (feature) => {
    const { options, level = "notice", times = 1 } = FEATURES[feature];
    const shown = new Map();
    function to(name) {
      shown.set(name, "");
      return (value) =>
        void shown.set(name, shown.get(name) + (typeof value === "string" ? value : show(value)));
    }
    const writer = WRITERS[writerName]({ redact, formatters: { h: show }, ...options }, to);
    onTestFinished(() => (vi.restoreAllMocks(), writer.close()));

    const faults = [];
    let count = 0;
    for (const [holder, hold] of Object.entries(HOLDERS)) {
      for (const [place, call] of Object.entries(PLACES)) {
        // A throttle counts by namespace, so each case has its own.
        const logger = log.get(`case-${++count}`);
        for (let n = 0; n < times; n++) call(logger[level], hold());
        log.error("ends it");
        await writer.flush();
        for (const [way, text] of shown) {
          if (text.includes(SECRET)) faults.push(`${holder} in ${place} shows in ${way}`);
          if (!text.includes(MARK)) faults.push(`${holder} in ${place} never reached ${way}`);
          shown.set(way, "");
        }
      }
    }
    expect(faults).toEqual([]);
  });
});

test("a capture shows no secret", () => {
  const writer = logNode({ redact, formatters: { h: show }, outputs: [] });
  const { records, restore } = capture();
  onTestFinished(() => (restore(), writer.close()));
  for (const hold of Object.values(HOLDERS))
    for (const call of Object.values(PLACES)) call(log, hold());
  expect(records.length).toBeGreaterThan(400);
  expect(records.filter((record) => show(record).includes(SECRET))).toEqual([]);
});

test("without rules, each holder does show its secret", () => {
  let line = "";
  const writer = logNode({ format: "json", destination: { write: (text) => (line = text) } });
  onTestFinished(() => writer.close());
  const hidden = Object.keys(HOLDERS).filter(
    (name) => (log.error("m", { value: HOLDERS[name]() }), !line.includes(SECRET)),
  );
  expect(hidden).toEqual(["a body that Express refused"]);
});

describe.each(["text", "json", "pretty", ...COLLECTORS])("in %s", (format) => {
  function startWith(options, start = logNode) {
    const lines = [];
    const writer = start({
      ...options,
      outputs: [{ format, destination: { write: (line) => lines.push(line) } }],
    });
    onTestFinished(() => writer.close());
    return { writer, lines };
  }

  test("a rule for err.message covers the message, the stack and the throttle's sample", async () => {
    const { writer, lines } = startWith({ redact: ["err.message"], throttle: { limit: 1 } });
    const changed = Object.assign(new Error(SECRET), { name: "Changed" });
    changed.message = "since the stack was taken";
    for (const error of [new Error(SECRET), new Error(SECRET), changed]) log.error(error);
    await writer.flush();
    expect(lines).toEqual(Array(3).fill(expect.stringContaining("[redacted]")));
    expect(lines[0]).toContain("secrets.test.js");
    expect(lines.join()).not.toContain(SECRET);
  });

  test("a rule for a key that we add covers it", () => {
    const { lines } = startWith({ redact: ["hostname", "pid", "caller"], caller: true });
    log.error("m");
    expect(lines[0].match(/\[redacted]/g)).toHaveLength(format === "pino" ? 3 : 1);
    expect(lines[0]).not.toContain("secrets.test.js");
  });
});

test("a rule covers Lambda's ids", () => {
  const key = Symbol.for("aws.lambda.runtime.tenantId");
  globalThis[key] = SECRET;
  const shown = [];
  const outputs = [
    { format: "json", destination: { write: (line) => shown.push(JSON.parse(line)) } },
    ({ fields }) => shown.push(fields),
  ];
  const writer = logLambda({ redact: ["tenantId"], outputs });
  onTestFinished(() => (delete globalThis[key], writer.close()));
  log.error("m");
  expect(shown).toMatchObject(Array(2).fill({ tenantId: "[redacted]" }));
});
