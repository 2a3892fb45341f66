// One app, written for each framework. The argument names the framework.
import log from "emitlog";
import { addContext, requestHeaders, setRequestError, withContext } from "emitlog/node/context";
import logService from "emitlog/node/service";
import { once } from "node:events";
import { createServer, get } from "node:http";
import { Readable } from "node:stream";
import { pipeline } from "node:stream/promises";
import { setTimeout as sleep } from "node:timers/promises";

logService({ name: "shop" });
const db = log.get("db");
const options = { slowMs: 1000, responseHeader: "x-request-id" };
const skip = (...args) => /^(skipped|Failed query)/.test(args.at(-1).error?.message);

async function query() {
  db.debug("querying", { table: "orders", password: "hunter2" });
  await sleep(5);
}

function fail(message = "no order") {
  const cause = Object.assign(new Error("refused"), { code: "ECONNREFUSED" });
  throw Object.assign(new Error(message, { cause }), { code: "E_ORDER" });
}

/** A body that fails after its start, or that goes on until the client leaves. */
const stream = (way) =>
  Readable.from(
    (async function* () {
      for (;;) {
        yield "part";
        await sleep(20);
        if (way === "torn") fail();
      }
    })(),
  );

/** The body of another server, which cuts its connection after the start. */
async function fromUpstream() {
  const upstream = createServer((_request, response) => {
    response.write("part");
    setTimeout(() => (response.destroy(), upstream.close()), 50);
  });
  await once(upstream.listen(0, "127.0.0.1"), "listening");
  return (await once(get(`http://127.0.0.1:${upstream.address().port}`), "response"))[0];
}

const bodyFor = async (way) => (way === "proxied" ? fromUpstream() : stream(way));

let outage;
/** By route, what gives the status and the body, or throws. */
const ROUTES = {
  "/orders/:id": async () => (await query(), addContext({ userId: 12 }), [200]),
  "/throws": async () => (await query(), fail()),
  "/throws-at-once": () => fail(),
  "/throws-colored": async () => fail("\x1b[31mred\x1b[39m"),
  "/throws-query": async () => fail("Failed query: select $1\nparams: hunter2"),
  "/throws-text": async () => Promise.reject("just text"),
  "/throws-within": () => withContext({ step: "pay" }, async () => (await query(), fail())),
  "/throws-shared": async () => (await query(), await (outage ??= sleep(300).then(() => fail()))),
  "/throws-late": async () => (db.notice("waiting"), await query(), await sleep(500), fail()),
  "/skipped": async () => fail("skipped"),
  "/unavailable": async () => (await withContext({ step: "stock" }, query), [503]),
  "/refused": async () => (await query(), [403]),
  "/prints": async () => (console.error(new Error("its own")), fail()),
  "/slow": async () => (await query(), await sleep(1100), [200]),
  "/headers": async () => (await query(), [200, JSON.stringify(requestHeaders())]),
  "/tenant/throws": async () => (await query(), fail()),
};
const each = (add) => Object.entries(ROUTES).forEach(([route, work]) => add(route, work));
/** As a middleware, it puts a context around the routes after it. */
const asTenant = (path, next) =>
  path.startsWith("/tenant/") ? withContext({ tenant: "t" }, next) : next();
const findWork = (path) => ROUTES[path.replace(/\d+$/, ":id")];

async function onExpress(name) {
  const { requestLogger } = await import("emitlog/node/http");
  const app = (await import(name)).default();
  app.use(requestLogger({ ...options, skip }));
  app.use((request, _response, next) => asTenant(request.path, next));
  each((route, work) =>
    app.get(route, (_request, response, next) => {
      work().then(([status, body]) => response.status(status).send(body), next);
    }),
  );
  app.get("/stream/:way", ({ params }, response, next) =>
    bodyFor(params.way)
      .then((body) => pipeline(body, response))
      .catch(next),
  );
  return createServer(app);
}

async function onHono(name) {
  const { requestLogger } = await import("emitlog/adapters/hono");
  const app = new (await import(name)).Hono();
  app.use(requestLogger({ ...options, skip }));
  app.use((hono, next) => asTenant(hono.req.path, next));
  app.use("/missing/*", (_hono, next) => next());
  each((route, work) =>
    app.get(route, (hono) => work().then(([status, body = ""]) => hono.text(body, status))),
  );
  return (await import("@hono/node-server")).createAdaptorServer(app);
}

const SERVERS = {
  express: () => onExpress("express"),
  "express 4": () => onExpress("express-4"),
  hono: () => onHono("hono"),
  "hono 5": () => onHono("hono-5"),
  async fastify() {
    const { requestLogger } = await import("emitlog/adapters/fastify");
    const app = (await import("fastify")).default();
    app.register(requestLogger({ ...options, skip }));
    app.register(async (routes) => {
      routes.addHook("onRequest", (request, _reply, next) => asTenant(request.url, next));
      each((route, work) =>
        routes.get(route, (_request, reply) =>
          work().then(([status, body]) => reply.code(status).send(body)),
        ),
      );
    });
    app.get("/stream/:way", async ({ params }, reply) => reply.send(await bodyFor(params.way)));
    return (await app.ready()).server;
  },
  async koa() {
    const { requestLogger } = await import("emitlog/adapters/koa");
    const app = new (await import("koa")).default();
    const router = new (await import("@koa/router")).default();
    each((route, work) =>
      router.get(route, async (koa) => void ([koa.status, koa.body = ""] = await work())),
    );
    router.get("/stream/:way", async (koa) => void (koa.body = await bodyFor(koa.params.way)));
    app.use(requestLogger({ ...options, skip }));
    app.use((koa, next) =>
      next().catch((error) => {
        if (!koa.query.handled) throw error;
        koa.status = 500;
        koa.app.emit("error", error, koa);
      }),
    );
    app.use((koa, next) => asTenant(koa.path, next)).use(router.routes());
    return createServer(app.callback());
  },
  // These two have no router, so the app says the route and catches the error.
  async "node:http"() {
    const logRequest = (await import("emitlog/node/http")).requestLogger({ ...options, skip });
    return createServer((request, response) =>
      logRequest(request, response, async () => {
        try {
          const [status, body] = await answer(request.url);
          response.writeHead(status).end(body);
        } catch (error) {
          setRequestError(error);
          response.writeHead(500).end();
        }
      }),
    );
  },
  async fetch() {
    const logRequest = (await import("emitlog/adapters/fetch")).requestLogger({ ...options, skip });
    const respond = async ({ url }) => {
      const [status, body] = await answer(url);
      return new Response(body, { status });
    };
    return (await import("@hono/node-server")).createAdaptorServer({
      fetch: (request) =>
        logRequest(request, () => respond(request)).catch((error) => {
          console.error(error);
          return new Response("", { status: 500 });
        }),
    });
  },
};

function answer(url) {
  const path = new URL(url, "http://localhost").pathname;
  if (!findWork(path)) return [404];
  addContext({ route: path.replace(/\d+$/, ":id") });
  return asTenant(path, findWork(path));
}

const server = (await SERVERS[process.argv[2]]()).listen(0, "127.0.0.1");
await once(server, "listening");
process.stderr.write(`http://127.0.0.1:${server.address().port}\n`);
