"use strict";
const system = require.native("system");

const log = (...values) => system.log(require("node:util").format(...values));

for (const name of ["log", "info", "warn", "error", "debug", "trace", "dir", "dirxml", "table", "group", "groupCollapsed"]) exports[name] = log;
for (const name of ["groupEnd", "time", "timeEnd", "timeLog", "count", "countReset", "clear"]) exports[name] = () => {};
exports.assert = (condition, ...values) => {
  if (!condition) log("Assertion failed:", ...values);
};
