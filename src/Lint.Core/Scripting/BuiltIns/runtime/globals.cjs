"use strict";

function clone(value, copies) {
  if (typeof value === "function" || typeof value === "symbol")
    throw Object.assign(new Error(`A ${typeof value} cannot be cloned.`), { name: "DataCloneError" });
  if (typeof value !== "object" || value === null) return value;
  if (copies.has(value)) return copies.get(value);
  if (value instanceof Date || value instanceof RegExp) return new value.constructor(value);
  if (ArrayBuffer.isView(value) || value instanceof ArrayBuffer) return value.slice();
  const copy = Array.isArray(value) ? []
    : value instanceof Map ? new Map()
    : value instanceof Set ? new Set()
    : value instanceof Error ? new Error(value.message)
    : {};
  copies.set(value, copy);
  if (value instanceof Map) value.forEach((item, key) => copy.set(clone(key, copies), clone(item, copies)));
  else if (value instanceof Set) value.forEach(item => copy.add(clone(item, copies)));
  else for (const key of Object.keys(value)) copy[key] = clone(value[key], copies);
  return copy;
}

exports.structuredClone = value => clone(value, new Map());
exports.queueMicrotask = callback => void Promise.resolve().then(() => callback());
