"use strict";
const system = require.native("system");
const unsupported = require("builtin:runtime/unsupported");

const toPath = file => String(file).startsWith("file:") ? require.native("files").fromUrl(String(file)) : file;

function Module(id = "", parent = null) {
  this.id = id;
  this.parent = parent;
  this.children = [];
  this.loaded = false;
  this.exports = {};
}

Module.prototype.require = function (specifier) {
  return Module.createRequire(this.filename ?? this.id)(specifier);
};
Module.prototype._compile = unsupported("module._compile");

Module.Module = Module;
const names = require.native("presets").names("node/modules");
Module.builtinModules = names.filter(name => !name.startsWith("node:"));
Module.isBuiltin = name => names.includes(name) || names.includes(name.replace(/^node:/, ""));
Module.createRequire = file => system.createRequire(toPath(file));
Module._extensions = Object.fromEntries([".js", ".json", ".node"].map(extension => [extension, unsupported("require.extensions")]));
Module._cache = require.cache;
Module._resolveFilename = (specifier, parent) => Module.createRequire(parent.filename ?? parent.id).resolve(specifier);
Module._nodeModulePaths = directory => {
  const path = require("node:path");
  const own = path.basename(directory) === "node_modules" ? [] : [path.resolve(directory, "node_modules")];
  return path.dirname(directory) === directory ? own : [...own, ...Module._nodeModulePaths(path.dirname(directory))];
};

/** Most modules never read these, and a script may still replace them. */
function defineLazily(name, create) {
  Object.defineProperty(Module.prototype, name, {
    get() { return this[name] = create(this); },
    set(value) { Object.defineProperty(this, name, { value, writable: true, enumerable: true, configurable: true }); },
  });
}
defineLazily("path", self => require("node:path").dirname(self.filename ?? self.id));
defineLazily("paths", self => Module._nodeModulePaths(self.path));

// Stands for the linter itself, as the parent of what no CommonJS module has asked for.
const main = Object.assign(new Module("."), { filename: `${system.cwd}/eslint`, loaded: true });

function register(filename, parentFile) {
  const self = require.cache[filename] = new Module(filename, require.cache[parentFile] ?? main);
  self.filename = filename;
  self.parent.children?.push(self);
  return self;
}

module.exports = Object.defineProperties(Module, { _main: { value: main }, _register: { value: register } });
