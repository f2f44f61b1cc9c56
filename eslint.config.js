import js from "@eslint/js";
import reactHooks from "eslint-plugin-react-hooks";
import { defineConfig } from "eslint/config";
import globals from "globals";
import typescript from "typescript-eslint";
import { layers } from "./scripts/lint/layers.js";

const tests = ["**/*.test.{ts,tsx}", "**/*.spec.ts", "**/test/**", "e2e/support/**"];
const forbidImports = (message, ...group) => ({
  "no-restricted-imports": ["error", { patterns: [{ group, message }] }],
});

/** The compiler's parts, in the order of its pipeline. Each may import only those before it, even for a type. */
const compilerLayers = [
  "source/",
  "model/",
  "api.ts",
  "diagnostics/",
  "syntax/",
  "lower/",
  "format/",
  "project/",
  "plugins/",
  "resolve/",
  "types/",
  "slice/",
  "analysis.ts",
  "repair/",
  "slips/",
  "emit/",
  "ide/",
];

export default defineConfig(
  { ignores: ["apps/web/examples/**", "dist", "data", "test-results", "playwright-report"] },
  js.configs.recommended,
  typescript.configs.recommended,
  {
    languageOptions: { globals: { ...globals.node, ...globals.browser } },
    rules: {
      eqeqeq: "error",
      "@typescript-eslint/no-unused-vars": ["error", { argsIgnorePattern: "^_", ignoreRestSiblings: true }],
    },
  },
  {
    files: ["**/*.{ts,tsx}"],
    ignores: tests,
    rules: { "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }] },
  },
  {
    files: ["apps/web/**/*.{ts,tsx}"],
    plugins: { "react-hooks": reactHooks },
    rules: { "react-hooks/rules-of-hooks": "error", "react-hooks/exhaustive-deps": "error" },
  },
  { files: ["e2e/bench/workloads/*.js"], rules: { "@typescript-eslint/no-unused-vars": "off" } },
  {
    files: ["sandbox/**"],
    rules: forbidImports("Imports point one way: apps → sandbox → compiler.", "**/apps/**"),
  },
  {
    files: ["compiler/**"],
    ignores: tests,
    rules: {
      ...forbidImports("The compiler does no I/O and knows nothing above it.", "node:*", "**/apps/**", "**/sandbox/**"),
      "no-restricted-globals": ["error", "process", "Buffer", "require", "fetch"],
    },
  },
  {
    files: ["compiler/src/**"],
    plugins: { local: { rules: { layers } } },
    rules: { "local/layers": ["error", "compiler/src", compilerLayers] },
  },
);
