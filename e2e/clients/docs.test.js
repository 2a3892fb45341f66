import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { jsonLines, runNode, tempFolder } from "../../test-support/subprocess.js";
import { APPS, blocksOf, startServer } from "./helpers.js";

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
