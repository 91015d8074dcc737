"use strict";
// Is passed on the command line. The first line of input has the other modules, so that no file has to be written.
const nodeRequire = require;
const input = require("node:readline").createInterface({ input: process.stdin });
const lines = input[Symbol.asyncIterator]();

lines.next().then(({ value }) => {
  const { sources, marker } = JSON.parse(value);
  const loaded = {};
  const load = Object.assign(name => {
    if (!(name in sources)) return nodeRequire(name);
    if (!(name in loaded)) {
      const module = loaded[name] = { exports: {} };
      nodeRequire("node:vm").compileFunction(sources[name], ["module", "exports", "require"])(module, module.exports, load);
    }
    return loaded[name].exports;
  }, { cache: nodeRequire.cache, import: url => import(url) });

  // Plugins pass these on to their own workers and children, and would take the globals for their modules' own.
  process.execArgv = [];
  for (const name of ["require", "module", "exports", "__filename", "__dirname"]) delete globalThis[name];
  return load("./main.cjs")(lines, marker);
});
