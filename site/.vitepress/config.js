import { readContents } from "../manual.js";

/** Anchors as GitHub makes them, so that a link works in both places. */
const slugify = (heading) =>
  heading
    .toLowerCase()
    .replace(/[^\w -]/g, "")
    .replaceAll(" ", "-");

const toItems = (pages) =>
  pages.map(({ name, path }) => ({ text: name, link: `/${path.replace(/\.md$/, "")}` }));

const groups = readContents().map(({ title, topics }) => ({
  text: title,
  items: topics.flatMap(({ topic, pages }) =>
    topic ? { text: topic, items: toItems(pages) } : toItems(pages),
  ),
}));

export default {
  title: "emitlog",
  description: "A logger for JavaScript services and the libraries in them",
  base: process.env.SITE_BASE || "/",
  srcDir: ".pages",
  outDir: "dist",
  head: [["link", { rel: "icon", href: "data:," }]],
  markdown: { anchor: { slugify }, languageAlias: { cjs: "js" } },
  themeConfig: {
    nav: [
      { text: "Manual", link: "/docs/start" },
      { text: "API reference", link: "/api/" },
    ],
    sidebar: groups,
    search: { provider: "local" },
  },
};
