"use strict";
// Copies configs to JSON and back. Code travels as a reference: a module, and the properties that lead from its export.
const Module = require("node:module");
const path = require("node:path");
const { pathToFileURL } = require("node:url");

const maxDepth = 200;
const roots = new Map();
const references = new WeakMap();

const isObject = value => Object(value) === value;
const isParser = value => typeof value.parseForESLint === "function" || typeof value.parse === "function";

/** The user has to install or change something. */
class SetUpError extends Error {}

/** Finds a package as a file would, or else as the working directory would. */
function findPackage(name, file) {
  for (const from of [file, path.resolve("_")]) {
    try {
      return Module.createRequire(from).resolve(name);
    } catch (error) {
      if (error.code !== "MODULE_NOT_FOUND") throw error;
    }
  }
  return undefined;
}

// Two packages patch ESLint. The linter itself takes scripts out of markup, and finds the plugins of a shared .eslintrc.
const loadScript = Module._extensions[".js"];
Module._extensions[".js"] = function (module, file) {
  if (/node_modules[\\/]eslint-plugin-html[\\/]/.test(file)) {
    module.exports = { meta: { name: "eslint-plugin-html" } };
    return;
  }
  try {
    loadScript.call(this, module, file);
  } catch (error) {
    if (!/@rushstack[\\/]eslint-patch[\\/].*modern-module-resolution/.test(file)) throw error;
  }
};

async function importModule(file) {
  if (file.endsWith(".json")) return require(file);
  const jiti = /\.[cm]?ts$/.test(file) && findPackage("jiti", file);
  if (jiti) return require(jiti).createJiti(file, { fsCache: false }).import(file).then(all => all.default ?? all);
  const all = await require.import(pathToFileURL(file));
  return "default" in all ? all.default : all;
}

/** The project's own copy of a package that the linter has built in, which a config has usually loaded already. */
function loadReplaced(module, file) {
  if (module.endsWith("eslint-plugin-html")) return {};
  if (module.endsWith("espree")) return require(findPackage("espree", findPackage("eslint", file)));
  const name = module.includes("/parser") ? "parser" : "eslint-plugin";
  const entry = path.join("@typescript-eslint", name, "dist", "index.js");
  const found = Object.keys(require.cache).find(loaded => loaded.endsWith(entry))
    ?? findPackage(`@typescript-eslint/${name}`, findPackage("typescript-eslint", file) ?? file);
  if (!found) throw new SetUpError(`The package '@typescript-eslint/${name}' is not installed.`);
  return require(found);
}

/** @param file Where to look for packages from, if not the working directory. */
async function follow({ module, path: names }, file = path.resolve("_")) {
  if (!roots.has(module)) roots.set(module, module.startsWith("builtin:") ? loadReplaced(module, file) : await importModule(module));
  return names.reduce((value, name) => value?.[name], roots.get(module));
}

/** An object keeps the first way that led to it, so that the linter can compare most references by itself. */
function refer(value, module, names) {
  if (!references.has(value)) {
    const isFunction = typeof value === "function";
    const [name, version] = isFunction ? [] : [value.meta?.name ?? value.name, value.meta?.version ?? value.version];
    const kind = isParser(value) ? "Parser" : isFunction ? "Function" : "Object";

    // Old versions of this plugin have no name.
    const isTypeScript = !name && value.rules?.["no-explicit-any"]?.meta?.docs?.url?.includes("typescript-eslint");
    const described = isTypeScript ? { name: "@typescript-eslint/eslint-plugin", version: "5" } : { name, version };
    references.set(value, { $script: { module, path: names, kind, ...described } });
  }
  return references.get(value);
}

function isCode(value, names, isData) {
  if (Array.isArray(value)) return false;
  const isPlugIn = !isData && (names.at(-1) === "processor" || names.at(-2) === "plugins");
  const isInstance = isData && Object.getPrototypeOf(Object.getPrototypeOf(value) ?? Object.prototype) !== null;
  return typeof value === "function" || isPlugIn || isInstance || isParser(value);
}

/** @param isData Within rules and settings, where keys such as "plugins" mean nothing special. */
function toData(value, module, names, isData, open = []) {
  if (typeof value === "number" && !Number.isFinite(value)) return { $number: String(value) };
  if (!isObject(value)) return typeof value === "bigint" || typeof value === "symbol" ? null : value;
  if (isCode(value, names, isData) || open.length > maxDepth || open.includes(value)) return refer(value, module, names);
  const member = (key, isInnerData) => toData(value[key], module, [...names, String(key)], isInnerData, [...open, value]);
  if (Array.isArray(value)) return Array.from(value.keys(), index => member(index, isData) ?? null);
  return Object.fromEntries(Object.keys(value).map(key => {
    const data = member(key, isData || ["rules", "settings", "languageOptions", "parserOptions"].includes(key));

    // Left out, these would make an entry cover every file, or hide a mistyped import.
    const isSeverity = names.at(-1) === "rules" && names.length <= 2;
    const isRequired = isSeverity || (!isData && (key === "files" || key === "ignores" || names.at(-1) === "plugins"));
    return [key, data === undefined && isRequired ? null : data];
  }));
}

async function fromData(data, file) {
  if (!isObject(data)) return data;
  if (data.$script) return follow(data.$script, file);
  if (data.$number) return Number(data.$number);
  for (const key of Object.keys(data)) {
    if (isObject(data[key])) data[key] = await fromData(data[key], file);
  }
  return data;
}

module.exports = { SetUpError, findPackage, follow, fromData, isObject, refer, toData };
