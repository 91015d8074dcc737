"use strict";
const system = require.native("system");

// Each variable that is read becomes a dependency of the build. Listing the names reads none of the values.
const changed = new Map();
const read = name => typeof name !== "string" ? undefined : changed.has(name) ? changed.get(name) : system.getVariable(name);
const write = (name, value) => Boolean(changed.set(name, value));
let listed = new Set();
const env = new Proxy({}, {
  get: (target, name) => name in target ? target[name] : read(name),
  has: (target, name) => read(name) !== undefined,
  set: (target, name, value) => write(name, String(value)),
  deleteProperty: (target, name) => write(name, undefined),
  ownKeys() {
    listed = new Set([...system.listVariables(), ...changed.keys()].filter(name => !changed.has(name) || read(name) !== undefined));
    return [...listed];
  },
  getOwnPropertyDescriptor(target, name) {
    const exists = listed.has(name) || read(name) !== undefined;
    return exists ? { get: () => read(name), enumerable: true, configurable: true } : undefined;
  },
});

const started = system.now();
const ignoreEvent = function () { return this; };

function stream(fd) {
  const writeText = text => {
    system.log(String(text).replace(/\r?\n$/, ""));
    return true;
  };
  return { fd, isTTY: false, write: writeText, on: ignoreEvent, once: ignoreEvent };
}

function hrtime([seconds, nanoseconds] = [0, 0]) {
  const elapsed = Math.round((system.now() - started) * 1e6) - seconds * 1e9 - nanoseconds;
  return [Math.floor(elapsed / 1e9), elapsed % 1e9];
}
hrtime.bigint = () => BigInt(Math.round(system.now() * 1e6));

module.exports = {
  [Symbol.toStringTag]: "process",
  env,
  platform: system.platform,
  arch: system.arch,
  title: "node",
  pid: 1,
  argv: ["node", "eslint"],
  execArgv: [],
  execPath: "node",
  version: "v22.13.0",
  versions: { node: "22.13.0" },
  release: { name: "node" },
  features: {},
  stdout: stream(1),
  stderr: stream(2),
  stdin: { fd: 0, isTTY: false },
  report: undefined,
  cwd: () => system.cwd,
  umask: () => 0o022,
  hrtime,
  uptime: () => (system.now() - started) / 1000,
  nextTick: (callback, ...args) => queueMicrotask(() => callback(...args)),
  emitWarning: warning => system.log(`Warning: ${warning?.message ?? warning}`),
  getBuiltinModule: name => require("node:module").isBuiltin(name) ? require(name) : undefined,
  on: ignoreEvent,
  once: ignoreEvent,
  off: ignoreEvent,
  removeListener: ignoreEvent,
};
