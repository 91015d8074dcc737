"use strict";
const builtInRule = require("builtin:eslint/built-in-rule");
const unsupported = require("builtin:runtime/unsupported");

const names = require.native("presets").names("rules/core");
const rules = require.native("presets").lazy(names, builtInRule);

exports.builtinRules = require("builtin:runtime/lazy-map")(
  name => Object.hasOwn(rules, name) ? rules[name] : undefined,
  () => new Map(Object.entries(rules)),
);
exports.shouldUseFlatConfig = async () => true;
for (const name of ["FlatESLint", "LegacyESLint", "FileEnumerator"]) exports[name] = unsupported(`${name} of eslint/use-at-your-own-risk`);
