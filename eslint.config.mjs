import js from "@eslint/js";
import globals from "globals";

export default [
  // The samples have findings on purpose.
  { ignores: ["**/bin/", "**/obj/", "artifacts/", "samples/", "tests/ecosystem/samples/"] },
  js.configs.recommended,
  { rules: { "no-var": "error", "prefer-const": "error", semi: "error" } },
  { ignores: ["src/Lint.Core/Reporting/"], languageOptions: { globals: globals.node } },
  { files: ["src/Lint.Core/Reporting/**"], languageOptions: { globals: globals.browser } },
];
