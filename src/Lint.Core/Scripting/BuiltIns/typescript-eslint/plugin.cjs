"use strict";
const presets = require.native("presets");
const parser = require("@typescript-eslint/parser");

// The module's name ends with the major version, unless that is the latest.
const [, major = ""] = __filename.split("@");
const rulesOf = name => presets.rules(`typescript${major}/${name}`);
const extensions = ["ts", "tsx", "mts", "cts"];
const withoutTypes = () => ({ parserOptions: { program: null, project: false, projectService: false } });

function flat(name) {
  const own = { name: `typescript-eslint/${name}`, rules: rulesOf(name) };
  switch (name) {
    case "base": return { name: own.name, languageOptions: { parser, sourceType: "module" }, plugins: { "@typescript-eslint": exports } };
    case "eslint-recommended": return { files: extensions.map(extension => `**/*.${extension}`), ...own };
    case "disable-type-checked": return { ...own, languageOptions: withoutTypes() };
    default: return [flat("base"), flat("eslint-recommended"), own];
  }
}

function eslintrc(name) {
  const rules = rulesOf(name.replace("requiring-type-checking", "type-checked"));
  switch (name) {
    case "base": return { parser: "@typescript-eslint/parser", parserOptions: { sourceType: "module" }, plugins: ["@typescript-eslint"] };
    case "eslint-recommended": return { overrides: [{ files: extensions.map(extension => `*.${extension}`), rules }] };
    case "disable-type-checked": return { ...withoutTypes(), rules };
    default: return { extends: ["plugin:@typescript-eslint/base", "plugin:@typescript-eslint/eslint-recommended"], rules };
  }
}

const names = presets.names(`typescript${major}/configs`);
const version = major ? presets.names(`typescript${major}/version`)[0] : presets.typeScriptEslintVersion;

exports.meta = { name: "@typescript-eslint/eslint-plugin", namespace: "@typescript-eslint", version };
exports.configs = presets.lazy(
  [...names, "recommended-requiring-type-checking", ...names.map(name => `flat/${name}`)],
  name => name.startsWith("flat/") ? flat(name.slice("flat/".length)) : eslintrc(name),
);
exports.rules = presets.lazy(
  presets.names(`rules/typescript${major}`),
  name => require("builtin:eslint/built-in-rule")(`@typescript-eslint/${name}`, major),
);
