// docs/reference.md has to name every entry, option and variable of the built package.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import ts from "typescript";
import { expect, test } from "vitest";
import { ROOT, run } from "../../test-support/subprocess.js";
import { startBackend } from "./otlp-backend.js";

const read = (path) => readFileSync(join(ROOT, path), "utf8");

/** As TypeScript spells paths. */
const DIST = join(ROOT, "dist").replaceAll("\\", "/");

const ENTRIES = Object.entries(JSON.parse(read("package.json")).exports)
  .filter(([path]) => path !== "./package.json")
  .map(([path, { import: file }]) => ({
    name: `emitlog${path.slice(1)}`,
    types: join(ROOT, (file.default ?? file).replace(/\.mjs$/, ".d.mts")),
  }));

/** What exists only for compatibility stands on the pages for moving. */
const FOR_COMPATIBILITY =
  /\/(lib\/.*|debug(\/.*)?|levels|is-logger|ensure-logger|adapters\/(pino|winston))$|^as(Pino|Winston)$/;
const MOVING = ["pino", "winston", "log", "debug"].map((name) => read(`docs/from-${name}.md`));

/** The names within the code spans of a text. */
const namesIn = (text) =>
  [...text.replace(/```[^]*?```/g, "").matchAll(/`(.+?)`/g)].flatMap(
    ([, code]) => code.match(/[\w/-]+/g) ?? [],
  );

/** The rows of the tables in a part of the reference. A row's subject is its first cell. */
const rowsOf = (heading) =>
  read("docs/reference.md")
    .split(`\n## ${heading}\n`)[1]
    .split("\n## ")[0]
    .match(/^\|.*/gm)
    .map((row) => row.split("|").slice(1))
    .map(([subject, ...rest]) => ({ subject: namesIn(subject), rest: namesIn(rest.join()) }));

const without = (known, names) => [...new Set(names)].filter((name) => !known.includes(name));

test("the reference has every entry, and no other", () => {
  const listed = rowsOf("Entries").flatMap(({ subject }) => subject);
  const names = ENTRIES.map(({ name }) => name);
  const moving = MOVING.flatMap(namesIn).filter((name) => FOR_COMPATIBILITY.test(name));
  expect(without([...listed, ...moving], names)).toEqual([]);
  expect(without(names, listed)).toEqual([]);
});

/** Each option in the public types, with its `owner`: the function or the option that takes it, or none for a writer. */
function listOptions() {
  const program = ts.createProgram(
    ENTRIES.map(({ types }) => types),
    { strict: true, module: ts.ModuleKind.NodeNext, types: ["node"] },
  );
  const checker = program.getTypeChecker();
  const isOurs = ({ declarations = [] }) =>
    declarations.some((node) => node.getSourceFile().fileName.startsWith(DIST));
  function membersOf(type) {
    if (type.isUnion()) return type.types.flatMap(membersOf);
    if (checker.isArrayType(type)) return membersOf(checker.getTypeArguments(type)[0]);
    // A logger may stand in the place of options.
    return type.getCallSignatures().length ? [] : type.getProperties().filter(isOurs);
  }
  const optionsIn = (symbol) => membersOf(checker.getTypeOfSymbol(symbol));

  const options = [];
  for (const { types } of ENTRIES.filter(({ name }) => !name.startsWith("emitlog/debug"))) {
    const entry = checker.getSymbolAtLocation(program.getSourceFile(types));
    for (const exported of entry ? checker.getExportsOfModule(entry) : []) {
      const given = checker
        .getTypeOfSymbol(exported)
        .getCallSignatures()
        .flatMap(({ parameters }) => parameters.filter(({ name }) => /options/i.test(name)))
        .flatMap(optionsIn);
      const isWriter = exported.name === "default";
      for (const option of given) {
        options.push({ owner: isWriter ? undefined : exported.name, name: option.name });
        // The members of a destination are a stream's.
        if (isWriter && option.name !== "destination")
          options.push(...optionsIn(option).map(({ name }) => ({ owner: option.name, name })));
      }
    }
  }
  return options;
}

test("the reference has every option", () => {
  const options = listOptions();
  const show = ({ owner = "a writer", name }) => `${name} of ${owner}`;
  expect(options.map(show)).toEqual(
    expect.arrayContaining([
      "name of a writer",
      "sources of a writer",
      "namespaces of outputs",
      "maxAge of rotate",
      "url of otlp",
      "slowMs of requestLogger",
      "customLevels of asPino",
    ]),
  );

  const rows = rowsOf("Options");
  function isListed({ owner, name }) {
    if (!owner) return rows.some(({ subject }) => subject.join() === name);
    if (FOR_COMPATIBILITY.test(owner))
      return namesIn(read(`docs/from-${owner.slice(2).toLowerCase()}.md`)).includes(name);
    return rows.some(({ subject, rest }) => subject.includes(owner) && rest.includes(name));
  }
  expect([...new Set(options.filter((option) => !isListed(option)).map(show))]).toEqual([]);
});

/** Strings in the built code that only look like variables. */
const NO_VARIABLES = /^(ERR_.*|PINO_CONFIG|LOGS_|CLIENT_CERTIFICATE|CLIENT_KEY|VALUE_LENGTH)$/;

/** The variables that the built code spells out: a string such as "A_B", or any name that is read from an `env`. */
const findSpeltVariables = () =>
  readdirSync(join(ROOT, "dist"), { recursive: true })
    .filter((file) => file.endsWith(".mjs"))
    .flatMap((file) => [
      ...read(`dist/${file}`).matchAll(
        /"([A-Z\d]*_[A-Z\d_]+|npm_\w+)"|\benv(?:\??\.|\[?"|, \[?")([A-Z][A-Z\d_]+)\b|\bread\w*\(\[?"([A-Z]+)"/g,
      ),
    ])
    .map((match) => match[1] ?? match[2] ?? match[3])
    .filter((name) => !NO_VARIABLES.test(name));

/** The variables that a service reads as it starts. This finds those whose names the code puts together. */
async function findReadVariables() {
  const { url } = await startBackend();
  const { stdout } = await run(`const names = new Set();
    const given = { OTEL_EXPORTER_OTLP_ENDPOINT: "${url}" };
    const env = new Proxy(given, { get: (_, name) => (names.add(String(name)), given[name]) });
    require("@emitlog/log-node/service")({ env });
    process.stdout.write(JSON.stringify([...names]));`);
  return JSON.parse(stdout);
}

test("the reference has every variable", async () => {
  const names = [...findSpeltVariables(), ...(await findReadVariables())];
  expect(names).toEqual(
    expect.arrayContaining(["TERM", "NEXT_RUNTIME", "LOG_WATCH", "OTEL_EXPORTER_OTLP_HEADERS"]),
  );

  const rows = rowsOf("Variables");
  const fallbacks = rows.find(({ subject }) => subject.includes("LOG_DEBUG")).rest;
  const listed = [...rows.flatMap(({ subject }) => subject), ...fallbacks];
  // The reference gives OpenTelemetry's forms for logs alone by a rule.
  const general = names.map((name) => name.replace(/(?<=OTLP_)LOGS_|(?<=^OTEL_)LOGRECORD_/, ""));
  expect(without(listed, general)).toEqual([]);
});
