"use strict";
const { isObject, leavesOf, writeOut } = require("builtin:eslint/extends");

/** Patterns for the files that two lists both cover. An array of patterns matches where all of them do. */
const overlapOf = (first, second) => first.flatMap(one => second.map(other => [one, other].flat()));

function entriesOf({ entry: config, place }) {
  if (!isObject(config)) {
    const advice = "Check the name and the import that it comes from.";
    throw new TypeError(`defineConfig() got ${config} as argument ${place}. ${advice}`);
  }
  if (!config.extends) return [config];
  return writeOut(config, {
    nameOf: (_, label) => `${config.name ?? `UserConfig${place}`} > ${label}`,
    scopeOf: ({ files, ignores = [] }) => ({
      files: config.files && files ? overlapOf(config.files, files) : config.files,
      ignores: config.ignores?.concat(ignores),
    }),
  });
}

exports.defineConfig = (...configs) => {
  if (configs.length === 0) throw new TypeError("defineConfig() needs at least one config.");
  return leavesOf(configs).flatMap(entriesOf);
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
