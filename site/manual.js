// The repository's Markdown, as the site needs it.
import { cpSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, extname, join } from "node:path";
import { OUTPUT, PAGES, ROOT } from "./paths.js";

const read = (path) => readFileSync(join(ROOT, path), "utf8");

function write(path, text) {
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, text);
}

/** The groups of pages, from the table in the README's last section. So there is only one list of them. */
export function readContents() {
  const rows = read("README.md")
    .split("\n## Docs\n")[1]
    .matchAll(/^\| *([^|]*?) *\| *([^|]*?) *\|(.*\]\(.*)\|$/gm);
  const groups = [];
  for (const [, title, topic, links] of rows) {
    // A row with no title belongs to the group above it.
    if (title) groups.push({ title, topics: [] });
    const pages = [...links.matchAll(/\[(.+?)\]\((.+?)\)/g)].map(([, name, path]) => ({
      name: name.replaceAll("`", ""),
      path,
    }));
    groups.at(-1).topics.push({ topic, pages });
  }
  return groups;
}

/** A link to a file that is no page, such as an example, gets a page that shows the file. Returns the link's new target. */
function writeListing(page, target) {
  const file = join(dirname(page), target);
  const fence = "```";
  write(
    join(PAGES, `${file}.source.md`),
    `# ${file}\n\n${fence}${extname(file).slice(1)}\n${read(file)}${fence}\n`,
  );
  return `${target}.source.md`;
}

/** The README is the site's front page. */
const toSitePath = (path) => path.replace("README.md", "index.md");

export function copyManual() {
  cpSync(join(ROOT, "docs"), join(PAGES, "docs"), { recursive: true });
  const docs = readdirSync(join(ROOT, "docs")).filter((file) => file.endsWith(".md"));
  for (const page of ["README.md", "CONTRIBUTING.md", ...docs.map((file) => `docs/${file}`)]) {
    const text = read(page).replace(/(?<=\]\()[\w./-]+(?=[#)])/g, (target) =>
      /\.(md|svg)$/.test(target) ? toSitePath(target) : writeListing(page, target),
    );
    write(join(PAGES, toSitePath(page)), text);
  }
}

/** Writes `llms.txt`, and the Markdown that it links to. */
export function writeForModels() {
  const groups = readContents().map(({ title, topics }) => ({
    title,
    pages: topics.flatMap(({ pages }) => pages),
  }));
  for (const { path } of groups.flatMap(({ pages }) => pages))
    write(join(OUTPUT, path), read(path));
  const summary = read("README.md").split("\n\n")[1].split("\n")[0];
  const sections = groups.map(
    ({ title, pages }) =>
      `## ${title}\n\n${pages.map(({ name, path }) => `- [${name}](${path})\n`).join("")}`,
  );
  write(join(OUTPUT, "llms.txt"), ["# emitlog\n", `> ${summary}\n`, ...sections].join("\n"));
}
