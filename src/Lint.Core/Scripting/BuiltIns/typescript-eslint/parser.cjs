"use strict";
const version = require.native("presets").typeScriptEslintVersion;

exports.meta = { name: "typescript-eslint/parser", version };
exports.version = version;
exports.parseForESLint = (text, options) => require.native("parser").parse(String(text), options, true);
exports.parse = (text, options) => exports.parseForESLint(text, options).ast;
exports.clearCaches = () => {};
exports.createProgram = () => require("builtin:runtime/unsupported")("createProgram of @typescript-eslint/parser")();
exports.withoutProjectParserOptions = options => ({ ...options, project: undefined, projectService: undefined });
