"use strict";
// Notes what configs and plugins read, so that the linter knows when their results no longer hold.

/** Runs in each thread. Workers get it as text, so it uses nothing from around it. */
function watch(require, note) {
  const fs = require("node:fs");
  const Module = require("node:module");
  const path = require("node:path");
  const { fileURLToPath } = require("node:url");

  function notePath(kind, target) {
    const isUrl = target instanceof URL || (typeof target === "string" && target.startsWith("file:"));
    if (isUrl || typeof target === "string") note(kind, path.resolve(isUrl ? fileURLToPath(target) : target));
  }

  function wrap(owner, name, kind) {
    const original = owner[name];
    if (!original) return;
    owner[name] = Object.defineProperties(function (target, ...rest) {
      notePath(kind, target);
      return original.call(this, target, ...rest);
    }, Object.getOwnPropertyDescriptors(original));
  }

  const kinds = { path: ["readFile", "open", "stat", "lstat", "access", "exists", "realpath"], folder: ["readdir", "opendir"] };
  for (const [kind, names] of Object.entries(kinds)) {
    for (const name of names) {
      wrap(fs, name, kind);
      wrap(fs, `${name}Sync`, kind);
      wrap(fs.promises, name, kind);
    }
  }

  // Installing a package that was looked for in vain is a change too.
  const resolveFilename = Module._resolveFilename;
  Module._resolveFilename = function (specifier, parent, ...rest) {
    try {
      return resolveFilename.call(this, specifier, parent, ...rest);
    } catch (error) {
      const name = /^(?:@[^/]+\/)?[^./\\][^/]*/.exec(specifier)?.[0];
      for (const folder of name && !path.isAbsolute(specifier) ? parent?.paths ?? [] : []) notePath("path", path.join(folder, name));
      throw error;
    }
  };

  // Where these hooks exist, the loader of ES modules no longer reads through "fs".
  Module.registerHooks?.({
    resolve(specifier, context, next) {
      const found = next(specifier, context);
      if (found.url.startsWith("file:")) notePath("path", found.url);
      return found;
    },
  });

  process.env = new Proxy(process.env, {
    get(variables, name) {
      if (typeof name === "string") note("variable", name);
      return variables[name];
    },
    set: (variables, name, value) => Reflect.set(variables, name, value),
  });
}

const threads = require("node:worker_threads");
const channelName = "lint-reads";
const seen = new Set();
let unsent = [];

function note(kind, name) {
  if (seen.has(kind + name)) return;
  seen.add(kind + name);
  unsent.push([kind, name]);
}

/** Plugins such as Prettier's do their reading in a worker. */
function watchWorkers() {
  const preload = `import { createRequire, syncBuiltinESMExports } from "node:module";
    const channel = new BroadcastChannel("${channelName}");
    channel.unref();
    (${watch})(createRequire(process.execPath), (...read) => channel.postMessage(read));
    syncBuiltinESMExports();`;
  const flags = ["--import", `data:text/javascript,${encodeURIComponent(preload)}`];
  threads.Worker = class Worker extends threads.Worker {
    constructor(file, options = {}) {
      super(file, { ...options, execArgv: [...options.execArgv ?? [], ...flags] });
    }
  };
  const channel = new threads.BroadcastChannel(channelName);
  channel.onmessage = ({ data }) => note(...data);
  channel.unref();
  return channel;
}

watch(require, note);
const fromWorkers = watchWorkers();
require("node:module").syncBuiltinESMExports();

/** What has been read for the first time since the last call. */
exports.take = () => {
  for (let next; (next = threads.receiveMessageOnPort(fromWorkers));) note(...next.message);
  const taken = unsent;
  unsent = [];
  return taken;
};
