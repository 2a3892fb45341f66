import { readdirSync, readFileSync } from "node:fs";
import { join, posix } from "node:path";
import { expect, test } from "vitest";
import { ROOT } from "../../test-support/subprocess.js";

/** By file of a package's `src`, the files that it imports, types included. */
function importsOf(name) {
  const src = join(ROOT, "packages", name, "src");
  const files = readdirSync(src, { recursive: true }).filter((file) => file.endsWith(".ts"));
  const read = (file) =>
    [...readFileSync(join(src, file), "utf8").matchAll(/from "(\.[^"]+)"/g)].map(([, path]) =>
      posix.join(posix.dirname(file), path),
    );
  return new Map(files.map((file) => [file, read(file)]));
}

test.each(readdirSync(join(ROOT, "packages")))(
  "%s has no import cycle, and stays within its src",
  (name) => {
    const waiting = importsOf(name);
    const loaded = new Set();
    for (let count = -1; count < loaded.size;) {
      count = loaded.size;
      for (const [file, imports] of waiting)
        if (imports.every((path) => loaded.has(path))) loaded.add(file);
    }
    expect([...waiting.keys()].filter((file) => !loaded.has(file))).toEqual([]);
  },
);

test("the core's wings import only from those before them", () => {
  const order =
    "logger common records formats encoder writer delivery outputs helpers requests entries".split(
      " ",
    );
  const rank = (file) => order.indexOf(file.split("/")[0]);
  const backwards = [...importsOf("log")].filter(
    ([file, imports]) => rank(file) < 0 || imports.some((path) => rank(path) > rank(file)),
  );
  expect(backwards).toEqual([]);
});

const readCore = (file) => readFileSync(join(ROOT, "packages/log/src", file), "utf8");

test("each member of the shared state is used by one file", () => {
  const uses = [...importsOf("log").keys()].flatMap((file) => [
    ...new Set(readCore(file).match(/\b(shared|store)\.(?!ts\b)\w+/g)),
  ]);
  // Its own file gives it a first value.
  uses.splice(uses.indexOf("store.masterWriter"), 1);
  expect(uses.length).toBeGreaterThan(10);
  expect(uses).toEqual([...new Set(uses)]);
});

/** The files of all packages whose code, comments aside, matches `pattern`. */
const filesWith = (pattern) =>
  readdirSync(join(ROOT, "packages")).flatMap((name) =>
    [...importsOf(name).keys()]
      .map((file) => `${name}/src/${file}`)
      .filter((file) =>
        pattern.test(
          readFileSync(join(ROOT, "packages", file), "utf8").replace(/\/\*[^]*?\*\/|\/\/.*/g, ""),
        ),
      ),
  );

test("one file asks the redactor", () => {
  expect(filesWith(/\bredactor[?!]?\.(?!ts\b)/)).toEqual(["log/src/records/masking/rules.ts"]);
});

test("no format and no destination can reach a raw value", () => {
  const raw = filesWith(/\b(RawEntry|rawOf|messageOf\(entry|structureOf|messageTokens)\b/);
  expect(raw).toContain("log/src/records/views/record.ts");
  expect(raw.filter((file) => /\/(formats|destinations)\/|-output/.test(file))).toEqual([]);
});

test("only the views and the encoder look behind an entry's type", () => {
  const folders = filesWith(/\brawOf\b/).map((file) => posix.dirname(file));
  expect(new Set(folders)).toEqual(new Set(["log/src/encoder", "log/src/records/views"]));
});

test("the engine names no feature", () => {
  const naming = filesWith(/throttle|history|transform|serializers|rotat|sources/i);
  expect(naming).toContain("log/src/writer/features/features.ts");
  expect(naming.filter((file) => file.includes("/engine/"))).toEqual([]);
});
