"use strict";

const isObject = value => typeof value === "object" && value !== null;
const isGlobalIgnore = config => Object.keys(config).every(key => key === "name" || key === "basePath" || key === "ignores");
const eslintrcKeys = ["env", "extends", "globals", "ignorePatterns", "noInlineConfig", "overrides", "parser", "parserOptions", "reportUnusedDisableDirectives", "root"];
const isEslintrc = config => !Array.isArray(config) && (Array.isArray(config.plugins) || eslintrcKeys.some(key => key in config));

/** The items of nested arrays, each with its place, such as "[1][0]". */
function flatten(items, place = "") {
  return items.flatMap((item, index) => Array.isArray(item) ? flatten(item, `${place}[${index}]`) : [[item, `${place}[${index}]`]]);
}

function splitId(id) {
  const slash = id.startsWith("@") ? id.lastIndexOf("/") : id.indexOf("/");
  return slash < 0 ? ["", id] : [id.slice(0, slash), id.slice(slash + 1)];
}

/** Makes a plugin's config use the name that the user gave the plugin. */
function rename(config, from, to) {
  if (Array.isArray(config)) return config.map(item => rename(item, from, to));
  const renameId = id => splitId(id)[0] === from ? `${to}/${splitId(id)[1]}` : id;
  const result = { ...config };
  if (config.rules) result.rules = Object.fromEntries(Object.entries(config.rules).map(([id, setting]) => [renameId(id), setting]));
  for (const key of ["processor", "language"]) {
    if (typeof config[key] === "string") result[key] = renameId(config[key]);
  }
  return result;
}

function findPluginConfig(config, id) {
  const [pluginName, name] = splitId(id);
  const plugin = config.plugins?.[pluginName];
  if (!plugin) throw new TypeError(`'extends' names "${id}", but the same config object has no plugin "${pluginName}" in 'plugins'.`);
  const candidates = [plugin.configs?.[name], plugin.configs?.[`flat/${name}`]].filter(isObject);
  const found = candidates.find(candidate => !isEslintrc(candidate));
  if (!found) {
    throw new TypeError(candidates.length > 0
      ? `The config "${name}" of plugin "${pluginName}" is in .eslintrc format. Load it with FlatCompat.`
      : `Plugin "${pluginName}" has no config "${name}".`);
  }
  const namespace = plugin.meta?.namespace;
  return namespace && namespace !== pluginName ? rename(found, namespace, pluginName) : found;
}

function checkExtension(extension, name) {
  if (!isObject(extension)) throw new TypeError(`${name} is ${extension}, not a config object. Check the name and the import that it comes from.`);
  for (const key of ["extends", "basePath"]) {
    if (key in extension) throw new TypeError(`${name} has '${key}', which a config in 'extends' may not have.`);
  }
}

/** An extension covers only the files that both it and its user cover. */
function narrow(extension, config, name) {
  const result = { ...extension, name };
  if (!isGlobalIgnore(extension)) {
    if (config.files) result.files = extension.files ? config.files.flatMap(outer => extension.files.map(inner => [outer, inner].flat())) : config.files;
    if (config.ignores) result.ignores = [...config.ignores, ...extension.ignores ?? []];
  }
  if (config.basePath) result.basePath = config.basePath;
  return result;
}

function expand(config, place) {
  if (!isObject(config)) throw new TypeError(`defineConfig() got ${config} as argument ${place}. Check the name and the import that it comes from.`);
  if (!config.extends) return [config];
  const { extends: extensions, ...own } = config;
  if (!Array.isArray(extensions)) throw new TypeError("'extends' must be an array.");
  const entries = extensions.flatMap((item, index) => {
    const isNamed = typeof item === "string";
    const found = isNamed ? findPluginConfig(config, item) : item;
    const label = isNamed ? item : `ExtendedConfig[${index}]`;
    return (Array.isArray(found) ? flatten(found) : [[found, ""]]).map(([extension, inner]) => {
      const name = `${config.name ?? `UserConfig${place}`} > ${(!isNamed && extension?.name) || label + inner}`;
      checkExtension(extension, name);
      return narrow(extension, own, name);
    });
  });
  return isGlobalIgnore(own) ? entries : [...entries, own];
}

exports.defineConfig = (...configs) => {
  if (configs.length === 0) throw new TypeError("defineConfig() needs at least one config.");
  return flatten(configs).flatMap(([config, place]) => expand(config, place));
};

let globalIgnoresCount = 0;

exports.globalIgnores = (ignores, name) => {
  if (!Array.isArray(ignores) || ignores.length === 0) throw new TypeError("globalIgnores() needs an array with at least one pattern.");
  return { name: name || `globalIgnores ${globalIgnoresCount++}`, ignores };
};

exports.includeIgnoreFile = (files, options) => {
  const { name = "Imported .gitignore patterns", gitignoreResolution } = typeof options === "string" ? { name: options } : options ?? {};
  const path = require("node:path");
  const include = (file, label) => {
    if (!path.isAbsolute(file)) throw new Error(`includeIgnoreFile() needs an absolute path, but got '${file}'.`);
    const lines = require.native("files").readText(file).split(/[\r\n]/u).map(line => line.trim());
    const ignores = lines.filter(line => line && !line.startsWith("#")).map(require.native("presets").toMinimatch);
    return { name: label, ignores, ...gitignoreResolution && { basePath: path.dirname(file) } };
  };
  return Array.isArray(files) ? files.map((file, index) => include(file, `${name} (${index})`)) : include(files, name);
};

Object.defineProperty(exports, "internal", { value: { isGlobalIgnore, checkExtension } });
