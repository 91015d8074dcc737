"use strict";

// The package has no rules: it patches ESLint. The linter knows this name, and reads the markup itself.
exports.meta = { name: "eslint-plugin-html" };
