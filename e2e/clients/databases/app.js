// A service on the manual's recipes. The argument names the one for queries.
import { requestLogger } from "emitlog/adapters/fastify";
import logService from "emitlog/node/service";
import Fastify from "fastify";
import { addJob, startWorker } from "./jobs.js";

logService({ name: "shop" });

const name = process.argv[2];
const { db } = await import(`./${name}.js`);
const { pgTable, text } = await import("drizzle-orm/pg-core");
const users = pgTable("users", { id: text(), email: text() });
const insert = {
  kysely: (user) => db.insertInto("users").values(user).execute(),
  drizzle: (user) => db.insert(users).values(user),
  prisma: ({ id, email }) =>
    typeof id === "number" && email
      ? db.users.create({ data: { id, email } })
      : db.$executeRaw`insert into users values (${id}, ${email})`,
}[name];

startWorker(({ data }) => insert(data.user));

const app = Fastify();
app.register(requestLogger());
app.post("/users", async ({ body }) => (await insert(body), "ok"));
app.post("/jobs", async ({ body }) => (await addJob("sign-up", { user: body })).id);
process.stderr.write(`${await app.listen({ port: 0, host: "127.0.0.1" })}\n`);
