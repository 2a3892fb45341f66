// The recipes of docs/databases.md, against PostgreSQL and Redis.
import { once } from "node:events";
import { chownSync, cpSync, existsSync, readdirSync } from "node:fs";
import { createServer } from "node:net";
import { dirname, join } from "node:path";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { findOnPath, launch, runCommand, runNode } from "../../test-support/subprocess.js";
import { outsideFolder, tool } from "../packed/install.js";
import { APPS, saveRecipe, startServer } from "./helpers.js";

/** Debian keeps PostgreSQL's programs off the path. */
const DEBIAN = "/usr/lib/postgresql";
const initdb = existsSync(DEBIAN)
  ? readdirSync(DEBIAN)
      .map((version) => join(DEBIAN, version, "bin/initdb"))
      .find(existsSync)
  : findOnPath("initdb");
const redis = findOnPath("redis-server");

/** Within the installed apps, so that it finds emitlog. */
const cwd = join(APPS, "databases");
const data = outsideFolder();
const env = {};
const servers = [];

async function findPort() {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = server.address();
  await once(server.close(), "close");
  return port;
}

async function serve(command, args, options) {
  const child = launch(command, args, { cwd: data, ...options });
  servers.push({ child, closed: once(child, "close") });
  let output = "";
  for (const stream of [child.stdout, child.stderr]) stream.on("data", (text) => (output += text));
  while (!/ready to accept connections/i.test(output)) {
    if (child.exitCode !== null) throw new Error(output);
    await new Promise((resolve) => setTimeout(resolve, 50));
  }
}

async function startPostgres() {
  // It refuses to run as root.
  const user = process.getuid() ? {} : { uid: 65_534, gid: 65_534 };
  if (user.uid) chownSync(data, user.uid, user.gid);
  const made = await runCommand(initdb, ["-D", "pg", "-U", "shop", "-A", "trust", "--no-sync"], {
    cwd: data,
    ...user,
  });
  expect(made.code, made.stderr).toBe(0);
  const port = await findPort();
  await serve(
    join(dirname(initdb), "postgres"),
    ["-D", "pg", "-h", "127.0.0.1", "-p", port, "-k", ""],
    user,
  );
  env.DATABASE_URL = `postgres://shop@127.0.0.1:${port}/postgres`;
}

async function startRedis() {
  const port = await findPort();
  await serve(redis, ["--bind", "127.0.0.1", "--port", port, "--save", ""]);
  env.REDIS_URL = `redis://127.0.0.1:${port}`;
}

async function install() {
  cpSync(new URL("databases", import.meta.url), cwd, { recursive: true });
  // Prisma's script would download an engine, which only its migrations need.
  await tool(cwd, "npm", "install", "--no-audit", "--no-fund", "--ignore-scripts");
  const offline = {
    CHECKPOINT_DISABLE: "1",
    PRISMA_SCHEMA_ENGINE_BINARY: process.execPath,
    HOME: cwd,
  };
  const generated = await runNode(["node_modules/prisma/build/index.js", "generate"], {
    cwd,
    env: offline,
  });
  expect(generated.code, generated.stderr).toBe(0);
  for (const file of ["kysely.js", "drizzle.js", "prisma.js", "jobs.js"])
    saveRecipe("databases.md", cwd, file);
}

describe.skipIf(!initdb || !redis)("with PostgreSQL and Redis", () => {
  beforeAll(() => Promise.all([install(), startPostgres(), startRedis()]));
  afterAll(() => Promise.all(servers.map(({ child, closed }) => (child.kill("SIGINT"), closed))));

  test.each(["kysely", "drizzle", "prisma"])(
    "on %s, a failed request or job has its own query, and no parameter shows",
    async (name) => {
      const table =
        "drop table if exists users; create table users (id int primary key, email text unique not null)";
      const reset = `const pool = new (require("pg").Pool)({ connectionString: process.env.DATABASE_URL });
        pool.query("${table}").then(() => pool.end())`;
      expect(await runNode(["--input-type=commonjs", "-e", reset], { cwd, env })).toMatchObject({
        code: 0,
      });
      const { url, records, output } = await startServer(["app.js", name], { cwd, env });
      async function post(path, id, user) {
        const headers = { "content-type": "application/json", "x-request-id": id };
        return (await fetch(url + path, { method: "POST", headers, body: JSON.stringify(user) }))
          .status;
      }
      const of = (id) => records().filter(({ requestId }) => requestId === id);

      expect(await post("/users", "good", { id: 1, email: "PRIVATE@shop.example" })).toBe(200);
      const bad = [
        [{ id: 2, email: "PRIVATE@shop.example" }, "23505"],
        [{ id: 424_242_424, email: null }, "23502"],
        [{ id: 'PRIVATE "x"\n', email: "PRIVATE" }, "22P02"],
      ];
      // More than the pool has connections, so that some queries wait for another's.
      const sent = Array.from({ length: 24 }, (_, index) => [
        `r${index}`,
        ...bad[index % bad.length],
      ]);
      await Promise.all(sent.map(([id, user]) => post("/users", id, user)));
      await post("/jobs", "job", bad[0][0]);
      // Prisma refuses this one itself.
      if (name === "prisma")
        expect(await post("/users", "typed", { id: 3, email: ["PRIVATE"] })).toBe(500);

      const query = {
        level: "debug",
        ns: "db",
        [name === "prisma" ? "operation" : "sql"]: expect.stringMatching(/^insert|create|Raw/),
      };
      await expect
        .poll(() => of("job"))
        .toMatchObject([
          { level: "info", ns: "http" },
          { ...query, jobId: expect.any(String) },
          { level: "error", ns: "jobs", msg: "sign-up failed", jobId: expect.any(String) },
        ]);
      expect(of("good")).toMatchObject([{ level: "info", status: 200 }]);
      for (const [id, , code] of sent) {
        expect(of(id)).toMatchObject([query, { level: "error", status: 500 }]);
        expect(JSON.stringify(of(id)[1].err)).toContain(code);
      }
      expect(output().match(/.{0,200}(PRIVATE|424242424).{0,50}/g)).toBeNull();
    },
  );
});
