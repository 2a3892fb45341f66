// Changes to the bundler's output that shorten start-up.

const escape = (char) => `\\u${char.charCodeAt(0).toString(16).padStart(4, "0")}`;

const STEPS = [
  // One other character would have V8 decode the whole file, and keep it at two bytes for each.
  [/[^\0-~]/g, escape],
  // No chunk exports a variable that changes, so none needs a getter.
  [
    /Object\.defineProperty\(exports, "([\w$]+)", \{\s+enumerable: !0,\s+get: function\(\) \{\s+return ([\w$]+);\s+\}\s+\}\)/g,
    "exports.$1 = $2",
  ],
  // `node:module` brings the ES module loader with it, and is needed only before Node.js 20.16.
  [
    /node_module = require\("node:module"\)(?=[^]*getBuiltinModule)/,
    'node_module = { createRequire: (path) => require("node:module").createRequire(path) }',
  ],
];

const unused = new Set(STEPS);

export const quickStart = {
  name: "quick-start",
  generateBundle(_, files) {
    for (const file of Object.values(files).filter(({ fileName }) => /\.[cm]js$/.test(fileName))) {
      for (const step of STEPS) {
        const code = file.code.replace(...step);
        if (code !== file.code) unused.delete(step);
        file.code = code;
      }
    }
  },
};

/** A change in the bundler's output would otherwise slow start-up unnoticed. */
export function checkQuickStart() {
  for (const [pattern] of unused) throw new Error(`No built file matches ${pattern} any more`);
}
