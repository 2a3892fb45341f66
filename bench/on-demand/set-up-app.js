// Serves overlapping requests under one of `set-ups/`, and then crashes.
import express from "express";
import { once } from "node:events";
import { setTimeout as sleep } from "node:timers/promises";

const [name, count] = process.argv.slice(2);
const { logRequests, logger: exported } = await import(`./set-ups/${name}.js`);

/** How any module of the service gets its logger. It is never handed the request. */
const LOGGERS = {
  emitlog: async () => (await import("@emitlog/log")).default.get("users"),
  logtape: async () => (await import("@logtape/logtape")).getLogger(["shop", "users"]),
};
const logger = exported ?? (await LOGGERS[name]());
const write = (level, message, fields) =>
  name === "pino" ? logger[level](fields, message) : logger[level](message, fields);

async function signUp(user) {
  write("debug", "too detailed", { user });
  write("info", "signing up", { user, password: "hunter2" });
  await sleep(20);
  write("info", "signed up", { user });
}

const app = express();
app.use(logRequests);
app.post("/users/:user", async (request, response) => {
  await signUp(request.params.user);
  response.sendStatus(201);
});

const server = app.listen(0, "127.0.0.1");
await once(server, "listening");
const post = (_, n) =>
  fetch(`http://127.0.0.1:${server.address().port}/users/user-${n}`, { method: "POST" });
await Promise.all(Array.from({ length: Number(count) }, post));

setTimeout(() => {
  throw new Error("nobody catches this");
}, 100);
