import js from "@eslint/js";
import { defineConfig } from "eslint/config";
import globals from "globals";
import tseslint from "typescript-eslint";

// What Hermes lacks in React Native 0.70, the oldest runtime that we claim, and what came shortly before.
const NEWER_METHODS =
  "at findLast findLastIndex fromAsync groupBy hasOwn isWellFormed replaceAll toReversed toSorted toSpliced toWellFormed withResolvers";
const NEWER_GLOBALS =
  "AggregateError atob btoa FinalizationRegistry queueMicrotask structuredClone TextDecoder TextEncoder WeakRef";

const DATE_NOW = { object: "Date", property: "now", message: "Use now(), which Next.js allows." };
const PACKED_ASSIGNMENT = {
  selector: [
    "VariableDeclarator[id.type=ArrayPattern] > ArrayExpression.init:not(:has(> SpreadElement))",
    "AssignmentExpression[left.type=ArrayPattern] > ArrayExpression.right",
  ].join(),
  message: "Write one assignment on a line.",
};

export default defineConfig(
  { ignores: ["**/dist", "**/.examples", "site/.vitepress/{.temp,cache}"] },
  js.configs.recommended,
  {
    languageOptions: { globals: { ...globals.node, ...globals.browser } },
    rules: { "no-unused-vars": ["error", { argsIgnorePattern: "^_" }] },
  },
  {
    files: ["**/*.{ts,mts,cts}"],
    extends: [tseslint.configs.recommended],
    rules: {
      "@typescript-eslint/explicit-module-boundary-types": "error",
      "@typescript-eslint/no-unused-vars": ["error", { argsIgnorePattern: "^_" }],
    },
  },
  {
    files: ["packages/*/src/**"],
    rules: {
      "no-restricted-properties": ["error", DATE_NOW],
      "no-restricted-syntax": ["error", PACKED_ASSIGNMENT],
    },
  },
  {
    files: ["packages/{log,log-browser,log-debug}/src/**"],
    // No browser's writer loads these.
    ignores: ["packages/log/src/{helpers/adapters,encoder/tokens,formats/logfmt}.ts"],
    rules: {
      "no-restricted-properties": [
        "error",
        DATE_NOW,
        ...NEWER_METHODS.split(" ").map((property) => ({ property })),
      ],
      "no-restricted-globals": ["error", ...NEWER_GLOBALS.split(" ")],
      "no-restricted-syntax": [
        "error",
        PACKED_ASSIGNMENT,
        {
          selector: "Literal[regex.pattern=/\\\\[pP][{]|[(][?]<[a-z]/]",
          message: "Older Hermes has no Unicode properties or named groups in patterns.",
        },
      ],
    },
  },
  // These look for terminal escape sequences on purpose.
  { files: ["**/*.test.js", "scripts/**"], rules: { "no-control-regex": "off" } },
);
