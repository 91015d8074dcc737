"use strict";
// The package waits for an async function by running it in a worker thread. Our engine can wait for a promise itself.
const system = require.native("system");

const workers = new Map();
let registered;

function load(file) {
  registered = undefined;
  system.importModule(file);
  if (!registered) throw new Error(`The worker ${file} does not call runAsWorker().`);
  workers.set(file, registered);
  return registered;
}

exports.runAsWorker = work => {
  registered = work;
};

exports.createSyncFn = worker => {
  const file = require.resolve(String(worker).startsWith("file:") ? require.native("files").fromUrl(String(worker)) : worker);
  return (...args) => system.wait((workers.get(file) ?? load(file))(...args));
};

// Chooses how a TypeScript worker is compiled, which our module loader does anyway.
exports.TsRunner = {};
