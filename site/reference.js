// The API reference, from the TSDoc in the built declarations.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { Application } from "typedoc";
import { PAGES, ROOT, SITE } from "./paths.js";

/** By the file of its types, the name of each entry point that exports something. */
function listEntries() {
  const { exports } = JSON.parse(readFileSync(join(ROOT, "package.json"), "utf8"));
  const entries = Object.entries(exports).filter(
    ([path]) => !/register$|\.json$|\/src\//.test(path),
  );
  return new Map(
    entries.map(([path, { import: file }]) => [
      join(ROOT, (file.default ?? file).replace(/\.mjs$/, ".d.mts")),
      `emitlog${path.slice(1)}`,
    ]),
  );
}

export async function writeReference() {
  const entries = listEntries();
  const app = await Application.bootstrapWithPlugins({
    name: "API reference",
    plugin: [import.meta.resolve("typedoc-plugin-markdown")],
    entryPoints: [...entries.keys()],
    tsconfig: join(SITE, "tsconfig.json"),
    basePath: ROOT,
    out: join(PAGES, "api"),
    readme: "none",
    logLevel: "Error",
    router: "module",
    entryFileName: "index",
    flattenOutputFiles: true,
    disableSources: true,
    excludePrivate: true,
    excludeExternals: true,
    hidePageHeader: true,
    hideBreadcrumbs: true,
    useCodeBlocks: true,
    sanitizeComments: true,
    parametersFormat: "table",
    interfacePropertiesFormat: "table",
  });
  app.converter.on("createDeclaration", (context, reflection) => {
    const file = reflection.parent?.isProject() && context.getSymbolFromReflection(reflection);
    if (file) reflection.name = entries.get(file.declarations[0].fileName);
  });
  const project = await app.convert();
  if (!project) throw new Error("TypeDoc could not read the declarations");
  await app.generateOutputs(project);
}
