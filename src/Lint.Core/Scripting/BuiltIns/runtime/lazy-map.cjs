"use strict";

const complete = Symbol("complete");
const lazyMap = { __proto__: Map.prototype, get size() { return this[complete]().size; } };
for (const name of ["set", "delete", "clear", "forEach", "keys", "values", "entries", Symbol.iterator]) {
  Object.defineProperty(lazyMap, name, { value(...args) { return this[complete]()[name](...args); } });
}

/** A map that answers for single keys without listing them all. */
module.exports = (find, list) => {
  let all;
  const get = key => all ? all.get(key) : find(key);
  return { __proto__: lazyMap, get, has: key => get(key) !== undefined, [complete]: () => all ??= list() };
};
