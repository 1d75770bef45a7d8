import js from "@eslint/js";
import tseslint from "typescript-eslint";
import { importDirection } from "./scripts/import-direction.js";

export default tseslint.config(
  { ignores: ["dist", ".cache"] },
  js.configs.recommended,
  tseslint.configs.recommended,
  {
    rules: {
      "@typescript-eslint/no-unused-vars": [
        "error",
        { argsIgnorePattern: "^_", ignoreRestSiblings: true },
      ],
    },
  },
  {
    files: ["src/**/*.ts", "scripts/**/*.ts", "web/**/*.ts"],
    rules: {
      "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }],
    },
  },
  {
    files: ["src/**/*.ts"],
    plugins: { hasklet: { rules: { "import-direction": importDirection } } },
    rules: { "hasklet/import-direction": "error" },
  },
  {
    // Everything but the command line must also run in a browser.
    files: ["src/**/*.ts"],
    ignores: ["src/cli/**"],
    rules: {
      "no-restricted-imports": ["error", { patterns: ["node:*"] }],
      "no-restricted-globals": ["error", "process", "Buffer"],
    },
  },
);
