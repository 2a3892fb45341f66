import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { text } from "node:stream/consumers";
import { expect, test } from "vitest";
import { serve } from "../../test-support/server.js";
import { jsonLines, runNode, tempFolder } from "../../test-support/subprocess.js";
import { tool } from "../packed/install.js";
import { APPS, blocksOf, IDS, postOrders, saveRecipe, startServer } from "./helpers.js";

function save(name, code) {
  const file = join(APPS, `docs-${name}.js`);
  writeFileSync(file, code);
  return file;
}

const BRIDGES = ["libraries.md", "sending.md"].flatMap((page) =>
  blocksOf(page, "javascript").map((code, index) => [`${page}-${index}`, code]),
);

test.each(BRIDGES)("the example %s runs", async (name, code) => {
  const result = await runNode([save(name, code)], { cwd: tempFolder() });
  expect(result).toMatchObject({ code: 0, stderr: "" });
});

test("the recipe for a queue gives each job its own fields", async () => {
  const [code] = blocksOf("context.md", "javascript");
  const { stderr } = await runNode([save("queue", code)]);
  expect(stderr).toBe("i working job=1\ni working job=2\ni working job=3\n");
});

test.each(["throw error", "Promise.reject(error)"])(
  "with the recipe for Sentry, %s is one record and one event, both masked",
  async (crash) => {
    const events = [];
    const url = await serve(async (request, response) => {
      events.push(...jsonLines(`${await text(request)}\n`).filter(({ exception }) => exception));
      response.end();
    });
    const recipe = blocksOf("sending.md", "javascript").find((code) => code.includes("Sentry"));
    const program = `${recipe}
    const error = Object.assign(new TypeError("cannot reach postgres://ada:" + process.env.PIN + "@db"), { token: process.env.PIN });
    setTimeout(() => { ${crash} });`;
    const env = {
      SENTRY_DSN: `${url.replace("//", "//key@")}/1`,
      PIN: "hunter2",
      LOG_FORMAT: "json",
    };
    const { stderr, code } = await runNode([save("sentry", program)], { env });
    expect([jsonLines(stderr), code]).toMatchObject([
      [{ ns: "process", err: { name: "TypeError" } }],
      1,
    ]);
    expect(events).toMatchObject([
      {
        exception: {
          values: [{ type: "TypeError", value: expect.stringContaining("[redacted]") }],
        },
      },
    ]);
    expect(events[0].exception.values[0].stacktrace.frames.at(-1).filename).toContain(
      "docs-sentry.js",
    );
    expect(stderr + JSON.stringify(events)).not.toContain("hunter2");
  },
);

test("the docs' hook logs the requests of a SvelteKit app", async () => {
  const cwd = join(APPS, "sveltekit");
  saveRecipe("frameworks.md", cwd, "src/hooks.server.js");
  await tool(cwd, process.execPath, join(APPS, "node_modules/vite/bin/vite.js"), "build");
  const { url, records } = await startServer(["serve.js"], { cwd, env: { LOG_FORMAT: "json" } });
  await postOrders(`${url}/shops/s/orders`);
  const { headers } = await fetch(`${url}/missing`);
  await expect.poll(() => records().filter(({ ns }) => ns === "http")).toHaveLength(IDS.length + 1);
  expect(
    records().filter(({ ns, requestId, order }) => ns === "store" && requestId === order),
  ).toHaveLength(2 * IDS.length);
  expect(records()).toContainEqual(
    expect.objectContaining({
      ns: "http",
      requestId: "id-7",
      route: "/shops/[shop]/orders",
      status: 201,
    }),
  );
  expect(records().at(-1)).toMatchObject({ status: 404, requestId: headers.get("x-request-id") });

  await fetch(`${url}/shops/s/orders`, {
    method: "POST",
    body: "{",
    headers: { "content-type": "application/json" },
  });
  await expect
    .poll(() => records().filter(({ level }) => level === "error"))
    .toMatchObject([{ ns: "http", status: 500, err: { name: "SyntaxError" } }]);
});

/** What one of the two apps logs for a good request and a bad one. */
async function runApp(name, code) {
  const cwd = tempFolder();
  const { url, records } = await startServer([save(name, code)], { cwd, env: { PORT: "0" } });
  for (const id of [7, 0]) await (await fetch(`${url}/orders/${id}`)).text();
  const errors = () => jsonLines(readFileSync(join(cwd, "error.log"), "utf8"));
  await expect.poll(() => [records().length, errors().length]).toEqual([6, 1]);
  const isRequest = ({ message, ns }) => ns === "http" || message.startsWith("GET");
  const lines = records().slice(1);
  return {
    own: [...lines.filter((line) => !isRequest(line)), ...errors()],
    requests: lines.filter(isRequest),
  };
}

test("the app that moves from winston and morgan keeps its lines", async () => {
  const [beforeCode, afterCode] = blocksOf("from-winston.md", "javascript");
  const [before, after] = await Promise.all([
    runApp("before", beforeCode),
    runApp("after", afterCode),
  ]);
  const text = expect.any(String);
  expect(after.own).toEqual(
    before.own.map((line) => ({ ...line, timestamp: text, ns: "shop", requestId: text })),
  );
  expect(after.requests.map(({ method, path, status }) => `${method} ${path} ${status}`)).toEqual(
    before.requests.map(({ message }) => message.split(" ", 3).join(" ")),
  );
});
