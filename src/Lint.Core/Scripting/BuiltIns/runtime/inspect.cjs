"use strict";

const quote = text => `'${JSON.stringify(text).slice(1, -1).replaceAll("\\\"", "\"").replaceAll("'", "\\'")}'`;

/** Describes a value on one line, in the style of Node's util.inspect. */
function describe(value, depth, open) {
  switch (typeof value) {
    case "string": return quote(value);
    case "bigint": return `${value}n`;
    case "function": return value.name ? `[Function: ${value.name}]` : "[Function (anonymous)]";
    case "object": if (value !== null) return describeObject(value, depth, open);
  }
  return Object.is(value, -0) ? "-0" : String(value);
}

function describeObject(value, depth, open) {
  if (open.includes(value)) return "[Circular]";
  if (value instanceof RegExp || value instanceof Error) return String(value);
  if (value instanceof Date) return value.toJSON() ?? "Invalid Date";
  const kind = value.constructor?.name ?? "Object";
  if (depth < 0) return `[${kind}]`;
  const inner = item => describe(item, depth - 1, [...open, value]);
  if (Array.isArray(value)) return value.length > 0 ? `[ ${value.map(inner).join(", ")} ]` : "[]";
  const items = value instanceof Map ? [...value].map(([key, item]) => `${inner(key)} => ${inner(item)}`)
    : value instanceof Set ? [...value].map(inner)
      : Object.keys(value).map(key => `${/^[a-z_$][\w$]*$/i.test(key) ? key : quote(key)}: ${inner(value[key])}`);
  const prefix = value instanceof Map || value instanceof Set ? `${kind}(${value.size}) ` : kind === "Object" ? "" : `${kind} `;
  return prefix + (items.length > 0 ? `{ ${items.join(", ")} }` : "{}");
}

module.exports = (value, options) => describe(value, options?.depth === null ? Infinity : options?.depth ?? 2, []);
module.exports.custom = Symbol.for("nodejs.util.inspect.custom");
