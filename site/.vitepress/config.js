import { readContents } from "../manual.js";

/** Anchors as GitHub makes them, so that a link works in both places. */
const slugify = (heading) =>
  heading
    .toLowerCase()
    .replace(/[^\w -]/g, "")
    .replaceAll(" ", "-");

const groups = readContents().map(({ title, pages }) => ({
  text: title,
  items: pages.map(({ name, path }) => ({ text: name, link: `/${path.replace(/\.md$/, "")}` })),
}));

export default {
  title: "emitlog",
  description: "A logger for JavaScript applications and the libraries in them",
  base: process.env.SITE_BASE || "/",
  srcDir: ".pages",
  outDir: "dist",
  head: [["link", { rel: "icon", href: "data:," }]],
  markdown: { anchor: { slugify }, languageAlias: { cjs: "js" } },
  themeConfig: {
    nav: [
      { text: "Manual", link: "/docs/applications" },
      { text: "API reference", link: "/api/" },
    ],
    sidebar: groups,
    search: { provider: "local" },
  },
};
