// One table of programs, on the last releases and on the working tree.
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, describe, expect, test } from "vitest";
import { lines, run, runNode } from "../../test-support/subprocess.js";
import { compileIn, ts } from "../../test-support/typescript.js";
import { outsideFolder } from "./install.js";
import { PROGRAMS, toScript } from "./programs.js";
import { installReleases, RELEASES } from "./releases.js";

const RECENT = RELEASES.slice(RELEASES.indexOf("8a473a0"));
const FORMATS = ["json", "text", "logfmt", "pino", "gcp", "ecs", "datadog"];
const outside = outsideFolder();

beforeAll(() => installReleases(outside, RECENT));

const manifestOf = (name) =>
  JSON.parse(readFileSync(join(outside, "node_modules", name, "package.json"), "utf8"));

/** Sets what differs from run to run: durations and the process's id. */
const steady = (text) =>
  text.replace(/((?:duration(?:Ms)?|responseTime|latency|pid)"?(?::|=) ?"?)[\d.e+-]+/g, "$11");

/** By program, its part of what a run has printed. */
function split({ stdout, stderr }) {
  expect(stderr).toBe("");
  const [, ...parts] = steady(stdout).split(/^# (.*)\n/m);
  return Object.fromEntries(parts.flatMap((name, at) => (at % 2 ? [] : [[name, parts[at + 1]]])));
}

const programsOf = (release) =>
  Object.keys(PROGRAMS).filter(
    (name) => RECENT.indexOf(PROGRAMS[name].since) <= RECENT.indexOf(release),
  );

const runPrograms = (release, library, application, format) =>
  run(toScript(programsOf(release), library, application, format), { cwd: outside });

/** A line's words. In text and in logfmt, a pair is one. */
const wordsOf = (line) => line.match(/\w+: \S+|[^\s"]*"(?:[^"\\]|\\.)*"|\S+/g) ?? [];

/** `line` without the keys that `before` lacks, since a new key may appear. */
function withoutNewKeys(line, before = "") {
  if (line.startsWith("{") && before.startsWith("{")) {
    const known = JSON.parse(before);
    return Object.fromEntries(Object.entries(JSON.parse(line)).filter(([key]) => key in known));
  }
  const isKnown = (word) => before.includes(/^[\w.]+(=|: )/.exec(word)?.[0] ?? "");
  return wordsOf(line).filter(isKnown);
}

/** Expects each program's lines to be as before, but for those that `correctionsOf` gives a reason for. */
function expectSame(before, now, correctionsOf) {
  expect(Object.keys(now)).toEqual(Object.keys(before));
  for (const [name, text] of Object.entries(before)) {
    const [old, current] = [lines(text), lines(now[name])];
    expect.soft(old.length, name).toBeGreaterThan(0);
    const [, reason, right] = correctionsOf(PROGRAMS[name]) ?? [];
    if (right) {
      expect.soft(now[name], `${name}: ${reason}`).toMatch(right);
      if (!right.test(text)) continue;
    }
    expect
      .soft(
        current.map((line, at) => withoutNewKeys(line, old[at])),
        name,
      )
      .toEqual(old.map((line) => withoutNewKeys(line, line)));
  }
}

describe.each(RECENT)("the programs of %s", (old) => {
  const ifWrong = (correction) => (correction?.[0].includes(old) ? correction : undefined);

  test.each(FORMATS)("give the same %s lines", async (format) => {
    const [before, now] = await Promise.all(
      [old, "new"].map((name) => runPrograms(old, name, name, format).then(split)),
    );
    expectSame(before, now, ({ corrected }) => ifWrong(corrected));
    for (const name of Object.keys(before)) {
      const [, reason, right] = ifWrong(PROGRAMS[name].corrected) ?? [];
      // A reason that no longer applies would let a change through.
      if (right && format === "json")
        expect.soft(before[name], `${name}: ${reason}`).not.toMatch(right);
    }
  });

  test.each([
    [old, "new"],
    ["new", old],
  ])(
    "give the same lines with a library on %s, in an application on %s",
    async (library, application) => {
      const [alone, mixed] = await Promise.all(
        [application, library].map((name) =>
          runPrograms(old, name, application, "json").then(split),
        ),
      );
      expectSame(alone, mixed, () => undefined);
    },
  );

  test("have a library whose context is part of a newer request", async () => {
    const { stdout } = await run(
      `require("new/node/service")();
      const log = require("${old}"), { withContext } = require("${old}/node/context");
      require("new/adapters/fetch").requestLogger()(new Request("http://shop.example/a"), () => {
        withContext({ step: 1 }, () => log.debug("working"));
        withContext({ step: 2 }, () => require("new/node/context").setRequestError("broken"));
        return new Response();
      });`,
      { cwd: outside },
    );
    expect(lines(stdout).map((line) => JSON.parse(line))).toMatchObject([
      { msg: "working", step: 1 },
      { msg: "GET /a 200", step: 2, err: { message: "broken" } },
    ]);
  });

  test.each(FORMATS.filter((format) => format !== "text"))(
    "stored %s lines that the command reads as before",
    async (format) => {
      const file = join(outside, `${old}.${format}.log`);
      writeFileSync(file, steady((await runPrograms(old, old, old, format)).stdout));
      for (const shown of ["json", "text"]) {
        const [before, now] = await Promise.all(
          [old, "new"].map(async (name) => {
            const command = join(outside, "node_modules", name, manifestOf(name).bin.emitlog);
            return split(await runNode([command, "--format", shown, file], { env: { TZ: "UTC" } }));
          }),
        );
        expectSame(before, now, ({ correctedInCommand }) => ifWrong(correctedInCommand));
      }
    },
  );

  test.each([
    ["mts", "nodenext"],
    ["cts", "nodenext"],
    ["ts", "preserve"],
  ])("can use each exported type as before, in a .%s file under %s", (ending, module) => {
    const compile = (name, uses) =>
      compileIn(
        outside,
        { [`types-${name}.${ending}`]: uses.join("\n").replaceAll('"emitlog', `"${name}`) },
        { module },
      );
    const entries = Object.keys(manifestOf(old).exports)
      .filter((entry) => !/register|\.json$/.test(entry))
      .map((entry) => `emitlog${entry.slice(1)}`);
    const listing = compile(
      old,
      entries.map((entry) => `import "${entry}";`),
    );
    const checker = listing.program.getTypeChecker();
    const namesIn = ({ moduleSpecifier }) =>
      checker
        .getExportsOfModule(checker.getSymbolAtLocation(moduleSpecifier))
        .map(({ name }) => name);

    // Every way to use a name as a type. Those that the release took must still compile.
    const argumentLists = [
      "",
      ...["string", "never"].flatMap((type) =>
        [1, 2, 3].map((count) => `<${Array(count).fill(type)}>`),
      ),
    ];
    let count = 0;
    const candidates = listing.sources[0].statements.flatMap((statement, at) =>
      [...new Set(["default", ...namesIn(statement)])].flatMap((name) =>
        argumentLists.flatMap((list) => [
          `import type { ${name} as A${++count} } from "${entries[at]}"; type B${count} = A${count}${list};`,
          `import A${++count} from "${entries[at]}"; type B${count} = A${count}.${name}${list};`,
        ]),
      ),
    );
    const { program, sources } = compile(old, candidates);
    const refused = new Set(
      program
        .getSemanticDiagnostics(sources[0])
        .map(({ start }) => ts.getLineAndCharacterOfPosition(sources[0], start).line),
    );
    const uses = candidates.filter((_, line) => !refused.has(line));
    expect(uses.filter((use) => use.includes("<")).length).toBeGreaterThan(3);
    expect(uses.length).toBeGreaterThan(40);
    expect(compile("new", uses).findFaults()).toEqual([]);
  });
});
