import log from "@emitlog/log";
import { requestLogger } from "@emitlog/log-adapters/hono";
import { type Context, Hono } from "hono";
import { save } from "./store.js";

export const app = new Hono();
app.use(
  requestLogger(log.get("http").notice, {
    level: (status) => (status >= 500 ? "error" : undefined),
    responseHeader: "x-request-id",
    skip: (context: Context) => context.req.path === "/health",
  }),
);
app.onError((_, context) => context.text("failed", 500));
app.post("/orders", async (context) => {
  await save((await context.req.json()).id, context.req.raw.headers);
  return context.text("ok", 201);
});
app.route(
  "/shops/:shop",
  new Hono().get("/orders/:id", (context) => context.text("ok")),
);
app.get("/nothing", (() => {}) as never);
app.get("/fail", () => Promise.reject(new Error("broken")));
app.get(
  "/hang",
  () => new Promise<Response>((resolve) => setTimeout(resolve, 500, new Response())),
);
