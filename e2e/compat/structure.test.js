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

test("the core's folders import only from those before them", () => {
  const order =
    "logger context settings filter text values message entry formats writer batch testing timing entries".split(
      " ",
    );
  const rank = (file) => order.indexOf(file.split("/")[0]);
  const backwards = [...importsOf("log")].filter(
    ([file, imports]) => rank(file) < 0 || imports.some((path) => rank(path) > rank(file)),
  );
  expect(backwards).toEqual([]);
});
