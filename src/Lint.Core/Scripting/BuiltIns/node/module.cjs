"use strict";
const system = require.native("system");
const unsupported = require("builtin:runtime/unsupported");

const toPath = file => String(file).startsWith("file:") ? require.native("files").fromUrl(String(file)) : file;

function Module(id = "") {
  this.id = id;
  this.exports = {};
}

Module.prototype.require = function (specifier) {
  return Module.createRequire(this.filename ?? this.id)(specifier);
};
Module.prototype._compile = unsupported("module._compile");

Module.Module = Module;
Module.builtinModules = require.native("presets").names("node/modules").filter(name => !name.startsWith("node:"));
Module.isBuiltin = name => Module.builtinModules.includes(name.replace(/^node:/, ""));
Module.createRequire = file => system.createRequire(toPath(file));
Module._extensions = Object.fromEntries([".js", ".json", ".node"].map(extension => [extension, unsupported("require.extensions")]));
Module._cache = require.cache;
Module._resolveFilename = (specifier, parent) => Module.createRequire(parent.filename ?? parent.id).resolve(specifier);
Module._nodeModulePaths = directory => {
  const path = require("node:path");
  const own = path.basename(directory) === "node_modules" ? [] : [path.resolve(directory, "node_modules")];
  return path.dirname(directory) === directory ? own : [...own, ...Module._nodeModulePaths(path.dirname(directory))];
};

module.exports = Module;
