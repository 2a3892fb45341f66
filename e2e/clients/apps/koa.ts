import log from "@emitlog/log";
import { requestLogger } from "@emitlog/log-adapters/koa";
import Router from "@koa/router";
import Koa from "koa";
import { Readable } from "node:stream";
import { json } from "node:stream/consumers";
import { announce, level } from "./start.js";
import { save } from "./store.js";

async function* failAfter(path: string): AsyncGenerator<string> {
  if (path.endsWith("late")) yield "start";
  await new Promise((resolve) => setTimeout(resolve, 20));
  throw new Error("torn");
}

const app = new Koa();
app.silent = true;
app.use(
  requestLogger(log.get("http").notice, {
    level,
    responseHeader: "x-request-id",
    skip: ({ path }: Koa.Context) => path === "/health",
  }),
);
app.use(
  new Router({ prefix: "/shops/:shop" })
    .get("/orders/:id", (context) => (context.body = "ok"))
    .routes(),
);
app.use(async (context) => {
  if (context.path === "/fail") throw new Error("broken");
  if (context.path.startsWith("/stream")) context.body = Readable.from(failAfter(context.path));
  if (context.path === "/bigint") context.body = { id: 1n };
  if (context.path === "/hang") await new Promise(() => {});
  if (context.method !== "POST") return;
  await save(((await json(context.req)) as { id: string }).id, context.headers);
  Object.assign(context, { status: 201, body: "ok" });
});
const server = app.listen(0, "127.0.0.1", () => announce(server.address()));
