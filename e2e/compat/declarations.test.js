// The types of each entry against what it gives: each has a public name, and each name that compiles is there.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { exampleFolder } from "../../test-support/examples.js";
import { ROOT, runNode } from "../../test-support/subprocess.js";
import { compileIn, isInstalled, ts } from "../../test-support/typescript.js";

const FOLDER = exampleFolder("declarations");

const ENTRIES = Object.keys(JSON.parse(readFileSync(join(ROOT, "package.json"), "utf8")).exports)
  .filter((entry) => !/register|\.json$/.test(entry))
  .map((entry) => `emitlog${entry.slice(1)}`);

const toScoped = (entry) =>
  entry.replace(/^emitlog(?:\/(node|edge|browser|aws-lambda|adapters|debug))?/, (_, name) =>
    name ? `@emitlog/log-${name}` : "@emitlog/log",
  );

const isOurs = (symbol) =>
  symbol.declarations?.some((node) => !isInstalled(node.getSourceFile().fileName));

const isOptional = (symbol) => !!(symbol.flags & ts.SymbolFlags.Optional);

/** By entry, the values that its types let a program import, and the checker that knows their types. */
function listImports(entries, ending, module) {
  const source = entries.map((entry, index) => `import * as all${index} from "${entry}";`);
  const file = `all.${ending}`;
  const { program, sources } = compileIn(FOLDER, { [file]: source.join("\n") }, { module });
  const checker = program.getTypeChecker();
  // In CommonJS, a class can only be imported whole.
  const refusals = program.getSemanticDiagnostics(sources[0]).map(({ start }) => start);
  const imports = sources[0].statements.map(({ importClause, pos, end }, index) => {
    const hasNames = !refusals.some((start) => start >= pos && start < end);
    const values = checker.getTypeAtLocation(importClause.namedBindings.name).getProperties();
    const isGiven = (value) =>
      value.name === "default" || (hasNames && isOurs(value) && !isOptional(value));
    return [entries[index], values.filter(isGiven)];
  });
  return { checker, imports };
}

/** An expression for each type that can be had from `expression`: its members, its results, and what it hands a callback. */
function* reach(checker, expression, given, seen) {
  const type = given.getNonNullableType();
  if (seen.has(type) || !(type.flags & (ts.TypeFlags.Object | ts.TypeFlags.UnionOrIntersection)))
    return;
  seen.add(type);
  yield expression;
  const next = (inner, innerType) => reach(checker, inner, innerType, seen);
  for (const member of type.getProperties())
    if (isOurs(member) && /^[a-z]\w*$/i.test(member.name) && !isHidden(member))
      yield* next(`${expression}!.${member.name}`, checker.getTypeOfSymbol(member));
  if (checker.isArrayType(type)) yield* next(`${expression}![0]`, type.getNumberIndexType());
  const [call, construct] = [type.getCallSignatures().at(-1), type.getConstructSignatures()[0]];
  if (call) yield* next(`resultOf(${expression}!)`, call.getReturnType());
  if (construct) yield* next(`instanceOf(${expression}!)`, construct.getReturnType());
}

const isHidden = ({ valueDeclaration: node }) =>
  !!node && !!(ts.getCombinedModifierFlags(node) & ts.ModifierFlags.NonPublicAccessibilityModifier);

const toImport = (name, local, entry) =>
  `import ${name === "default" ? local : `{ ${name} as ${local} }`} from "${entry}";`;

const HELPERS = `
  declare function resultOf<Result>(call: (...args: never) => Result): Result;
  declare function instanceOf<Instance>(create: abstract new (...args: never) => Instance): Instance;`;

describe.each([
  ["mts", "nodenext"],
  ["cts", "nodenext"],
  ["ts", "preserve"],
])("in a .%s file under %s", (ending, module) => {
  test.each([
    ["the single package", ENTRIES],
    ["the separate packages", ENTRIES.map(toScoped)],
  ])("each value of %s has a type with a public name", { timeout: 300_000 }, (_, entries) => {
    const { checker, imports } = listImports(entries, ending, module);
    const faults = [];
    let count = 0;
    // Each entry has a program of its own, as the compiler would take a name from any other that it has loaded.
    for (const [entry, values] of imports) {
      const seen = new Set();
      const lines = values.flatMap((value) => [
        toImport(value.name, `$${value.name}`, entry),
        ...[...reach(checker, `$${value.name}`, checker.getTypeOfSymbol(value), seen)].map(
          (expression) => `export const v${count++} = ${expression};`,
        ),
      ]);
      const files = { [`values.${ending}`]: lines.join("\n") + HELPERS };
      const { program, sources, findFaults } = compileIn(FOLDER, files, {
        module,
        declaration: true,
      });
      const found = findFaults();
      const check = (_, text) => found.push(...(text.match(/.*(internal|chunks|dist)\b.*/g) ?? []));
      program.emit(sources[0], check, undefined, true);
      faults.push(...found.map((fault) => `${entry}: ${fault}`));
    }
    expect(faults).toEqual([]);
    expect(count).toBeGreaterThan(300);
  });
});

describe.each([
  ["mts", "mjs"],
  ["cts", "cjs"],
])("in a .%s file", (ending, builtEnding) => {
  async function compileAndRun(source) {
    const { program, sources, findFaults } = compileIn(FOLDER, { [`run.${ending}`]: source });
    const faults = findFaults();
    if (faults.length) return { faults };
    program.emit(sources[0]);
    return runNode([join(FOLDER, `run.${builtEnding}`)]);
  }

  test("each name that can be imported is there", async () => {
    const source = listImports(ENTRIES, ending, "nodenext").imports.flatMap(
      ([entry, values], at) => [
        ...values.map(({ name }) => toImport(name, `${name}${at}`, entry)),
        ...values.map(
          ({ name }) => `if (${name}${at} === undefined) console.log("${entry} ${name}");`,
        ),
      ],
    );
    expect(await compileAndRun(source.join("\n"))).toMatchObject({ stdout: "", stderr: "" });
  });

  test.each([
    'import { get } from "emitlog"; get("a").notice("m");',
    'import log, { get } from "emitlog"; [log]; get("a").notice("m");',
    'import { with as scope } from "emitlog"; scope({ a: 1 }).notice("m");',
    'import { disable } from "emitlog"; disable().restore();',
    'import { notice } from "emitlog"; notice("m");',
    'import log, { notice } from "emitlog"; [log]; notice("m");',
    'import * as log from "emitlog"; log.get("a").notice("m");',
    'import { on } from "emitlog/lib/emitter"; on("log", () => {});',
    'import { enable } from "emitlog/debug"; enable("a");',
  ])("%s runs if it compiles", async (source) => {
    const { faults, stderr } = await compileAndRun(source);
    if (faults) expect(faults.join()).toMatch(/no exported member|'this' context|does not exist/);
    else expect(stderr).toBe("");
  });

  test("a type takes its arguments, and is also a member of the default export", async () => {
    const source = `
      import log from "emitlog";
      import logNode, { type NodeWriterOptions } from "emitlog/node";
      import type { EdgeWriterOptions } from "emitlog/edge";
      const options: EdgeWriterOptions<string> = { level: "info" };
      const others: [NodeWriterOptions<"INFO">, logNode.NodeWriterOptions, log.Logger] = [{ level: "INFO" }, {}, log];
      const get: log.Logger["get"] = log.get.bind(log);
      let logger = log;
      logger = get("a");
      console.log(options.level, others.length);`;
    expect(await compileAndRun(source)).toMatchObject({ stdout: "info 3\n" });
  });
});
