"use strict";
const presets = require.native("presets");
const parser = require("@typescript-eslint/parser");

const extensions = ["ts", "tsx", "mts", "cts"];
const withoutTypes = () => ({ parserOptions: { program: null, project: false, projectService: false } });

function flat(name) {
  const own = { name: `typescript-eslint/${name}`, rules: presets.rules(`typescript/${name}`) };
  switch (name) {
    case "base": return { name: own.name, languageOptions: { parser, sourceType: "module" }, plugins: { "@typescript-eslint": exports } };
    case "eslint-recommended": return { files: extensions.map(extension => `**/*.${extension}`), ...own };
    case "disable-type-checked": return { ...own, languageOptions: withoutTypes() };
    default: return [flat("base"), flat("eslint-recommended"), own];
  }
}

function eslintrc(name) {
  const rules = presets.rules(`typescript/${name.replace("requiring-type-checking", "type-checked")}`);
  switch (name) {
    case "base": return { parser: "@typescript-eslint/parser", parserOptions: { sourceType: "module" }, plugins: ["@typescript-eslint"] };
    case "eslint-recommended": return { overrides: [{ files: extensions.map(extension => `*.${extension}`), rules }] };
    case "disable-type-checked": return { ...withoutTypes(), rules };
    default: return { extends: ["plugin:@typescript-eslint/base", "plugin:@typescript-eslint/eslint-recommended"], rules };
  }
}

const names = presets.names("typescript/configs");

exports.meta = { name: "@typescript-eslint/eslint-plugin", namespace: "@typescript-eslint", version: presets.typeScriptEslintVersion };
exports.configs = presets.lazy(
  [...names, "recommended-requiring-type-checking", ...names.map(name => `flat/${name}`)],
  name => name.startsWith("flat/") ? flat(name.slice("flat/".length)) : eslintrc(name),
);
exports.rules = presets.lazy(presets.names("rules/typescript"), name => require("builtin:eslint/built-in-rule")(`@typescript-eslint/${name}`));
