"use strict";
// The package is WebAssembly. Whoever asks it for Babel's tree has Babel, whose own parser gives that too.
const system = require.native("system");

const findBeside = name => system.findInstalled(name, require("node:path").dirname(system.runningFile() ?? `${system.cwd}/_`));

function parse(text, options = {}) {
  const babel = options.babel && findBeside("@babel/parser");
  if (!babel) system.refuse("hermes-parser's WebAssembly");
  const { sourceType = "unambiguous", tokens, allowReturnOutsideFunction } = options;
  try {
    const plugins = ["jsx", ["flow", { all: options.flow === "all" }]];
    return require(babel).parse(text, { sourceType, tokens, allowReturnOutsideFunction, plugins });
  } catch (error) {
    if (!(error instanceof SyntaxError)) throw error;
    return system.refuse("hermes-parser's WebAssembly for syntax that Babel does not read");
  }
}

// Its other members are plain JavaScript, and are loaded only for those who want them.
let installed;
const rest = () => installed ??= require(findBeside("hermes-parser") ?? system.refuse("hermes-parser"));
const others = new Proxy({}, {
  get: (base, name) => name in base || name === "then" || name === "default" ? base[name] : rest()[name],
  has: (base, name) => name in base || name in rest(),
});

module.exports = Object.defineProperty({ __proto__: others, parse }, "__esModule", { value: true });
