"use strict";

/** What require() gives for an ES module. */
exports.toCommonJs = namespace => {
  if ("module.exports" in namespace) return namespace["module.exports"];
  if (!("default" in namespace) || "__esModule" in namespace) return namespace;
  const result = Object.create(null, { __esModule: { value: true } });
  for (const name of Object.keys(namespace)) Object.defineProperty(result, name, { enumerable: true, get: () => namespace[name] });
  return result;
};

/** The value of a regular expression literal, which ESTree makes null if it cannot be built. */
exports.toRegExp = (pattern, flags) => {
  try {
    return new RegExp(pattern, flags);
  } catch {
    return null;
  }
};

/** Tells of each read of a member that an object lacks. The member stays absent. */
exports.watchMisses = (target, onMiss) => {
  const get = (inherited, name, receiver) => name in inherited ? Reflect.get(inherited, name, receiver) : onMiss(name);
  Object.setPrototypeOf(target, new Proxy(Object.create(Object.getPrototypeOf(target)), { get }));
};
