"use strict";
const system = require.native("system");

module.exports = {
  EOL: system.platform === "win32" ? "\r\n" : "\n",
  constants: { signals: {}, errno: {}, priority: {} },
  platform: () => system.platform,
  type: () => ({ win32: "Windows_NT", darwin: "Darwin", linux: "Linux" })[system.platform],
  arch: () => system.arch,
  release: system.release,
  homedir: system.home,
  tmpdir: system.temp,
  endianness: () => "LE",
  availableParallelism: () => system.processors,
  cpus: () => Array.from({ length: system.processors }, () => ({ model: "unknown", speed: 0 })),
};
