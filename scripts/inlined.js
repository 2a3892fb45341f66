// Adapts the two libraries that the core inlines.

// `event-emitter` needs three one-line helpers, whose packages would double the core's 2.4 kB.
const HELPERS = {
  d: "(value) => ({ value, configurable: true, writable: true })",
  "es5-ext/object/valid-callable":
    '(listener) => { if (typeof listener !== "function") throw new TypeError("The listener is not a function"); }',
  "type/value/is": "(value) => value != null",
};

function replace(code, pattern, replacement) {
  const changed = code.replace(pattern, replacement);
  if (changed === code) throw new Error(`An inlined library no longer contains ${pattern}`);
  return changed;
}

// Both come out as ES modules, which spares the bundle its CommonJS helpers.
export const adaptInlined = {
  name: "adapt-inlined",
  transform(code, id) {
    if (/[\\/]event-emitter[\\/]index\.js$/.test(id)) {
      for (const [name, helper] of Object.entries(HELPERS)) {
        code = replace(code, `require("${name}")`, helper);
      }
      // V8 cannot inline a listener that is called through these captured built-ins, which costs a
      // buffered JSON line about 5 %.
      code = replace(
        code,
        "call.call(listeners, this, arguments[1]);",
        "listeners.call(this, arguments[1]);",
      );
      code = replace(
        code,
        '!objHasOwnProperty.call(this, "__ee__")) return;',
        "!this.__ee__) return;",
      );
      code = replace(code, "exports.methods = methods;", "");
      return { code: replace(code, "module.exports = exports =", "export default"), map: null };
    }
    if (/[\\/]sprintf-js[\\/]src[\\/]sprintf\.js$/.test(id)) {
      // It would set globals on `window`, and keep every format string for ever.
      code = replace(code, "typeof window !== 'undefined'", "false");
      code = replace(code, "sprintf_cache[fmt] = parse_tree", "parse_tree");
      const load = `function load(exports) {${code}\nreturn exports.sprintf; }`;
      const lazily =
        "let loaded; export const sprintf = (...args) => (loaded ??= load({}))(...args);";
      return { code: `${load}\n${lazily}`, map: null };
    }
  },
};
