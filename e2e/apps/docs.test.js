import { existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { beforeAll, expect, test } from "vitest";
import { readContents } from "../../site/manual.js";
import { exampleFolder } from "../../test-support/examples.js";
import { ROOT, runNode, tempFolder } from "../../test-support/subprocess.js";

const FOLDER = exampleFolder("docs");
const PAGES = [
  "README.md",
  "CONTRIBUTING.md",
  ...readdirSync(join(ROOT, "docs"))
    .filter((file) => file.endsWith(".md"))
    .map((file) => `docs/${file}`),
  ...readdirSync(join(ROOT, "packages")).map((name) => `packages/${name}/README.md`),
];
const read = (page) => readFileSync(join(ROOT, page), "utf8");

/** Each `js` or `cjs` block, and what it prints if a `text` block follows at once. */
const EXAMPLES = PAGES.flatMap((page) =>
  [...read(page).matchAll(/```(c?js)\n([^]*?)```\n(?:\n```text\n([^]*?)```)?/g)].map(
    ([, language, code, output], index) => ({
      name: `${page.replace(/\W/g, "-")}-${index}.${language === "js" ? "mjs" : "cjs"}`,
      code,
      output,
    }),
  ),
);

beforeAll(() => {
  for (const { name, code } of EXAMPLES) writeFileSync(join(FOLDER, name), code);
});

/** A report of ours, in any format. The word may also be a folder in a stack's path. */
const OWN_REPORT = /(?<![\\/])emitlog/;

const withoutTimes = (text) =>
  text.replace(/\d{4}-\d\d-\d\dT[\d:.]+Z|(?<=durationMs": ?|durationMs: )[\d.]+/g, "…");

test.each(EXAMPLES)("the example $name runs", async ({ name, output }) => {
  const { stdout, stderr, code } = await runNode([join(FOLDER, name)], {
    cwd: tempFolder(),
  });
  expect(code, stderr).toBe(0);
  expect(stderr).not.toMatch(OWN_REPORT);
  if (output) expect(withoutTimes(stdout + stderr)).toBe(withoutTimes(output));
});

test("the examples pass the type checker", async () => {
  const typed = join(FOLDER, "typed-fields.mts");
  writeFileSync(typed, /```ts\n([^]*?)```/.exec(read("docs/records.md"))[1]);
  const flags =
    "--ignoreConfig --allowJs --checkJs --noEmit --strict --noImplicitAny false --skipLibCheck --module nodenext --types node".split(
      " ",
    );
  const files = EXAMPLES.map(({ name }) => join(FOLDER, name));
  expect(
    await runNode([join(ROOT, "node_modules/typescript/bin/tsc"), ...flags, ...files, typed], {
      cwd: ROOT,
    }),
  ).toMatchObject({ stdout: "", code: 0 });
});

test("the README's table has five groups, and lists every page", () => {
  const groups = readContents();
  expect(groups.map(({ title }) => title).join()).toBe("Start,Concepts,Guides,Reference,Internals");
  const listed = groups.flatMap(({ topics }) => topics.flatMap(({ pages }) => pages));
  expect(listed.map(({ path }) => path).sort()).toEqual(
    PAGES.filter((page) => !page.endsWith("README.md")).sort(),
  );
});

test.each(PAGES)("the links of %s lead somewhere", (page) => {
  const prose = read(page).replace(/```[^]*?```/g, "");
  const broken = [...prose.matchAll(/]\((?!https?:)([^)#]*)#?([^)]*)\)/g)].filter(
    ([, path, anchor]) => {
      const target = path ? join(dirname(page), path) : page;
      if (!existsSync(join(ROOT, target))) return true;
      const toAnchor = (heading) =>
        heading
          .toLowerCase()
          .replace(/^#+ |[^\w -]/g, "")
          .replaceAll(" ", "-");
      return (
        anchor &&
        !read(target)
          .match(/^#+ .*/gm)
          .map(toAnchor)
          .includes(anchor)
      );
    },
  );
  expect(broken.map(([link]) => link)).toEqual([]);
});
