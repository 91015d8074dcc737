"use strict";
// The package is a native addon, on which eslint-plugin-import-x and eslint-import-resolver-typescript depend.
const path = require("node:path");
const native = require.native("resolver");
const { findTsconfig, mapPath } = require("builtin:packages/tsconfig-paths");

const defaults = { extensions: [".js", ".json", ".node"], conditionNames: [], mainFields: ["main"], modules: ["node_modules"] };
const unsupportedOptions = [
  "aliasFields", "exportsFields", "importsFields", "mainFiles", "restrictions", "roots", "fullySpecified",
  "resolveToContext", "preferRelative", "preferAbsolute",
];
const isRelative = request => /^\.\.?(?:[\\/]|$)/.test(request) || path.isAbsolute(request);

/** A name that ends with $ stands for the whole request, and any other for its first folders too. */
function applyAliases(aliases = {}, request) {
  return Object.entries(aliases).flatMap(([name, targets]) => {
    const [before, after] = name.split("*");
    if (after !== undefined) {
      const matches = request.startsWith(before) && request.endsWith(after);
      return matches ? targets.map(target => target?.replace("*", () => request.slice(before.length, request.length - after.length))) : [];
    }
    const matches = name.endsWith("$") ? request === name.slice(0, -1) : request === name || request.startsWith(`${name}/`);
    return matches ? targets.map(target => target && target + request.slice(name.length)) : [];
  }).filter(Boolean);
}

class ResolverFactory {
  #options;
  #find;

  constructor(options) {
    const written = Object.fromEntries(Object.entries(options ?? {}).filter(([, value]) => value !== undefined));
    const refused = unsupportedOptions.find(name => written[name]);
    if (refused) require.native("system").refuse(`the option '${refused}' of unrs-resolver`);
    this.#options = { ...defaults, ...written };
    this.#find = native.create({ ...this.#options, mainFields: [this.#options.mainFields].flat() });
  }

  static default() { return new ResolverFactory(); }
  cloneWithOptions(options) { return new ResolverFactory(options); }
  clearCache() {}
  resolveFileSync(file, request) { return this.sync(path.dirname(file), request); }
  async async(directory, request) { return this.sync(directory, request); }
  async resolveFileAsync(file, request) { return this.resolveFileSync(file, request); }

  sync(from, request) {
    const { tsconfig, alias, fallback, modules } = this.#options;
    const directory = path.resolve(from);
    const configFile = tsconfig === "auto" ? findTsconfig(directory) : tsconfig?.configFile;
    const isBare = !isRelative(request);
    const candidates = [
      ...isBare && configFile ? mapPath(path.resolve(configFile), directory, request) : [],
      ...applyAliases(alias, request),
      request,
      ...isBare ? [modules].flat().filter(folder => folder !== "node_modules").map(folder => path.resolve(folder, request)) : [],
      ...applyAliases(fallback, request),
    ];
    for (const candidate of candidates) {
      const found = this.#find(candidate, directory);
      if (found) return { path: found };
    }
    return { error: `There is no module '${request}'.` };
  }
}

exports.ResolverFactory = ResolverFactory;
exports.sync = (directory, request) => new ResolverFactory().sync(directory, request);
