// What programs and stored data rely on. Add to the snapshot freely, but never take from it.
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { expect, test } from "vitest";
import { generateManifests } from "../../scripts/manifests.js";
import { E2E, jsonLines, ROOT, run, runNode } from "../../test-support/subprocess.js";

const require = createRequire(import.meta.url);
const PACKAGES = [
  "log",
  "log-node",
  "log-aws-lambda",
  "log-browser",
  "log-debug",
  "log-edge",
  "log-adapters",
];
const entriesOf = (folder) =>
  Object.keys(JSON.parse(readFileSync(join(ROOT, folder, "package.json"), "utf8")).exports);
const isPublic = (entry) => !/internal|package\.json/.test(entry);

function membersOf(value) {
  const names = new Set();
  for (
    let owner = value;
    ![Function.prototype, Object.prototype, null].includes(owner);
    owner = Object.getPrototypeOf(owner)
  ) {
    for (const name of Object.getOwnPropertyNames(owner)) names.add(name);
  }
  return [...names]
    .filter((name) => !/^(_|(name|length|prototype|constructor|arguments|caller)$)/.test(name))
    .sort()
    .join(" ");
}

async function exportsOf(name) {
  const all = { ...(await import(name)) };
  // From Node.js 22 on, a CommonJS module has this export too.
  delete all["module.exports"];
  return all;
}

async function describeEntry(name) {
  if (/register$|\.json$/.test(name)) return require.resolve(name) && "";
  const { default: main, ...named } = await exportsOf(name);
  const required = require(name);
  if (main === undefined) {
    expect(Object.keys(required).sort()).toEqual(Object.keys(named).sort());
    return `{ ${Object.keys(named).sort().join(" ")} }`;
  }
  // As `require` gives the default export itself, any other export has to be a member of that.
  const members = Object.fromEntries(Object.keys(named).map((key) => [key, main[key]]));
  expect([named, typeof required, membersOf(required)]).toEqual([
    members,
    typeof main,
    membersOf(main),
  ]);
  if (Array.isArray(main)) return main.join(" ");
  return [typeof main, membersOf(main), main.prototype && membersOf(main.prototype)]
    .filter(Boolean)
    .join("; ");
}

async function keysOf(writer, env) {
  const { stdout, stderr } = await run(
    `require("${writer}")({ caller: true });
    for (const [key, id] of [["requestId", "r"], ["tenantId", "t"]]) globalThis[Symbol.for("aws.lambda.runtime." + key)] = id;
    const logger = require("@emitlog/log").get("a").notice;
    logger("m", new Error("e"));
    require("@emitlog/log/timing").timed(logger, () => {})();
    require("@emitlog/log-node/http").requestLogger(logger)(Object.assign(new events(), { method: "GET", url: "/", headers: {} }), Object.assign(new events(), { closed: true }));
    require("@emitlog/log-aws-lambda/handler").withLogging(() => logger("m"))({}, { functionName: "f" });`,
    { env },
  );
  const records = jsonLines(stdout + stderr);
  return [...records, records[0].err].map((record) => `  ${Object.keys(record).join(" ")}`);
}

test("the public surface is as recorded", async () => {
  const surface = [];
  for (const name of PACKAGES) {
    for (const entry of entriesOf(`packages/${name}`).filter(isPublic)) {
      const specifier = `@emitlog/${name}${entry.slice(1)}`;
      surface.push(`${specifier} ${await describeEntry(specifier)}`.trim());
    }
  }
  surface.push(`a scoped logger: ${membersOf(require("@emitlog/log").with({}))}`);
  surface.push(`a debug instance: ${membersOf(require("@emitlog/log-debug")("a"))}`);
  surface.push(
    "JSON keys on Node.js",
    ...(await keysOf("@emitlog/log-node", { LOG_FORMAT: "json" })),
  );
  surface.push(
    "JSON keys on Lambda",
    ...(await keysOf("@emitlog/log-aws-lambda", {
      AWS_LAMBDA_LOG_FORMAT: "JSON",
      _X_AMZN_TRACE_ID: "x",
    })),
  );
  await expect(`${surface.join("\n")}\n`).toMatchFileSnapshot("surface.txt");
});

test("the single package has every public entry", () => {
  const expected = PACKAGES.flatMap((name) =>
    entriesOf(`packages/${name}`)
      .filter((entry) => isPublic(entry) && !/\.js(on)?$/.test(entry))
      .map((entry) => `.${name.replace(/^log-?/, "/").replace(/\/$/, "")}${entry.slice(1)}`),
  );
  expect(entriesOf(".").filter(isPublic)).toEqual(expected.sort());
});

test.each([...generateManifests()])("%s is as pnpm manifests writes it", (path, text) => {
  expect(readFileSync(join(ROOT, path), "utf8")).toBe(text);
});

test("every export has its types, for import and for require", async () => {
  const specifiers = PACKAGES.flatMap((name) =>
    entriesOf(`packages/${name}`)
      .filter((entry) => isPublic(entry) && !/register|\.json$/.test(entry))
      .map((entry) => `@emitlog/${name}${entry.slice(1)}`),
  );
  let source = "";
  for (const [index, specifier] of specifiers.entries()) {
    for (const name of Object.keys(await exportsOf(specifier)))
      source += `import { ${name} as ${name}${index} } from "${specifier}";\n`;
  }
  const folder = join(E2E, "node_modules/.surface");
  mkdirSync(folder, { recursive: true });
  const files = ["all.mts", "all.cts"].map((file) => join(folder, file));
  for (const file of files) writeFileSync(file, source);
  const flags =
    "--ignoreConfig --noEmit --strict --skipDefaultLibCheck --module node16 --types node".split(
      " ",
    );
  expect(
    await runNode([join(ROOT, "node_modules/typescript/bin/tsc"), ...flags, ...files], {
      cwd: ROOT,
    }),
  ).toMatchObject({ stdout: "", code: 0 });
});
