// Changes to the bundler's output that shorten start-up.

const escape = (char) => `\\u${char.charCodeAt(0).toString(16).padStart(4, "0")}`;

const STEPS = [
  // One other character would have V8 decode the whole file, and keep it at two bytes for each.
  [/[^\0-~]/g, escape],
  // No chunk exports a variable that changes, so none needs a getter.
  [
    /^Object\.defineProperty\(exports, "([\w$]+)", \{\s+enumerable: true,\s+get: function\(\) \{\s+return ([\w$]+);\s+\}\s+\}\);/gm,
    "exports.$1 = $2;",
  ],
  // `node:module` brings the ES module loader with it, and is needed only before Node.js 20.16.
  [
    /^let node_module = require\("node:module"\);(?=[^]*getBuiltinModule)/m,
    'const node_module = { createRequire: (path) => require("node:module").createRequire(path) };',
  ],
];

export const quickStart = {
  name: "quick-start",
  generateBundle(_, files) {
    for (const file of Object.values(files).filter(({ fileName }) => /\.[cm]js$/.test(fileName))) {
      for (const [pattern, replacement] of STEPS)
        file.code = file.code.replace(pattern, replacement);
    }
  },
};
