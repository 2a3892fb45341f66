// What each package's `dist` needs besides the bundler's output.
import { existsSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { basename, dirname, join, posix } from "node:path";

const require = createRequire(import.meta.url);

export const listFiles = (folder) =>
  readdirSync(folder, { recursive: true }).map((file) => file.replaceAll("\\", "/"));

export function rewrite(folder, pattern, change) {
  for (const file of listFiles(folder).filter((name) => pattern.test(name))) {
    writeFileSync(join(folder, file), change(readFileSync(join(folder, file), "utf8"), file));
  }
}

/** `require` returns the default export itself, so the types beside it become its members. */
function mergeTypesIntoDefault(code, isCommonJs) {
  const [statement, list] = /^export \{([^}]* as default\b[^}]*)\};?$/m.exec(code) ?? [];
  if (!statement) return code;
  const names = list.split(",").map((name) => name.trim().replace(/^type /, ""));
  const given = names.find((name) => name.endsWith(" as default")).split(" ")[0];
  const types = names.filter((name) => !name.endsWith(" as default"));
  const isFunction = code.includes(`declare function ${given}`);
  const main = types.length && !isFunction ? "main" : given;
  // Only a namespace of plain aliases can share its name with a constant. A compiler cannot name a type by an
  // alias, so such an entry's types are also in its package's `/types`.
  const members = isFunction
    ? [`declare namespace ${main} {\n  export type { ${types.join(", ")} };\n}`]
    : [
        ...types.map((name) => `type Outer${name} = ${name};`),
        `declare const main: typeof ${given};`,
        `declare namespace main {\n${types.map((name) => `  type ${name} = Outer${name};\n`).join("")}}`,
      ];
  const ending = isCommonJs
    ? `export = ${main};`
    : statement.replace(`${given} as default`, `${main} as default`);
  return code.replace(statement, () => [...(types.length ? members : []), ending].join("\n"));
}

/**
 * A program may see the types for `import` and those for `require` at once, and it adds to the `LogFields` of
 * only one. So each enters its own in a global interface, under a key that no other copy has.
 */
export function shareLogFields(dist) {
  const share = (type) => `
declare const thisCopy: unique symbol;
declare global {
  interface EmitlogDeclaredFields {
    [thisCopy]: ${type};
  }
}
`;
  rewrite(dist, /^index\.d\.mts$/, (code) => code + share("LogFields"));
  rewrite(
    dist,
    /^index\.d\.cts$/,
    (code) =>
      code.replace(
        "type LogFields = OuterLogFields;",
        "interface LogFields extends OuterLogFields {}",
      ) + share("main.LogFields"),
  );
}

/** A compiler names a type only by a module that it has loaded, so each entry loads those that have the shared names. */
function importSharedTypes(dist, name, file) {
  if (/^(chunks|types)\b/.test(file)) return "";
  // A writer's main entry names the outputs that its `addOutput` takes.
  const givesWriter = name !== "log" && /^(lib\/writer|service)\./.test(file);
  const own = `${givesWriter ? "index" : "types"}.${file.endsWith(".cts") ? "cjs" : "mjs"}`;
  const paths = [
    ...(name === "log" ? [] : ["@emitlog/log/types"]),
    ...(existsSync(join(dist, own)) ? [`./${posix.relative(posix.dirname(file), own)}`] : []),
  ];
  return paths.map((path) => `import "${path}";\n`).join("");
}

/** The bundler keeps the import of a class's base when it drops the class, and an internal entry may have no type of that name. */
const removeUnusedImports = (code) =>
  code.replace(/^import \{ (\w+) \} from .*\n/gm, (line, name) =>
    code.replace(line, "").includes(name) ? line : "",
  );

export function finishTypes(dist, name) {
  rewrite(dist, /\.d\.[cm]ts$/, (code, file) => {
    const types = removeUnusedImports(code).replace(/\n\/\/# sourceMappingURL=.*/, "");
    const reference = types.includes("Disposable")
      ? '/// <reference lib="esnext.disposable" />\n'
      : "";
    const imports = importSharedTypes(dist, name, file);
    return (
      reference + imports + (file.endsWith(".cts") ? mergeTypesIntoDefault(types, true) : types)
    );
  });
}

/** An ES module's types may import CommonJS ones, so the chunks need only be there once. */
export function shareTypeChunks(dist) {
  for (const file of listFiles(dist))
    if (/^chunks\/.*\.d\.mts$/.test(file)) rmSync(join(dist, file));
  rewrite(dist, /\.d\.mts$/, (code) => code.replace(/(\/chunks\/[\w-]+)\.mjs"/g, '$1.cjs"'));
}

const listExports = (code) =>
  [...code.matchAll(/^export \{([^}]*)\}/gm)].flatMap(([, list]) => list.match(/\w+(?=\s*(,|$))/g));

/** The other packages' declarations import from these entries. Each gets the names that it has in common with `internal/types`. */
export function addInternalTypes(dist, entries) {
  const typed = listExports(readFileSync(join(dist, "internal/types.d.mts"), "utf8"));
  for (const entry of entries) {
    const words = readFileSync(join(dist, `../src/entries/${entry}.ts`), "utf8").match(/\w+/g);
    const names = typed.filter((name) => words.includes(name)).join(", ");
    const path = posix.relative(posix.dirname(entry), "internal/types");
    for (const kind of ["m", "c"])
      writeFileSync(
        join(dist, `${entry}.d.${kind}ts`),
        `export { ${names} } from "./${path}.${kind}js";\n`,
      );
  }
}

/**
 * DevTools show the caller's line beside a message, and not ours, if a map has them ignore our files. Each file is
 * its own source, line for line. It is readable as it stands, and maps to the TypeScript would triple an install.
 * CommonJS gets none: it reaches a browser only through a bundler, which makes its own list of what to ignore.
 */
export function writeSourceMaps(dist, unmapped) {
  rewrite(dist, /\.mjs$/, (code, file) => {
    if (unmapped?.test(file)) return code;
    const name = basename(file);
    const mappings = `AAAA${";AACA".repeat(code.split("\n").length - 1)}`;
    const map = {
      version: 3,
      sources: [name],
      names: [],
      mappings,
      ignoreList: [0],
      x_google_ignoreList: [0],
    };
    writeFileSync(join(dist, `${file}.map`), JSON.stringify(map));
    return `${code}\n//# sourceMappingURL=${name}.map\n`;
  });
}

export function writeNotices(dist, libraries) {
  const notices = libraries.map((name) => {
    const folder = dirname(require.resolve(`${name}/package.json`));
    const licence = readdirSync(folder).find((file) => /^licen[cs]e/i.test(file));
    return `${name} ${require(`${name}/package.json`).version}\n\n${readFileSync(join(folder, licence), "utf8")}`;
  });
  writeFileSync(
    join(dist, "THIRD-PARTY-NOTICES"),
    ["This package includes code from these libraries.\n", ...notices].join("\n---\n\n"),
  );
}

/** npm `log` ships these two as JSON, and programs import them as such. */
export function writeJsonEntries(dist) {
  for (const name of ["levels", "lib/level-symbols"]) {
    writeFileSync(join(dist, `${name}.json`), JSON.stringify(require(join(dist, `${name}.cjs`))));
  }
}

/** Bundlers let programs import each member of `debug` by name, as it is CommonJS. */
export function addNamedExports(dist) {
  const names =
    "coerce colors debug destroy disable enable enabled formatArgs formatters humanize load log save selectColor useColors".split(
      " ",
    );
  for (const entry of ["index", "browser"]) {
    const start = `import createDebug from "./${entry}.mjs";\nexport default createDebug;\n`;
    writeFileSync(
      join(dist, `${entry}-named.mjs`),
      `${start}export const { ${names.join(", ")} } = createDebug;\n`,
    );
    const types = names.map(
      (name) => `export declare const ${name}: typeof createDebug.${name};\n`,
    );
    writeFileSync(
      join(dist, `${entry}-named.d.mts`),
      `${start}export type { Debugger } from "./${entry}.mjs";\n${types.join("")}`,
    );
  }
}

/**
 * Node.js imports the root logger and a writer's class from the CommonJS build, which is the one that runs there.
 * Without a module in between, TypeScript would take their members for named exports.
 */
export function addWrappers(dist, entries) {
  for (const entry of entries) {
    const start = join(dist, entry);
    writeFileSync(`${start}-node.mjs`, `export { default } from "./${basename(entry)}.cjs";\n`);
    // It declares its own, so that a program can add to `LogFields`, and can write `log.Logger` as in CommonJS.
    const types = mergeTypesIntoDefault(readFileSync(`${start}.d.mts`, "utf8"), false);
    writeFileSync(`${start}-node.d.mts`, types);
  }
}

/** Jest 26 does not know the prefix `node:`. The ES modules keep it, since edge runtimes need it. */
export function removeNodePrefixes(dist) {
  rewrite(dist, /\.cjs$/, (code) => code.replaceAll('require("node:', 'require("'));
}
