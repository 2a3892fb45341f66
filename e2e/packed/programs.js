// Ordinary programs, each of which must give the lines that it gave on every release.
//
// A program has `log` and `withContext` from the library's copy of emitlog, and loads the rest from the
// application's with `app`. `start(options)` starts the writer, in the format under test.
// - `since` is the first release that has what the program uses.
// - `corrected` names the releases whose result was wrong, says why, and gives a pattern that only the right result has.
// - `correctedInCommand` is the same for how the command reads the program's stored lines.

const TRACE = "4bf92f3577b34da6a3ce929d0e0e4736";
const HEADERS = JSON.stringify({
  "x-request-id": "r1",
  traceparent: `00-${TRACE}-00f067aa0ba902b7-01`,
});

/** Only a result that lacks `text` has this pattern. */
const without = (text) => new RegExp(`^(?![^]*${text})`);

/** By framework, source that serves `work` at `/orders/:id`, under a request logger with `options`. */
const SERVERS = {
  "node:http": `const logRequest = app("/node/http").requestLogger(log.notice, options);
    await ask((request, response) => logRequest(request, response, () => work().catch((error) => {
      response.statusCode = 500; response.err = error;
    }).then(() => response.end())));`,
  Express: `await ask(require("express")().set("env", "test").use(app("/node/http").requestLogger(log.notice, options))
    .get("/orders/:id", async (_, response) => (await work(), response.end())));`,
  Koa: `const koa = new (require("koa"))(), { Router } = require("@koa/router");
    koa.silent = true;
    koa.use(app("/adapters/koa").requestLogger(log.notice, options));
    await ask(koa.use(new Router().get("/orders/:id", async (context) => (await work(), context.body = "")).routes()).callback());`,
  Hono: `await new (require("hono").Hono)().use(app("/adapters/hono").requestLogger(log.notice, options))
    .onError((_, hono) => hono.text("", 500)).get("/orders/:id", async (hono) => (await work(), hono.text("")))
    .request("/orders/7?token=abc", { headers: ${HEADERS} });`,
  Fastify: `const fastify = require("fastify")({ loggerInstance: app("/adapters/pino").asPino(log.get("http")), requestIdHeader: "x-request-id" });
    await fastify.register(app("/adapters/fastify").requestContext);
    await fastify.get("/orders/:id", async () => (await work(), "")).inject({ url: "/orders/7?token=abc", headers: ${HEADERS} });`,
};

const serve = (server, work, options = "{}") =>
  `start({ level: "info", history: 5, redact: commonSecrets });
  const options = ${options}, work = async () => { ${work} };
  ${server}`;

const requestPrograms = ([name, server]) => ({
  [`${name} serves a request`]: {
    source: serve(
      server,
      'app("/node/context").addContext({ user: 7 }); log.get("db").info("found", { password: "p" })',
    ),
  },
  [`${name} serves a request that fails`]: {
    source: serve(server, 'log.debug("paying"); log.error("declined"); throw failure()'),
  },
  [`${name} serves a request whose context has a trace`]: {
    source: `await withContext({ trace_id: "own-trace", span_id: "own-span" }, async () => { ${serve(server, 'log.info("found")')} })`,
    corrected: [["c6158b0"], "The header's trace replaced the program's", without(TRACE)],
  },
  [`${name} serves a request that names its route`]: {
    source:
      name === "Fastify"
        ? serve(server, 'app("/node/context").addContext({ route: "orders.show" })')
        : serve(server, "", '{ fields: () => ({ route: "orders.show" }) }'),
    corrected:
      name === "node:http"
        ? undefined
        : [["c6158b0"], "Our route replaced the program's", /orders\.show/],
  },
});

/** A program that logs `value` as an argument, a field, a context's field and an error's property. */
const masking = (value, rules = "commonSecrets") =>
  `start({ redact: ${rules} }); const value = ${value};
  withContext({ held: value }, () => log.notice(typeof value === "string" ? "got %s" : "got %j", value, { value }, failure({ value })));`;

export const PROGRAMS = {
  ...Object.assign({}, ...Object.entries(SERVERS).map(requestPrograms)),

  "a job fails within a job": {
    source: `start({ history: 5 });
      const report = (error) => log.error("failed", error), { withContext: withOwn, addContext } = app("/node/context");
      const fail = (job) => withContext({ job, step: "library" }, () => { log.debug("working"); throw failure(); });
      await withOwn({ queue: "q" }, async () => { addContext({ step: "start" }); await null; fail(1); }).catch(report);
      await withOwn({ queue: "q" }, () => withContext({ job: 2 }, async () => { log.debug("working"); throw failure(); })).catch(report);
      withOwn({ queue: "q" }, () => { try { fail(3); } catch (error) { report(error); } });
      try { withContext({ queue: "q" }, () => withOwn({ job: 4 }, () => fail(5))); } catch (error) { report(error); }`,
  },
  "pino's and Nest's calls, under masks": {
    source: `start({ level: "info", redact: commonSecrets });
      const child = app("/adapters/pino").asPino(log.get("lib")).child({ token: "t" }, { redact: ["card.number"] });
      child.info({ card: { number: 1 }, url: "/a?token=t" }, "paid %d", 5);
      child.error(failure({ password: "p" }));
      app("/adapters/nest").asNest(log).warn("slow password=p", "Orders");
      lib("/debug").enable("old"); lib("/debug")("old")("%o", { token: "t" }); lib("/debug").disable();`,
  },
  "winston's calls, under masks": {
    since: "c6158b0",
    source: `start({ level: "info", redact: commonSecrets });
      app("/adapters/winston").asWinston(log).child({ token: "t" }).info("paid %d", 5, { url: "/a?token=t" }).error(failure());`,
  },
  "winston's and pino's levels, with no option": {
    since: "c6158b0",
    source: `start({ level: "http" });
      const winston = app("/adapters/winston").asWinston(log.get("old"));
      for (const level of ["error", "warn", "info", "http", "verbose", "loud"]) winston.log(level, winston.level);
      const pino = app("/adapters/pino").asPino(log.get("old")).child({}, { customLevels: { audit: 35, sql: 22 } });
      for (const level of ["fatal", "warn", "audit", "sql", "trace"]) pino[level]({ levelName: 1, baseLevel: 2 }, pino.level);`,
  },
  "history of calls with fields": {
    source: `start({ history: 5, redact: commonSecrets });
      const order = { id: 7, token: "t" };
      withContext({ job: 1 }, () => {
        log.debug("flat", order); log.debug("printed %o", order); log.debug("nested", { order });
        order.id = 8;
        withContext({ step: 1 }, () => log.debug("a neighbour's"));
        log.error("failed");
      });`,
  },
  "errors that only look like a query's": {
    source: `start({ redact: commonSecrets });
      log.error("search", Object.assign(failure(), { query: "shoes", params: ["page=2"] }));
      log.error("page", Object.assign(failure(), { query: "?page=2", params: { id: 7 } }));
      log.error("client", Object.assign(failure(), { clientVersion: "5", meta: { a: 1 } }));`,
  },
  "secrets in strings": {
    source: masking(
      `['amqp://u:p@mq/?api_key=k&a=1', '{"a":"{\\\\"password\\\\":[1]}","token":12}', 'next=%2Fa%3Ftoken%3Dt', 'Basic dTpw', 'sent sk_1'].join(" ")`,
      "[...commonSecrets, /sk_\\w+/]",
    ),
  },
  "ordinary text and lists": {
    source: masking(
      `["auth: signed in", "invalid token: expired", "redis://auth:6379", ["id", "email", "password", "role"], { tokenCount: 3 }]`,
    ),
  },
  "masks of one's own, with a transform": {
    since: "c6158b0",
    source: `const mask = (value) => "user" + value.length;
      start({ transform: (record) => ({ ...record, fields: { ...record.fields, more: 1 } }),
        redact: [...commonSecrets, { match: "apiKey", mask: rules.keepLast(4) }, { match: rules.emails, mask }, { match: rules.cardNumbers, mask: rules.keepLast(4) }] });
      log.notice("ada@shop.example paid with %s at /a?apiKey=%s", "4242 4242 4242 4242", "abcd-1234", { apiKey: "abcd-1234" }, failure({ to: "bob@shop.example" }));`,
  },
  "headers in each shape": {
    source: masking(
      `["curl -H 'Authorization: Bearer HUNTER2'", ["Host", "h", "X-Api-Key", "HUNTER2"], { name: "Cookie", value: "HUNTER2" }]`,
    ),
    corrected: [["8a473a0"], "A header's secret showed", without("HUNTER2")],
  },
  "a path that ends in a secret's name": {
    source: masking('"POST /reset-password: 200 in 3ms"'),
    corrected: [["c6158b0"], "The path was taken for a header", /200 in 3ms/],
  },
  "a list of names": {
    source: masking('["reset-password", "send-welcome"]'),
    corrected: [["c6158b0"], "The list was taken for a header", /send-welcome/],
  },
  "a header whose name or value has a digit": {
    source: masking(`['curl -H "X-Api-Key:9f86d081"', ["X-Auth0-Token", "9f86d081"]]`),
    corrected: [["8a473a0", "c6158b0"], "The secret showed", without("9f86d081")],
  },
  "a printed key of several lines": {
    source: masking('util.inspect({ privateKey: "KEY\\n" + "HUNTER2".repeat(20) + "\\n" })'),
    corrected: [["8a473a0", "c6158b0"], "The key showed", without("HUNTER2")],
  },
  "a password that ends as an address does": {
    since: "c6158b0",
    source: masking(
      '"postgres://app:S3cr$t!x9@db.example.com/shop"',
      "[...commonSecrets, rules.emails]",
    ),
    corrected: [["c6158b0"], "The rule for addresses uncovered the password", without("S3cr")],
  },
  "a UUID with a card's digits": {
    since: "c6158b0",
    source: masking('"7211db13-e5e6-4006-9851-59573cc86d09"', '[app("/redact").cardNumbers]'),
    corrected: [["c6158b0"], "A part of it was taken for a card", /4006-9851-59573/],
  },
  "a value that equals a mask's last result": {
    since: "c6158b0",
    source: `start({ redact: [{ match: "pin", mask: (pin) => [...pin].reverse().join("") }] });
      log.notice("m", { pin: "one" }); log.notice("m", { pin: "eno" });`,
    corrected: [["c6158b0"], "The mask was skipped", /\bone\b/],
  },

  "a field named stack": {
    source: 'start(); log.notice("m", { stack: ["react", "node"] });',
    correctedInCommand: [["c6158b0"], "The field lost its key", /stack\W+react/],
  },
  "a field that an envelope also has": {
    source: 'start(); log.warning("slow", { textPayload: "x", id: 7 });',
    correctedInCommand: [["8a473a0", "c6158b0"], "The record was taken for an envelope", /slow/],
  },
};

/** Source that runs `names` in turn, and prints a line `# name` before each. */
export const toScript = (names, library, application, format) => `
  Date.now = () => 1e12;
  const lib = (entry) => require("${library}" + entry), app = (entry) => require("${application}" + entry);
  const log = lib(""), { withContext } = lib("/node/context"), rules = lib("/redact"), { commonSecrets } = rules;
  const failure = (more) => Object.assign(new Error("no"), { stack: "Error: no\\n    at pay (a.js:1:2)" }, more);
  let writer;
  const start = (options) => (writer = app("/node")({ format: "${format}", destination: "stdout", fields: { service: "shop" }, ...options }));
  async function ask(listener) {
    const server = http.createServer(listener).listen(0, "127.0.0.1");
    await events.once(server, "listening");
    const headers = { ...${HEADERS}, connection: "close" };
    const [response] = await events.once(http.get({ ...server.address(), host: "127.0.0.1", path: "/orders/7?token=abc", headers }), "response");
    response.resume();
    await events.once(server.close(), "close");
  }
  (async () => {
    ${names
      .map(
        (name) => `fs.writeSync(1, ${JSON.stringify(`# ${name}\n`)});
        { ${PROGRAMS[name].source} }
        await new Promise(setImmediate);
        await writer.close();`,
      )
      .join("\n")}
  })();`;
