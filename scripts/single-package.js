// Assembles the root package, `emitlog`, which is what an install from git gives.
import { cpSync, rmSync } from "node:fs";
import { join, posix } from "node:path";
import { rewrite } from "./dist-files.js";

/** Copies each package's build into `dist`, and has them import one another by path. */
export function assemble(root, names) {
  const dist = join(root, "dist");
  rmSync(dist, { recursive: true, force: true });
  for (const name of names)
    cpSync(join(root, "packages", name, "dist"), join(dist, name), { recursive: true });

  // A line may hold several imports. One that starts with `*` is an example in a comment.
  rewrite(dist, /\.[cm][jt]s$/, (code, file) =>
    code.replace(/^(?!\s*\*).*"@emitlog\/.*/gm, (line) =>
      line.replace(
        /(from |import |require\()"@emitlog\/([\w-]+)\/?([^"]*)"/g,
        (_, before, name, entry) => {
          // By way of `imports`, Node.js gets the CommonJS build, which loads only what is used.
          if (/^log-(node|adapters|aws-lambda)\/(?!.*\.d\.).*\.mjs$/.test(file) && name === "log")
            return `${before}"#log/${entry || "index"}"`;
          const target = `${name}/${entry || "index"}.${/\.c[jt]s$/.test(file) ? "cjs" : "mjs"}`;
          return `${before}"${posix.relative(posix.dirname(file), target)}"`;
        },
      ),
    ),
  );
}
