// Builds each package's `src/entries` into `dist`, as ESM and CommonJS, with types for both.
import { existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { build } from "tsdown";
import { adaptInlined } from "./inlined.js";

const root = fileURLToPath(new URL("..", import.meta.url));

/** Start-up time goes by the number of files, so the core has two chunks: a library's and a writer's. */
const CORE_CHUNKS = [
  { name: "loggers", test: /[\\/]src[\\/]logger[\\/](?!.*\.d\.ts$)|event-emitter/, priority: 2 },
  {
    name: "writing",
    test: /[\\/]src[\\/](filter|format|record|settings|writer)[\\/](?!.*\.d\.ts$)|sprintf-js/,
    priority: 1,
  },
];

/** `require` returns the default export itself, so the types beside it become its members. */
function fixCommonJsTypes(code) {
  const [statement, list] = /^export \{([^}]* as default\b[^}]*)\};?$/m.exec(code) ?? [];
  if (!statement) return code;
  const names = list.split(",").map((name) => name.trim().replace(/^type /, ""));
  const main = names.find((name) => name.endsWith(" as default")).split(" ")[0];
  const members = names.filter((name) => !name.endsWith(" as default"));
  const namespace = `declare namespace main {\n  export type { ${members.join(", ")} };\n}`;
  return code.replace(
    statement,
    members.length
      ? `declare const main: typeof ${main};\n${namespace}\nexport = main;`
      : `export = ${main};`,
  );
}

const listFiles = (folder) =>
  readdirSync(folder, { recursive: true }).map((file) => file.replaceAll("\\", "/"));

async function buildPackage(name) {
  const cwd = join(root, "packages", name);
  const entries = listFiles(join(cwd, "src/entries")).filter((file) => file.endsWith(".ts"));
  await build({
    cwd,
    config: false,
    logLevel: "warn",
    entry: Object.fromEntries(entries.map((file) => [file.slice(0, -3), `src/entries/${file}`])),
    format: ["esm", "cjs"],
    platform: "neutral",
    target: "es2022",
    fixedExtension: true,
    hash: false,
    sourcemap: true,
    tsconfig: join(root, "tsconfig.base.json"),
    dts: { oxc: true, sourcemap: false },
    deps: {
      neverBundle: [/^node:/, /^@emitlog\//, /^@opentelemetry\//],
      onlyBundle: ["event-emitter", "sprintf-js", "ms"],
    },
    inputOptions: { resolve: { mainFields: ["main"] } },
    plugins: [adaptInlined],
    outputOptions: {
      // DevTools then show the caller's line beside a message, not ours.
      sourcemapIgnoreList: true,
      ...(name === "log" && { codeSplitting: { groups: CORE_CHUNKS } }),
    },
  });

  for (const file of listFiles(join(cwd, "dist")).filter((file) => /\.d\.[cm]ts$/.test(file))) {
    const path = join(cwd, "dist", file);
    let code = readFileSync(path, "utf8").replace(/\n\/\/# sourceMappingURL=.*/, "");
    if (file.endsWith(".cts")) code = fixCommonJsTypes(code);
    if (code.includes("Disposable")) code = `/// <reference lib="esnext.disposable" />\n${code}`;
    writeFileSync(path, code);
  }
}

const names = readdirSync(join(root, "packages")).filter((name) =>
  existsSync(join(root, "packages", name, "src")),
);
await Promise.all(names.map(buildPackage));
