import { defineConfig } from "eslint/config";
import globals from "globals";
import tseslint from "typescript-eslint";
import noLocalhost from "./lint-rules/no-localhost.mjs";

export default defineConfig([
  {
    plugins: { shop: { rules: { "no-localhost": noLocalhost } } },
    languageOptions: { globals: globals.browser },
    rules: {
      "eqeqeq": "warn",
      "no-undef": "warn",
      "no-unused-vars": "warn",
      "prefer-const": "warn",
      "shop/no-localhost": "warn",
    },
  },
  {
    files: ["**/*.ts"],
    extends: [tseslint.configs.base],
    rules: { "@typescript-eslint/no-explicit-any": "warn" },
  },
]);
