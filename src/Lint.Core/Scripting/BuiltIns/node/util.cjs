"use strict";
const inspect = require("builtin:runtime/inspect");

const plain = value => typeof value === "string" ? value : inspect(value);
const formats = {
  s: value => typeof value === "object" && value?.toString !== Object.prototype.toString && !Array.isArray(value) ? String(value) : plain(value),
  d: value => inspect(typeof value === "bigint" ? value : Number(value)),
  i: value => inspect(typeof value === "bigint" ? value : parseInt(value, 10)),
  f: parseFloat,
  j: value => JSON.stringify(value),
  o: inspect,
  O: inspect,
  c: () => "",
};

exports.format = (...values) => {
  if (typeof values[0] !== "string" || values.length === 1) return values.map(plain).join(" ");
  const text = values.shift().replace(/%([sdifjoOc%])/g, (match, kind) => {
    if (kind === "%") return "%";
    return values.length > 0 ? formats[kind](values.shift()) : match;
  });
  return [text, ...values.map(plain)].join(" ");
};
exports.formatWithOptions = (options, ...values) => exports.format(...values);
exports.inspect = inspect;
exports.types = require("node:util/types");
exports.isArray = Array.isArray;
exports.isDeepStrictEqual = (a, b) => require("builtin:runtime/deep-equal")(a, b, true);
exports.deprecate = callback => callback;
exports.debug = exports.debuglog = () => Object.assign(() => {}, { enabled: false });
exports.styleText = (style, text) => text;
exports.stripVTControlCharacters = text => text.replace(new RegExp(`${String.fromCharCode(27)}\\[[\\d;]*[a-zA-Z]`, "g"), "");
exports.inherits = (child, parent) => {
  child.super_ = parent;
  Object.setPrototypeOf(child.prototype, parent.prototype);
};

// Packages wrap functions as they load, also those that we lack.
exports.promisify = original => original?.[exports.promisify.custom] ?? function (...args) {
  return new Promise((resolve, reject) => original.call(this, ...args, (error, result) => error ? reject(error) : resolve(result)));
};
exports.promisify.custom = Symbol.for("nodejs.util.promisify.custom");
exports.callbackify = original => function (...args) {
  const callback = args.pop();
  original.apply(this, args).then(result => callback(null, result), callback);
};
exports.toUSVString = text => String(text).toWellFormed();

exports.TextEncoder = class TextEncoder {
  encoding = "utf-8";

  encode(text = "") { return new Uint8Array(Buffer.from(String(text))); }
};
exports.TextDecoder = class TextDecoder {
  constructor(encoding = "utf-8") { this.encoding = encoding; }
  decode(bytes = []) { return Buffer.from(bytes).toString(this.encoding).replace(/^\uFEFF/, ""); }
};
