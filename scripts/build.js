// Builds each package's `src/entries` into `dist`, as ESM and CommonJS, with types for both.
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { build } from "tsdown";
import {
  addNamedExports,
  finishSourceMaps,
  finishTypes,
  listFiles,
  writeJsonEntries,
  writeNotices,
} from "./dist-files.js";
import { adaptInlined } from "./inlined.js";
import { checkQuickStart, quickStart } from "./quick-start.js";
import { assemble } from "./single-package.js";

const root = fileURLToPath(new URL("..", import.meta.url));

// Start-up time goes by the number of files, so the core has two chunks: a library's and a writer's.
const CORE_CHUNKS = [
  { name: "loggers", test: /[\\/]src[\\/]logger[\\/](?!.*\.d\.ts$)|event-emitter/, priority: 2 },
  {
    name: "writing",
    test: /log[\\/]src[\\/](?!entries|adapters|reading|batch|testing|timing)\w+[\\/](?!lazy|lite-|common-secrets|.*\.d\.ts$)|sprintf-js/,
    priority: 1,
  },
];
const NODE_CHUNKS = [
  { name: "writer", test: /log-node[\\/]src[\\/](?!entries|command|http|module|otel|.*\.d\.ts$)/ },
];

// Only code that can run in a browser needs source maps.
const PACKAGES = {
  log: { inlined: ["event-emitter", "sprintf-js"], chunks: CORE_CHUNKS, sourcemap: true },
  "log-node": { chunks: NODE_CHUNKS },
  // The Node.js platform is bundled in, which spares a cold start another package.
  "log-aws-lambda": {
    alias: { "@emitlog/log-node/internal": join(root, "packages/log-node/dist/internal.mjs") },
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
    inputOptions: { resolve: { mainFields: ["main"], alias } },
    plugins: [adaptInlined, quickStart],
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
  if (inlined.length) writeNotices(dist, inlined);
  if (name === "log-debug") addNamedExports(dist);
  if (name === "log") writeJsonEntries(dist);
}

for (const definition of Object.entries(PACKAGES)) await buildPackage(definition);
checkQuickStart();
assemble(root, Object.keys(PACKAGES));
