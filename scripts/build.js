// Builds each package's `src/entries` into `dist`, as ESM and CommonJS, with types for both.
import { cpSync } from "node:fs";
import { join } from "node:path";
import { build } from "tsdown";
import {
  addInternalTypes,
  addNamedExports,
  addWrappers,
  finishTypes,
  removeNodePrefixes,
  shareLogFields,
  shareTypeChunks,
  writeJsonEntries,
  writeNotices,
  writeSourceMaps,
} from "./dist-files.js";
import { deferredImports } from "./deferred-imports.js";
import { writeEntryFolders } from "./entry-folders.js";
import { adaptInlined } from "./inlined.js";
import { checkOutputEdits, outputEdits } from "./output-edits.js";
import { hasTypes, listEntries, PACKAGES, ROOT } from "./packages.js";
import { assemble } from "./single-package.js";

const toGroups = (chunks) =>
  Object.entries(chunks).map(([name, files], index) => ({
    name,
    test: (id) => files.some((file) => id.replaceAll("\\", "/").endsWith(`/src/${file}`)),
    priority: 10 - index,
  }));

const sourceOf = (entry) => `src/entries/${entry}.ts`;

/** Bundles `entries` together. `overrides` replace tsdown's options. */
function bundle(name, entries, { inlined = [], alias, chunks }, overrides) {
  const cwd = join(ROOT, "packages", name);
  return build({
    cwd,
    config: false,
    logLevel: "warn",
    entry: Object.fromEntries(entries.map((entry) => [entry, sourceOf(entry)])),
    format: ["esm", "cjs"],
    platform: "neutral",
    target: "es2022",
    fixedExtension: true,
    hash: false,
    // Start-up time also goes by the size. Functions keep their names and lines, for stack traces.
    minify: { mangle: { toplevel: false }, compress: true, codegen: { removeWhitespace: false } },
    tsconfig: join(ROOT, "tsconfig.base.json"),
    // Types come from each file alone, so the build needs no links between the packages.
    dts: { cwd, oxc: true, sourcemap: false, entry: entries.filter(hasTypes).map(sourceOf) },
    deps: {
      neverBundle: [/^node:/, /^@emitlog\/log(\/|$)/, /^@opentelemetry\//],
      onlyBundle: inlined,
    },
    inputOptions: (options, format) => ({
      ...options,
      // An entry may then be a shared chunk itself, which saves a file.
      preserveEntrySignatures: "allow-extension",
      experimental: { attachDebugInfo: "none" },
      resolve: { mainFields: ["main"], alias },
      plugins: [deferredImports(format), options.plugins],
    }),
    plugins: [adaptInlined, outputEdits],
    outputOptions: (options) => ({
      ...options,
      // The types have the documentation, and here it would only be more to read at start-up.
      ...(!options.entryFileNames.includes(".d.") && { comments: { jsdoc: false } }),
      // Beside the entries, a chunk's types could take an entry's file name.
      chunkFileNames: `chunks/${options.chunkFileNames}`,
      // A deferred import reads a chunk's exports by their names.
      minifyInternalExports: false,
      ...(chunks && { codeSplitting: { groups: toGroups(chunks) } }),
    }),
    ...overrides,
  });
}

async function buildPackage([name, definition]) {
  const { inlined = [], alias, standalone = [], wrapped = [], runsInBrowsers } = definition;
  if (definition.isProgram) {
    const overrides = { format: "esm", dts: false, treeshake: { moduleSideEffects: false } };
    return bundle(name, listEntries(name), definition, overrides);
  }
  await bundle(name, listEntries(name), definition);
  for (const entry of standalone) {
    const overrides = { dts: false, clean: false, treeshake: { moduleSideEffects: false } };
    await bundle(name, [entry], { inlined, alias }, overrides);
  }

  const cwd = join(ROOT, "packages", name);
  const dist = join(cwd, "dist");
  finishTypes(dist, name);
  removeNodePrefixes(dist);
  if (inlined.length) writeNotices(dist, inlined);
  if (name === "log-debug") addNamedExports(dist);
  if (name === "log")
    addInternalTypes(
      dist,
      listEntries(name).filter((entry) => !hasTypes(entry)),
    );
  if (name === "log") writeJsonEntries(dist);
  if (name === "log") shareLogFields(dist);
  if (name === "log") shareTypeChunks(dist);
  addWrappers(dist, wrapped);
  if (runsInBrowsers) writeSourceMaps(dist, definition.unmapped);
  writeEntryFolders(cwd);
}

for (const definition of Object.entries(PACKAGES)) await buildPackage(definition);
checkOutputEdits();
// The Node.js writer installs no other package, so it has a copy of the command. The root package runs that one.
cpSync(join(ROOT, "packages/log-cli/dist"), join(ROOT, "packages/log-node/dist"), {
  recursive: true,
});
assemble(
  ROOT,
  Object.keys(PACKAGES).filter((name) => !PACKAGES[name].isProgram),
);
writeEntryFolders(ROOT);
