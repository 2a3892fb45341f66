// Fails if a bundle, minified and gzipped, has grown past its limit.
import { build } from "esbuild";
import { fileURLToPath } from "node:url";
import { gzipSync } from "node:zlib";

const CORE = 'import log from "@emitlog/log"; log.get("a").info("x");';
const BUNDLES = [
  { name: "core", contents: CORE, limit: 4000 },
  {
    name: "core and lite browser writer",
    contents: `import logBrowser from "@emitlog/log-browser/lite"; logBrowser(); ${CORE}`,
    limit: 5900,
  },
  {
    name: "core and browser writer",
    contents: `import logBrowser from "@emitlog/log-browser"; logBrowser(); ${CORE}`,
    limit: 39_300,
  },
];

for (const { name, contents, limit } of BUNDLES) {
  const { outputFiles } = await build({
    stdin: { contents, resolveDir: fileURLToPath(new URL(".", import.meta.url)) },
    bundle: true,
    minify: true,
    format: "esm",
    write: false,
  });
  const size = gzipSync(outputFiles[0].contents, { level: 9 }).length;
  console.log(`${name}: ${size} bytes, of at most ${limit}`);
  if (size > limit) process.exitCode = 1;
}
