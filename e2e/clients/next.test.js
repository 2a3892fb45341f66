import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, expect, test } from "vitest";
import { jsonLines, runNode } from "../../test-support/subprocess.js";
import { APPS, expectOwnIds, postOrders, saveRecipe, startServer } from "./helpers.js";

const cwd = join(APPS, "next");
const next = join(APPS, "node_modules/next/dist/bin/next");
const env = { NEXT_TELEMETRY_DISABLED: "1", HOME: APPS };
const listening = ["-H", "127.0.0.1", "-p", "0"];

function edit(file, from, to) {
  writeFileSync(join(cwd, file), readFileSync(join(cwd, file), "utf8").replace(from, to));
}

// These files of the app are the docs' own.
beforeAll(() => {
  for (const file of ["lib/logger.js", "middleware.js", "app/stock/route.js"])
    saveRecipe("frameworks.md", cwd, file);
});

const visit = async (url) => (await fetch(url)).text();
const messagesOf = (records, namespace) =>
  records()
    .filter(({ ns }) => ns === namespace)
    .map(({ msg }) => msg);

test("built and started, a page, a route and the middleware all log", async () => {
  const built = await runNode([next, "build"], { cwd, env });
  expect(built.code, built.stdout + built.stderr).toBe(0);
  expect(built.stdout + built.stderr).not.toContain("emitlog");
  const { url, records } = await startServer([next, "start", ...listening], { cwd, env });
  expect(await visit(url)).toContain("the page");
  await postOrders(`${url}/orders`);
  await expectOwnIds(records);
  expect(messagesOf(records, "page")).toEqual(["rendering version 1"]);
  expect(messagesOf(records, "middleware")).toHaveLength(31);

  // The request logger leaves a static route static, and takes the end of a prerender for no failure.
  expect(built.stdout).toMatch(/○ \/cached/);
  expect(built.stdout).toMatch(/ƒ \/steer/);
  expect(built.stdout + built.stderr).not.toContain('"level":"error"');
  const requests = (path) => records().filter((record) => record.path === path);
  await expect
    .poll(async () => (await visit(`${url}/cached`), requests("/cached")))
    .not.toEqual([]);
  expect(requests("/cached")[0]).toMatchObject({ level: "info", status: 200 });

  const statuses = [];
  for (const way of ["redirect", "missing", "nothing", "throws"])
    statuses.push((await fetch(`${url}/steer?way=${way}`, { redirect: "manual" })).status);
  expect(statuses).toEqual([307, 404, 500, 500]);
  await expect
    .poll(() => requests("/steer").map(({ status, level, err }) => [status, level, err?.message]))
    .toEqual([
      [307, "info", undefined],
      [404, "info", undefined],
      [500, "error", "The handler returned no response"],
      [500, "error", "broken"],
    ]);
  expect(records().filter(({ err }) => err?.message === "broken")).toHaveLength(1);
});

test("with cacheComponents, a page that logs is prerendered, and its lines have the true time", async () => {
  const cached = join(APPS, "next-cached");
  const startedAt = Date.now();
  const { stdout, stderr, code } = await runNode([next, "build"], { cwd: cached, env });
  expect(code, stdout + stderr).toBe(0);
  expect(stdout).toMatch(/○ \/$/m);
  expect(stdout).toMatch(/○ \/stock$/m);
  const records = jsonLines(readFileSync(join(cached, "app.log"), "utf8"));
  expect(records.map(({ ns }) => ns)).toEqual(expect.arrayContaining(["page", "page:debug"]));
  const isTrue = ({ time }) => Date.parse(time) >= startedAt && Date.parse(time) <= Date.now();
  expect(records.filter((record) => !isTrue(record))).toEqual([]);
});

test("under next dev, each reload takes over, and every line is written once", async () => {
  const { url, records, output } = await startServer([next, "dev", ...listening], { cwd, env });
  const patience = { timeout: 90_000, interval: 500 };
  expect(await visit(url)).toContain("the page");

  edit("app/page.js", "version 1", "version 2");
  edit(
    "lib/logger.js",
    '"shop"',
    '"shop", collect: ["warnings", "crashes"], fields: { reloaded: true }',
  );
  await expect
    .poll(async () => (await visit(url), records()), patience)
    .toContainEqual(expect.objectContaining({ msg: "rendering version 2", reloaded: true }));
  await postOrders(`${url}/orders`);
  await expectOwnIds(records);

  edit("middleware.js", /log-edge(?=")/, "log-browser");
  edit(
    "middleware.js",
    "replace: true",
    'replace: true, format: "json", fields: { browser: true }',
  );
  await expect
    .poll(async () => (await visit(url), records()), patience)
    .toContainEqual(expect.objectContaining({ ns: "middleware", browser: true }));
  expect(output()).not.toMatch(/already registered| 500 in /);
});
