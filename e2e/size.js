// Fails if a bundle, minified and gzipped, is over its budget.
import { build } from "esbuild";
import { fileURLToPath } from "node:url";
import { gzipSync } from "node:zlib";

const CORE = 'import log from "@emitlog/log"; log.get("a").info("x");';
const BUDGETS = [["core", CORE, 4000]];

for (const [name, contents, budget] of BUDGETS) {
  const { outputFiles } = await build({
    stdin: { contents, resolveDir: fileURLToPath(new URL(".", import.meta.url)) },
    bundle: true,
    minify: true,
    format: "esm",
    write: false,
  });
  const size = gzipSync(outputFiles[0].contents, { level: 9 }).length;
  console.log(`${name}: ${size} bytes of ${budget}${size > budget ? ", OVER BUDGET" : ""}`);
  if (size > budget) process.exitCode = 1;
}
