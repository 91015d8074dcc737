"use strict";
// Writes out 'extends' as plain entries: what is inherited comes first, so that the entry's own settings win.

const scopeKeys = ["name", "basePath", "ignores"];
const eslintrcKeys = [
  "env", "extends", "globals", "ignorePatterns", "noInlineConfig", "overrides", "parser", "parserOptions",
  "reportUnusedDisableDirectives", "root",
];

const isObject = value => typeof value === "object" && value !== null;
const hasSettings = entry => Object.keys(entry).some(key => !scopeKeys.includes(key));
const isEslintrc = config => Array.isArray(config.plugins) || eslintrcKeys.some(key => key in config);

/** Each entry in nested arrays, with the indexes that lead to it, such as "[1][0]". */
function leavesOf(tree, place = "") {
  if (!Array.isArray(tree)) return [{ entry: tree, place }];
  return tree.flatMap((branch, index) => leavesOf(branch, `${place}[${index}]`));
}

/** A scoped plugin's name has a slash of its own, and an unscoped plugin's config or rule may have one. */
function pluginOf(id) {
  const slash = id.startsWith("@") ? id.lastIndexOf("/") : id.indexOf("/");
  return id.slice(0, Math.max(slash, 0));
}

/** A plugin writes its configs with the name that it expects, and the user may have given it another. */
function underAlias(entry, expected, alias) {
  if (!expected || expected === alias || !isObject(entry)) return entry;
  const respell = id => (typeof id === "string" && pluginOf(id) === expected ? alias + id.slice(expected.length) : id);
  const mapKeys = table => Object.fromEntries(Object.entries(table).map(([id, value]) => [respell(id), value]));
  const respellers = { rules: mapKeys, processor: respell, language: respell };
  const respelled = Object.keys(respellers).filter(key => entry[key]).map(key => [key, respellers[key](entry[key])]);
  return { ...entry, ...Object.fromEntries(respelled) };
}

/** The entries that a text such as "react/recommended" stands for. */
function presetEntries(id, plugins) {
  const alias = pluginOf(id);
  const plugin = plugins?.[alias];
  if (!plugin) {
    throw new TypeError(`'extends' names "${id}", but the same config object has no plugin "${alias}" in 'plugins'.`);
  }
  const name = id.slice(alias.length + 1);
  const namesakes = [name, `flat/${name}`].map(key => plugin.configs?.[key]).filter(isObject);
  if (namesakes.length === 0) throw new TypeError(`Plugin "${alias}" has no config "${name}".`);
  if (namesakes.every(isEslintrc)) {
    throw new TypeError(`The config "${name}" of plugin "${alias}" is in .eslintrc format. Load it with FlatCompat.`);
  }
  return leavesOf(namesakes.find(config => !isEslintrc(config)))
    .map(({ entry, place }) => ({ entry: underAlias(entry, plugin.meta?.namespace, alias), label: id + place }));
}

/** All that a config inherits, each entry with what to call it. */
function inheritance(config) {
  if (!Array.isArray(config.extends)) throw new TypeError("'extends' must be an array.");
  const labelled = ({ entry, place }) => ({ entry, label: entry?.name || `ExtendedConfig${place}` });
  return config.extends.flatMap((source, index) =>
    (typeof source === "string" ? presetEntries(source, config.plugins) : leavesOf(source, `[${index}]`).map(labelled)));
}

function checkInheritable(entry, name) {
  if (!isObject(entry)) {
    throw new TypeError(`${name} is ${entry}, not a config object. Check the name and the import that it comes from.`);
  }
  const forbidden = ["extends", "basePath"].find(key => key in entry);
  if (forbidden) throw new TypeError(`${name} has '${forbidden}', which a config in 'extends' may not have.`);
}

/**
 * @param config An entry with 'extends'.
 * @param nameOf Names an inherited entry, from it and its label. The name may be empty.
 * @param scopeOf Gives the 'files' and 'ignores' of an inherited entry that has settings.
 */
function writeOut(config, { nameOf, scopeOf }) {
  const own = { ...config };
  delete own.extends;
  const entries = inheritance(config).map(({ entry, label }) => {
    const name = nameOf(entry, label);
    checkInheritable(entry, name || label);
    const changes = { name, basePath: own.basePath, ...hasSettings(entry) && scopeOf(entry) };
    return { ...entry, ...Object.fromEntries(Object.entries(changes).filter(([, value]) => value)) };
  });

  // Without settings it would be read as a list of files to ignore everywhere.
  return hasSettings(own) ? [...entries, own] : entries;
}

module.exports = { isObject, leavesOf, writeOut };
