import { writeFileSync } from "node:fs";
import { join } from "node:path";
import ts from "typescript";
import { ROOT } from "./subprocess.js";

export { ts };

export const isInstalled = (fileName) => fileName.includes(".pnpm");

// Parsing the standard library and Node.js's types is most of a compilation, and is the same each time.
const parsed = new Map();
function createHost(options) {
  const host = ts.createCompilerHost(options);
  const getSourceFile = (name, ...rest) => {
    if (!isInstalled(name)) return host.getSourceFile(name, ...rest);
    const key = `${options.module} ${name}`;
    if (!parsed.has(key)) parsed.set(key, host.getSourceFile(name, ...rest));
    return parsed.get(key);
  };
  return { ...host, getSourceFile };
}

/** Writes `files` into `folder`, and compiles them. `findFaults` gives the errors in them and in our types. */
export function compileIn(folder, files, { module = "nodenext", ...more } = {}) {
  const paths = Object.keys(files).map((name) => join(folder, name));
  for (const [name, source] of Object.entries(files)) writeFileSync(join(folder, name), source);
  const typeRoots = [join(ROOT, "node_modules/@types")];
  const settings = { strict: true, module, types: ["node"], typeRoots, ...more };
  const { options } = ts.convertCompilerOptionsFromJson(settings, ROOT);
  const program = ts.createProgram(paths, options, createHost(options));
  const sources = paths.map((path) => program.getSourceFile(path));
  const findFaults = () =>
    program
      .getSourceFiles()
      .filter(({ fileName }) => !isInstalled(fileName))
      .flatMap((each) => [
        ...program.getSyntacticDiagnostics(each),
        ...program.getSemanticDiagnostics(each),
        ...(options.declaration ? program.getDeclarationDiagnostics(each) : []),
      ])
      .map(
        ({ file, start, messageText }) =>
          `${file.text.slice(start, start + 70).split("\n")[0]}: ${ts.flattenDiagnosticMessageText(messageText, " ")}`,
      );
  return { program, sources, findFaults };
}
