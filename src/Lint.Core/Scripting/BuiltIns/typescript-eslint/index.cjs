"use strict";
const presets = require.native("presets");
const plugin = require(__filename.replace("/index", "/plugin"));

const toCamelCase = name => name.split("-").map((word, index) => index ? word[0].toUpperCase() + word.slice(1) : word).join("");
const names = presets.names(`typescript${__filename.split("@")[1] ?? ""}/configs`);
const camelNames = names.map(toCamelCase);

/** Unlike in defineConfig(), the user's files and ignores replace those of an extension. */
function expand(config) {
  if (!config?.extends) return [config];
  return require("builtin:eslint/extends").writeOut(config, {
    nameOf: extension => [config.name, extension?.name].filter(Boolean).join("__"),
    scopeOf: () => ({ files: config.files, ignores: config.ignores }),
  });
}

exports.config = (...configs) => configs.flat(Infinity).flatMap(expand);
exports.configs = presets.lazy(camelNames, name => plugin.configs[`flat/${names[camelNames.indexOf(name)]}`]);
exports.parser = require("@typescript-eslint/parser");
exports.plugin = plugin;

const js = ["mjs", "js", "cjs", "jsx"];
const ts = ["mts", "ts", "cts", "tsx"];
exports.extensions = { js, ts, jsts: [...js, ...ts] };
exports.globs = { js: `**/*.{${js}}`, ts: `**/*.{${ts}}`, jsts: `**/*.{${js},${ts}}`, tsDeclaration: "**/*.{d.ts,d.*.ts}" };
exports.default = { ...exports };
Object.defineProperty(exports, "__esModule", { value: true });
