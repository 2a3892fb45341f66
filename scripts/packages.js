// What is special about each package. A new entry point needs only its file in `src/entries`, and `pnpm manifests`.
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { listFiles } from "./dist-files.js";

export const ROOT = fileURLToPath(new URL("..", import.meta.url));

export const listEntries = (name) =>
  listFiles(join(ROOT, "packages", name, "src/entries"))
    .filter((file) => file.endsWith(".ts"))
    .map((file) => file.slice(0, -3));

/** Of the internal entries, only `internal/types` has declarations of its own. The rest would be a sixth of an install. */
export const hasTypes = (entry) => !/^internal(?!\/types$)/.test(entry);

const NODE_INTERNAL = {
  "@emitlog/log-node/internal": join(ROOT, "packages/log-node/src/entries/internal.ts"),
};

const debugFor = (entry) => ({
  import: `./dist/${entry}-named.mjs`,
  require: `./dist/${entry}.cjs`,
});

/**
 * - `chunks`: start-up time goes by the number of files. Each chunk takes its files and all that they import, unless an earlier one has.
 * - `standalone`: entries that have their own copy of the little that they need, and so load no chunk. They keep no state.
 * - `wrapped`: entries whose default export has members, and which Node.js imports through a module in between.
 * - `inlined`: the libraries that are bundled in.
 * - `isProgram`: nothing imports it, so it is one ES module with no types.
 * - `runsInBrowsers`: only such code needs source maps.
 * - `unmapped`: the files that need none even so, as they never stand between a log call and the console.
 * - `withExtension`: the entries that programs for npm `log` or `debug` also import with `.js`.
 */
export const PACKAGES = {
  log: {
    inlined: ["event-emitter", "sprintf-js"],
    chunks: {
      loggers: ["logger/root.ts"],
      common: [
        "entries/internal.ts",
        "records/values/serializers.ts",
        "records/masking/rules.ts",
        "common/limit.ts",
        "common/unknown-names.ts",
        "writer/registration.ts",
      ],
      delivery: ["entries/internal/delivery.ts"],
      engine: ["entries/internal/writer.ts", "encoder/message.ts"],
      text: ["encoder/text.ts"],
      json: ["encoder/json.ts"],
    },
    standalone: ["values", "timing"],
    wrapped: ["index", "lib/abstract-writer"],
    runsInBrowsers: true,
    unmapped: /otlp|mapping|batch|delivery|redact|values/,
    withExtension: /-logger$|\/lib\/(?!level-symbols)/,
    specialExports: {
      "./levels.json": "./dist/levels.json",
      "./lib/level-symbols.json": "./dist/lib/level-symbols.json",
    },
  },
  "log-node": {
    chunks: { writer: ["writer/writer.ts"] },
    unexported: ["internal"],
    standalone: ["context", "http", "module"],
    wrapped: ["lib/writer"],
    withExtension: /\/lib\//,
    otherFiles: ["bin"],
  },
  "log-cli": {
    alias: NODE_INTERNAL,
    isProgram: true,
    unexported: ["command"],
    otherFiles: ["bin"],
  },
  // The Node.js platform is bundled in, which spares a cold start another package.
  "log-aws-lambda": {
    chunks: { writer: ["writer.ts"] },
    wrapped: ["lib/writer"],
    alias: NODE_INTERNAL,
  },
  "log-browser": { wrapped: ["lib/writer"], runsInBrowsers: true },
  "log-edge": { runsInBrowsers: true },
  "log-adapters": {},
  "log-debug": {
    inlined: ["ms"],
    runsInBrowsers: true,
    withExtension: /\/src\//,
    unexported: ["browser"],
    otherFiles: ["src/{browser,node}*/package.json"],
    specialExports: {
      ".": {
        browser: debugFor("browser"),
        "react-native": debugFor("browser"),
        ...debugFor("index"),
      },
      "./src/browser": debugFor("browser"),
      "./src/node": debugFor("index"),
    },
  },
};
