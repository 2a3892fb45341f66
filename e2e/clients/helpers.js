import { once } from "node:events";
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { expect, inject, onTestFinished } from "vitest";
import { launch, lines, ROOT } from "../../test-support/subprocess.js";

/** The installed copy of `apps/`. */
export const APPS = inject("apps");

export const IDS = Array.from({ length: 30 }, (_, n) => `id-${n}`);
export const COOKIE = "sid=very-secret";

/** The code blocks of a docs page that are in `language`. */
export const blocksOf = (page, language) =>
  [...readFileSync(join(ROOT, "docs", page), "utf8").matchAll(/```(\w+)\n([^]*?)```/g)]
    .filter((match) => match[1] === language)
    .map((match) => match[2]);

/** Saves the block of a docs page whose first line names `file`, as that file of the project in `folder`. */
export function saveRecipe(page, folder, file) {
  const code = blocksOf(page, "javascript").find((block) => block.startsWith(`// ${file}\n`));
  mkdirSync(dirname(join(folder, file)), { recursive: true });
  writeFileSync(join(folder, file), code);
}

/** Starts a server for the current test, and waits until it has printed its address. */
export async function startServer(args, options) {
  const child = launch(process.execPath, args, { cwd: APPS, ...options });
  const closed = once(child, "close");
  // A server that is still writing its cache would keep its folder from being removed.
  onTestFinished(() => (child.kill(), closed));
  const printed = { stdout: "", stderr: "" };
  for (const name of ["stdout", "stderr"])
    child[name].setEncoding("utf8").on("data", (text) => (printed[name] += text));
  const output = () => printed.stdout + printed.stderr;
  const address = /http:\/\/127\.0\.0\.1:\d+/;
  await expect.poll(output, { timeout: 60_000 }).toMatch(address);
  const records = () =>
    [...lines(printed.stdout), ...lines(printed.stderr)]
      .filter((line) => line.startsWith('{"'))
      .map((line) => JSON.parse(line));
  return { url: address.exec(output())[0], output, records };
}

/** Posts an order under each id at once, and expects each to be accepted. */
export async function postOrders(url, send = fetch) {
  const post = async (id) => {
    const headers = { "content-type": "application/json", "x-request-id": id, cookie: COOKIE };
    const response = await send(url, { method: "POST", headers, body: JSON.stringify({ id }) });
    return [response.status, await response.text()];
  };
  expect(await Promise.all(IDS.map(post))).toEqual(IDS.map(() => [201, "ok"]));
}

/** Expects both of the library's lines for each order, each under its own id and with its cookie masked. */
export async function expectOwnIds(records, key = "requestId") {
  const ofLibrary = () => records().filter(({ ns }) => ns === "store");
  await expect.poll(ofLibrary).toHaveLength(2 * IDS.length);
  expect(ofLibrary().filter((record) => record[key] !== record.order)).toEqual([]);
  expect(ofLibrary()[0].headers.cookie).toBe("[redacted]");
  expect(JSON.stringify(records())).not.toContain("very-secret");
}

/** An OTLP request's data, by OpenTelemetry's own schema and protobufjs. The time of observation is left out. */
export function decodeOtlp(body, contentType) {
  const root = createRequire(join(APPS, "package.json"))("otlp-schema/build/src/generated/root.js");
  const Request = root.opentelemetry.proto.collector.logs.v1.ExportLogsServiceRequest;
  const fromHex = (key, value) =>
    /^(trace|span)Id$/.test(key) ? Buffer.from(value, "hex") : value;
  const message =
    contentType === "application/json"
      ? Request.fromObject(JSON.parse(body, fromHex))
      : Request.decode(body);
  // Protobuf does not tell these from their defaults.
  const isLeftOut = (key, value) =>
    key === "observedTimeUnixNano" ||
    (/^(dropped|flags|version|schemaUrl|eventName)/.test(key) && !value);
  const json = JSON.stringify(Request.toObject(message, { longs: String, bytes: String }));
  return JSON.parse(json, (key, value) => (isLeftOut(key, value) ? undefined : value));
}
