"use strict";

const isObject = value => typeof value === "object" && value !== null;
const tagOf = value => Object.prototype.toString.call(value);

function equal(a, b, isStrict, open = new Map()) {
  if (Object.is(a, b)) return true;
  if (!isObject(a) || !isObject(b)) return !isStrict && !isObject(a) && !isObject(b) && a == b;
  if (open.get(a) === b) return true;
  if (tagOf(a) !== tagOf(b) || (isStrict && Object.getPrototypeOf(a) !== Object.getPrototypeOf(b))) return false;
  if (a instanceof Date ? a.getTime() !== b.getTime() : (a instanceof RegExp || a instanceof Error) && String(a) !== String(b)) return false;
  if (Array.isArray(a) && a.length !== b.length) return false;
  open.set(a, b);
  const same = (first, second) => equal(first, second, isStrict, open);
  const keys = Object.keys(a);
  const result = keys.length === Object.keys(b).length && keys.every(key => Object.hasOwn(b, key) && same(a[key], b[key]))
    && (!(a instanceof Map || a instanceof Set) || (a.size === b.size && [...a].every(item => [...b].some(other => same(item, other)))));
  open.delete(a);
  return result;
}

module.exports = equal;
