"use strict";
const native = require.native("parser");

const editions = Array.from({ length: native.latestEcmaVersion - 2014 }, (_, index) => index + 6);

module.exports = {
  name: "espree",
  version: "11.0.0",
  latestEcmaVersion: editions.at(-1),
  supportedEcmaVersions: [3, 5, ...editions],
  parse: (text, options) => native.parse(String(text), options, false).ast,
  tokenize: (text, options) => module.exports.parse(text, options).tokens,
  get VisitorKeys() { return require("builtin:eslint/visitor-keys").javaScript; },
  get Syntax() { return Object.fromEntries(Object.keys(module.exports.VisitorKeys).map(type => [type, type])); },
};
