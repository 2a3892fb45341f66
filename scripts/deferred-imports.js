// `import defer * as name from "./file.ts"` runs a module only when one of its members is read.
// Node.js has no such syntax yet. In CommonJS a `require` does that, and bundlers understand it.
// An ES module cannot load synchronously, so there the import is a plain one.
import { basename, dirname, posix, resolve } from "node:path";

const DEFERRED_IMPORT = /^import defer \* as (\w+) from "([^"]+)";$/gm;
const PLACEHOLDER = /loadDeferred\("([^"]+)"\)/g;

export const deferredImports = (format) => ({
  name: "deferred-imports",
  transform: {
    order: "pre",
    handler(code, id) {
      if (!code.includes("import defer")) return;
      const rewritten = code.replace(DEFERRED_IMPORT, (statement, name, path) => {
        if (format !== "cjs") return statement.replace("defer ", "");
        const file = resolve(dirname(id), path);
        const chunk = this.emitFile({
          type: "chunk",
          id: file,
          fileName: `deferred/${basename(dirname(file))}-${basename(file, ".ts")}.cjs`,
          preserveSignature: "strict",
        });
        return `const ${name} = new Proxy({}, { get: (loaded, key) => (loaded[key] ??= loadDeferred("${chunk}")[key]) });`;
      });
      return { code: rewritten, map: null };
    },
  },
  // Only now is it known where each module ends up. Its own chunk is asked, since a file that passes it on costs a millisecond.
  renderChunk(code, { fileName }, _, { chunks }) {
    function toRequire(_, reference) {
      const { facadeModuleId } = chunks[this.getFileName(reference)];
      const owner = Object.values(chunks).find(({ moduleIds }) =>
        moduleIds.includes(facadeModuleId),
      );
      return `require("./${posix.relative(posix.dirname(fileName), owner.fileName)}")`;
    }
    return { code: code.replace(PLACEHOLDER, toRequire.bind(this)), map: null };
  },
});
