"use strict";
const native = require.native("parser");

const editions = Array.from({ length: native.latestEcmaVersion - 2014 }, (_, index) => index + 6);

function parse(text, options) {
  try {
    return native.parse(String(text), options, false).ast;
  } catch (error) {
    // Plugins quote the parser's error in their messages, so the real espree words it where it is installed.
    const installed = require.native("system").findInstalled("espree");
    if (!installed) throw error;
    return require(installed).parse(text, options);
  }
}

module.exports = {
  name: "espree",
  version: "11.0.0",
  latestEcmaVersion: editions.at(-1),
  supportedEcmaVersions: [3, 5, ...editions],
  parse,
  tokenize: (text, options) => parse(text, options).tokens,
  get VisitorKeys() { return require("builtin:eslint/visitor-keys").javaScript; },
  get Syntax() { return Object.fromEntries(Object.keys(module.exports.VisitorKeys).map(type => [type, type])); },
};
