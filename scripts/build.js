// Builds each package's `src/entries` into `dist`, as ESM and CommonJS, with types for both.
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { build } from "tsdown";
import {
  addClassWrappers,
  addNamedExports,
  finishSourceMaps,
  finishTypes,
  listFiles,
  removeNodePrefixes,
  shareLogFields,
  writeJsonEntries,
  writeNotices,
} from "./dist-files.js";
import { deferredImports } from "./deferred-imports.js";
import { writeEntryFolders } from "./entry-folders.js";
import { adaptInlined } from "./inlined.js";
import { checkQuickStart, quickStart } from "./quick-start.js";
import { keepRethrowMark } from "./rethrow-mark.js";
import { assemble } from "./single-package.js";

const root = fileURLToPath(new URL("..", import.meta.url));

// Start-up time goes by the number of files. Each of these chunks takes its files and all that they
// import, unless an earlier one has.
const toChunks = (filesByName) =>
  Object.entries(filesByName).map(([name, files], index) => ({
    name,
    test: (id) => files.some((file) => id.replaceAll("\\", "/").endsWith(`/src/${file}`)),
    priority: 10 - index,
  }));
const CORE_CHUNKS = toChunks({
  loggers: ["logger/root.ts"],
  common: [
    "entries/internal.ts",
    "records/values/serializers.ts",
    "records/masking/rules.ts",
    "common/limit.ts",
    "writer/registration.ts",
  ],
  engine: ["entries/internal/writer.ts"],
  json: ["encoder/json.ts"],
});
const NODE_CHUNKS = toChunks({ context: ["requests/context.ts"], writer: ["writer/writer.ts"] });

// Only code that can run in a browser needs source maps.
const PACKAGES = {
  log: { inlined: ["event-emitter", "sprintf-js"], chunks: CORE_CHUNKS, sourcemap: true },
  "log-node": { chunks: NODE_CHUNKS },
  // The Node.js platform is bundled in, which spares a cold start another package.
  "log-aws-lambda": {
    chunks: NODE_CHUNKS,
    alias: {
      "@emitlog/log-node/internal": join(root, "packages/log-node/src/entries/internal.ts"),
    },
  },
  "log-browser": { sourcemap: true },
  "log-edge": { sourcemap: true },
  "log-adapters": {},
  "log-debug": { inlined: ["ms"], sourcemap: true },
};

async function buildPackage([name, { inlined = [], alias, chunks, sourcemap = false }]) {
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
    // Start-up time also goes by the size. Functions keep their names and lines, for stack traces.
    minify: { mangle: { toplevel: false }, compress: true, codegen: { removeWhitespace: false } },
    sourcemap,
    tsconfig: join(root, "tsconfig.base.json"),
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
      ...(chunks && { codeSplitting: { groups: chunks } }),
    }),
  });

  const dist = join(cwd, "dist");
  finishTypes(dist);
  finishSourceMaps(dist);
  removeNodePrefixes(dist);
  addClassWrappers(dist);
  if (inlined.length) writeNotices(dist, inlined);
  if (name === "log-debug") addNamedExports(dist);
  if (name === "log") writeJsonEntries(dist);
  if (name === "log") shareLogFields(dist);
  writeEntryFolders(cwd);
}

for (const definition of Object.entries(PACKAGES)) await buildPackage(definition);
checkQuickStart();
assemble(root, Object.keys(PACKAGES));
writeEntryFolders(root);
