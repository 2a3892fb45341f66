// Edits to the bundler's minified output. Each fails the build if it no longer finds its place.

const EDITS = [
  // The minifier drops the comment that tells Node.js not to show our `throw` as the place of a crash.
  [/throw (\w+\.)?rememberFailure\(.*;$/gm, "$& // node-do-not-add-exception-line"],
  // No chunk exports a variable that changes, so none needs a getter. That saves 2 % of the instructions up to the first line.
  [
    /Object\.defineProperty\(exports, "([\w$]+)", \{\s+enumerable: !0,\s+get: function\(\) \{\s+return ([\w$]+);\s+\}\s+\}\)/g,
    "exports.$1 = $2",
  ],
  // `node:module` brings the ES module loader with it, and is needed only before Node.js 20.16. That saves 6 %.
  [
    /node_module = require\("node:module"\)(?=[^]*getBuiltinModule)/,
    'node_module = { createRequire: (path) => require("node:module").createRequire(path) }',
  ],
];

const unused = new Set(EDITS);

export const outputEdits = {
  name: "output-edits",
  generateBundle(_, files) {
    for (const file of Object.values(files).filter(({ fileName }) => /\.[cm]js$/.test(fileName))) {
      for (const edit of EDITS) {
        const code = file.code.replace(...edit);
        if (code !== file.code) unused.delete(edit);
        file.code = code;
      }
    }
  },
};

export function checkOutputEdits() {
  for (const [pattern] of unused) throw new Error(`No built file matches ${pattern} any more`);
}
