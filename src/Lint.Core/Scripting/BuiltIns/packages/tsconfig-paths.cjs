"use strict";
// The "paths" and "baseUrl" of a tsconfig.json, for the stand-in of unrs-resolver.
const fs = require("node:fs");
const path = require("node:path");
const native = require.native("resolver");

const findJson = native.create({ extensions: [".json"], mainFields: ["tsconfig"], conditionNames: ["node", "require"] });
const configs = new Map();

function load(location) {
  const file = fs.statSync(location).isDirectory() ? path.join(location, "tsconfig.json") : location;
  if (configs.has(file)) return configs.get(file);
  const folder = path.dirname(file);
  const written = native.readJson(file);
  const config = { folder, references: (written.references ?? []).map(reference => path.resolve(folder, reference.path)) };
  configs.set(file, config);

  for (const name of [written.extends ?? []].flat()) {
    const baseFile = findJson(name, folder) ?? findJson(`${name}/tsconfig.json`, folder);
    if (!baseFile) throw new Error(`${file} extends '${name}', which does not exist.`);
    const base = load(baseFile);
    config.baseUrl = base.baseUrl ?? config.baseUrl;
    config.mapping = base.mapping ?? config.mapping;
  }
  const { baseUrl, paths } = written.compilerOptions ?? {};
  if (baseUrl !== undefined) config.baseUrl = baseUrl.startsWith("${") ? baseUrl : path.resolve(folder, baseUrl);
  if (paths) config.mapping = { folder, paths };
  return config;
}

/** The targets of the exact key, or else of the pattern with the most text before its star. */
function match(paths, request) {
  if (Object.hasOwn(paths, request)) return paths[request];
  const [best] = Object.keys(paths).map(key => [key, ...key.split("*")])
    .filter(([, before, after]) => after !== undefined && request.startsWith(before) && request.endsWith(after))
    .sort(([, first], [, second]) => second.length - first.length);
  if (!best) return [];
  const [key, before, after] = best;
  return paths[key].map(target => target.replace("*", () => request.slice(before.length, request.length - after.length)));
}

function candidatesOf({ folder, baseUrl, mapping }, request) {
  const expand = text => text.replace("${configDir}", () => folder);
  const mapped = mapping ? match(mapping.paths, request).map(target => path.resolve(expand(baseUrl ?? mapping.folder), expand(target))) : [];
  return baseUrl === undefined ? mapped : [...mapped, path.resolve(expand(baseUrl), request)];
}

/** The paths that a bare request may mean, first by the referenced projects that hold the importing folder. */
exports.mapPath = (configFile, directory, request) => {
  const root = load(configFile);
  const holding = root.references.map(load).filter(({ folder }) => !path.relative(folder, directory).startsWith(".."));
  return [...holding, root].flatMap(config => candidatesOf(config, request));
};

exports.findTsconfig = directory => {
  const file = path.join(directory, "tsconfig.json");
  return fs.existsSync(file) ? file : path.dirname(directory) === directory ? undefined : exports.findTsconfig(path.dirname(directory));
};
