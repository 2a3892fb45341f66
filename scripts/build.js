// Builds each package's `src/entries` into `dist`, as ESM and CommonJS, with types for both.
import { join } from "node:path";
import { build } from "tsdown";
import {
  addClassWrappers,
  addNamedExports,
  finishTypes,
  removeNodePrefixes,
  shareLogFields,
  writeJsonEntries,
  writeNotices,
  writeSourceMaps,
} from "./dist-files.js";
import { deferredImports } from "./deferred-imports.js";
import { writeEntryFolders } from "./entry-folders.js";
import { adaptInlined } from "./inlined.js";
import { listEntries, PACKAGES, ROOT } from "./packages.js";
import { checkQuickStart, quickStart } from "./quick-start.js";
import { keepRethrowMark } from "./rethrow-mark.js";
import { assemble } from "./single-package.js";

const toGroups = (chunks) =>
  Object.entries(chunks).map(([name, files], index) => ({
    name,
    test: (id) => files.some((file) => id.replaceAll("\\", "/").endsWith(`/src/${file}`)),
    priority: 10 - index,
  }));

async function buildPackage([name, { inlined = [], alias, chunks, runsInBrowsers }]) {
  const cwd = join(ROOT, "packages", name);
  await build({
    cwd,
    config: false,
    logLevel: "warn",
    entry: Object.fromEntries(listEntries(name).map((entry) => [entry, `src/entries/${entry}.ts`])),
    format: ["esm", "cjs"],
    platform: "neutral",
    target: "es2022",
    fixedExtension: true,
    hash: false,
    // Start-up time also goes by the size. Functions keep their names and lines, for stack traces.
    minify: { mangle: { toplevel: false }, compress: true, codegen: { removeWhitespace: false } },
    tsconfig: join(ROOT, "tsconfig.base.json"),
    // Types come from each file alone, so the build needs no links between the packages.
    dts: { oxc: true, sourcemap: false },
    deps: {
      neverBundle: [/^node:/, /^@emitlog\/log(\/|$)/, /^@opentelemetry\//],
      onlyBundle: inlined,
    },
    inputOptions: (options, format) => ({
      ...options,
      // An entry may then be a shared chunk itself, which saves a file.
      preserveEntrySignatures: "allow-extension",
      resolve: { mainFields: ["main"], alias },
      plugins: [deferredImports(format), options.plugins],
    }),
    plugins: [adaptInlined, quickStart, keepRethrowMark],
    outputOptions: (options) => ({
      ...options,
      // The types have the documentation, and here it would only be more to read at start-up.
      ...(!options.entryFileNames.includes(".d.") && { comments: { jsdoc: false } }),
      // Beside the entries, a chunk's types could take an entry's file name.
      chunkFileNames: `chunks/${options.chunkFileNames}`,
      ...(chunks && { codeSplitting: { groups: toGroups(chunks) } }),
    }),
  });

  const dist = join(cwd, "dist");
  finishTypes(dist);
  removeNodePrefixes(dist);
  addClassWrappers(dist);
  if (inlined.length) writeNotices(dist, inlined);
  if (name === "log-debug") addNamedExports(dist);
  if (name === "log") writeJsonEntries(dist);
  if (name === "log") shareLogFields(dist);
  if (runsInBrowsers) writeSourceMaps(dist);
  writeEntryFolders(cwd);
}

for (const definition of Object.entries(PACKAGES)) await buildPackage(definition);
checkQuickStart();
assemble(ROOT, Object.keys(PACKAGES));
writeEntryFolders(ROOT);
