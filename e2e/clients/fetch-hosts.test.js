// The manual's recipes for the frameworks that take the `fetch` adapter, each built and served for real.
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { runNode } from "../../test-support/subprocess.js";
import { APPS, saveRecipe, startServer } from "./helpers.js";

const env = { ASTRO_TELEMETRY_DISABLED: "1", ASTRO_NODE_AUTOSTART: "disabled", HOME: APPS };

async function build(cwd, tool) {
  const { stdout, stderr, code } = await runNode([join(APPS, "node_modules", tool), "build"], {
    cwd,
    env,
  });
  expect(code, stdout + stderr).toBe(0);
  return stdout + stderr;
}

/** Starts a server. `visit` gives a response's status, id and body, and the records that the request has made. */
async function open(args, cwd = APPS) {
  const { url, records } = await startServer(args, { cwd, env });
  async function visit(path, id) {
    const count = records().length;
    const response = await fetch(url + path, {
      redirect: "manual",
      headers: id && { "x-request-id": id },
    });
    const body = await response.text();
    const made = () => records().slice(count);
    await expect.poll(made).toContainEqual(expect.objectContaining({ ns: "http" }));
    return {
      status: response.status,
      id: response.headers.get("x-request-id"),
      body,
      records: made(),
    };
  }
  return { visit, records };
}

const FAILED = [
  { level: "debug", msg: "querying", requestId: "r" },
  { level: "error", ns: "http", requestId: "r", status: 500, err: { message: "broken" } },
];

test("on Astro, an error page has the id of the request's one record", async () => {
  const cwd = join(APPS, "astro");
  saveRecipe("frameworks.md", cwd, "src/middleware.js");
  await build(cwd, "astro/astro.js");
  const { visit, records } = await open(["serve.js"], cwd);
  for (const [path, status] of [
    ["/fail", 500],
    ["/gone", 404],
    ["/missing", 404],
  ]) {
    const { id, body, ...visited } = await visit(path);
    expect([visited.status, body]).toEqual([status, expect.stringContaining(`Quote ${id}`)]);
    expect(records().filter((record) => record.path === path)).toMatchObject([
      { requestId: id, status },
    ]);
  }
  expect(records().filter((record) => JSON.stringify(record).includes("broken"))).toMatchObject([
    { ns: "http", level: "error", route: "/fail" },
  ]);

  expect((await visit("/rewritten")).records).toMatchObject([{ path: "/rewritten", status: 200 }]);

  // Without the recipe's guard, the request logger reads a prerendered page's request too.
  const file = join(cwd, "src/middleware.js");
  writeFileSync(file, readFileSync(file, "utf8").replace("if (isPrerendered)", "if (false)"));
  const printed = await build(cwd, "astro/astro.js");
  expect(printed).toContain("GET /about");
  expect(printed).not.toContain("Astro.request.headers");
});

test("on React Router, a loader's error is on the request's record", async () => {
  const cwd = join(APPS, "react-router");
  saveRecipe("frameworks.md", cwd, "app/logging.server.js");
  await build(cwd, "@react-router/dev/bin.js");
  const { visit } = await open(["serve.js"], cwd);
  expect((await visit("/orders/0", "r")).records).toMatchObject(FAILED);
  expect((await visit("/orders/1")).records).toMatchObject([{ level: "info", status: 302 }]);
  expect((await visit("/orders/7")).records).toMatchObject([{ level: "info", status: 200 }]);
});

test("on Nitro, the plugin survives the build", async () => {
  const cwd = join(APPS, "nitro");
  saveRecipe("frameworks.md", cwd, "server/plugins/logging.js");
  await build(cwd, "nitropack/dist/cli/index.mjs");
  const { visit } = await open(["serve.js"], cwd);
  expect((await visit("/orders/7")).records).toMatchObject([
    { service: "shop", level: "info", status: 200 },
  ]);
  expect((await visit("/missing")).records).toMatchObject([{ level: "info", status: 404 }]);
  expect((await visit("/orders/0", "r")).records).toMatchObject(FAILED);
});

test.each(["recipe", "bare"])("on h3 (%s), each result reaches the client", async (form) => {
  saveRecipe("frameworks.md", APPS, "h3.js");
  const { visit, records } = await open(["h3-app.js", form]);
  for (const [path, status, body] of [
    ["/object", 200, '{"status":"paid","id":7}'],
    ["/text", 200, "hello"],
    ["/zero", 200, "0"],
    ["/moved", 302],
    ["/denied", 403],
    ["/fail", 500],
    ...(form === "recipe"
      ? [
          ["/created", 201, "made"],
          ["/missing", 404],
          ["/nothing", 204],
          ["/returned", 500],
        ]
      : []),
  ]) {
    const visited = await visit(path, "r");
    expect(visited, path).toMatchObject({ status, records: [{ status }], ...(body && { body }) });
    expect(visited.records[0].err?.message === "broken", path).toBe(status === 500);
    if (form === "recipe") expect(visited.id).toBe("r");
  }
  expect(records().filter(({ ns }) => ns !== "http")).toEqual([]);
});
