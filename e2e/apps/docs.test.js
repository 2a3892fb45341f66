import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { beforeAll, expect, test } from "vitest";
import { E2E, ROOT, runNode, tempFolder } from "../../test-support/subprocess.js";

// Here the examples find our packages and the ones that they use beside them.
const FOLDER = join(E2E, "node_modules/.doc-examples");
const PAGES = [
  "README.md",
  "CONTRIBUTING.md",
  ...readdirSync(join(ROOT, "docs"))
    .filter((file) => file.endsWith(".md"))
    .map((file) => `docs/${file}`),
  ...readdirSync(join(ROOT, "packages")).map((name) => `packages/${name}/README.md`),
];
const read = (page) => readFileSync(join(ROOT, page), "utf8");

/** Each `js` block, and what it prints if a `text` block follows at once. */
const EXAMPLES = PAGES.flatMap((page) =>
  [...read(page).matchAll(/```js\n([^]*?)```\n(?:\n```text\n([^]*?)```)?/g)].map(
    ([, code, output], index) => ({
      name: `${page.replace(/\W/g, "-")}-${index}`,
      // The README shows the single package that an install from git gives.
      code: code.replace(
        /"emitlog(?:\/(node|aws-lambda|browser|debug))?/g,
        (_, name) => `"@emitlog/log${name ? `-${name}` : ""}`,
      ),
      output,
    }),
  ),
);

beforeAll(() => {
  rmSync(FOLDER, { recursive: true, force: true });
  mkdirSync(FOLDER);
  for (const { name, code } of EXAMPLES) writeFileSync(join(FOLDER, `${name}.mjs`), code);
});

const withoutTimes = (text) =>
  text.replace(/\d{4}-\d\d-\d\dT[\d:.]+Z|(?<=durationMs": ?|durationMs: )[\d.]+/g, "…");

test.each(EXAMPLES)("the example $name runs", async ({ name, output }) => {
  const { stdout, stderr, code } = await runNode([join(FOLDER, `${name}.mjs`)], {
    cwd: tempFolder(),
  });
  expect(code, stderr).toBe(0);
  expect(stderr).not.toContain("emitlog");
  if (output) expect(withoutTimes(stdout + stderr)).toBe(withoutTimes(output));
});

test("the examples pass the type checker", async () => {
  const flags =
    "--ignoreConfig --allowJs --checkJs --noEmit --strict --noImplicitAny false --skipLibCheck --module nodenext --types node".split(
      " ",
    );
  const files = EXAMPLES.map(({ name }) => join(FOLDER, `${name}.mjs`));
  expect(
    await runNode([join(ROOT, "node_modules/typescript/bin/tsc"), ...flags, ...files], {
      cwd: ROOT,
    }),
  ).toMatchObject({ stdout: "", code: 0 });
});

test.each(PAGES)("the links of %s lead somewhere", (page) => {
  const broken = [...read(page).matchAll(/]\((?!https?:)([^)#]*)#?([^)]*)\)/g)].filter(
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
