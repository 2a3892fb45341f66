// Writes each package's `exports` and `files` from its `src/entries`, and those of the root from all of them.
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { listEntries, PACKAGES, ROOT } from "./packages.js";

/** Node.js takes the CommonJS build of these even for `import`, since that build loads only the features in use. */
const LOADS_ON_DEMAND = /^(index|service|(service\/)?register|internal.*|lib\/(abstract-)?writer)$/;

function targetOf(name, entry) {
  const file = `./dist/${entry}`;
  const require = `${file}.cjs`;
  if (name === "log-debug" || !LOADS_ON_DEMAND.test(entry))
    return { import: `${file}.mjs`, require };
  const node = PACKAGES[name].wrapped?.includes(entry) ? `${file}-node.mjs` : require;
  return { import: { module: `${file}.mjs`, node, default: `${file}.mjs` }, require };
}

function exportsOf(name) {
  const { unexported = [], specialExports, withExtension } = PACKAGES[name];
  const paths = listEntries(name)
    .filter((entry) => !unexported.includes(entry))
    .map((entry) => [entry === "index" ? "." : `./${entry}`, targetOf(name, entry)]);
  const all = { ...Object.fromEntries(paths), ...specialExports };
  for (const [path, target] of Object.entries(all))
    if (withExtension?.test(path)) all[`${path}.js`] = target;
  return all;
}

/** `@emitlog/log-node/http` is `emitlog/node/http`, and has its files in `dist/log-node`. */
function rootExportsOf(name) {
  const prefix = `.${name.replace(/^log-/, "/").replace(/^log$/, "")}`;
  const moved = JSON.parse(
    JSON.stringify(exportsOf(name)).replaceAll("./dist/", `./dist/${name}/`),
  );
  return Object.entries(moved)
    .filter(([path]) => !/internal|\.js(on)?$/.test(path))
    .map(([path, target]) => [prefix + path.slice(1), target]);
}

/** The folders that the build makes for resolvers that ignore `exports`. */
const entryFolders = (exports) =>
  [...new Set(Object.keys(exports).flatMap((path) => path.split("/")[1] ?? []))].sort();

function manifest(path, exports, otherFiles = []) {
  const json = JSON.parse(readFileSync(join(ROOT, path), "utf8"));
  const sorted = Object.entries(exports).sort(([first], [second]) => (first < second ? -1 : 1));
  json.files = [
    "dist",
    ...otherFiles,
    ...entryFolders(exports).filter((folder) => folder !== "src"),
  ];
  json.exports = { ...Object.fromEntries(sorted), "./package.json": "./package.json" };
  return [path, `${JSON.stringify(json, null, 2)}\n`];
}

/** By path, the text that each of those files should have. */
export function generateManifests() {
  const names = Object.keys(PACKAGES);
  const rootExports = Object.fromEntries(names.flatMap(rootExportsOf));
  const ignored = entryFolders(rootExports).map((folder) => `/${folder}/\n`);
  return new Map([
    ...names.map((name) =>
      manifest(`packages/${name}/package.json`, exportsOf(name), PACKAGES[name].otherFiles),
    ),
    manifest("package.json", rootExports),
    [
      ".gitignore",
      readFileSync(join(ROOT, ".gitignore"), "utf8").replace(
        /(?<=writes the rest\.\n)[^]*/,
        ignored.join(""),
      ),
    ],
  ]);
}

if (process.argv[1] === fileURLToPath(import.meta.url))
  for (const [path, text] of generateManifests()) writeFileSync(join(ROOT, path), text);
