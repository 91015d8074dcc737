"use strict";

const hasTag = tag => value => Object.prototype.toString.call(value) === `[object ${tag}]`;

const tags = [
  "RegExp", "Date", "Map", "Set", "WeakMap", "WeakSet", "Promise", "AsyncFunction", "GeneratorFunction",
  "ArrayBuffer", "SharedArrayBuffer", "DataView", "Uint8Array", "Uint8ClampedArray", "Uint16Array", "Uint32Array",
  "Int8Array", "Int16Array", "Int32Array", "Float32Array", "Float64Array", "BigInt64Array", "BigUint64Array",
];
for (const tag of tags) {
  exports[`is${tag}`] = hasTag(tag);
}
exports.isNativeError = hasTag("Error");
exports.isModuleNamespaceObject = hasTag("Module");
exports.isArrayBufferView = ArrayBuffer.isView;
exports.isTypedArray = value => ArrayBuffer.isView(value) && !(value instanceof DataView);
exports.isArgumentsObject = hasTag("Arguments");
exports.isGeneratorObject = hasTag("Generator");
exports.isAnyArrayBuffer = value => exports.isArrayBuffer(value) || exports.isSharedArrayBuffer(value);

const boxes = ["Boolean", "Number", "String", "Symbol", "BigInt"];
for (const tag of boxes) exports[`is${tag}Object`] = value => typeof value === "object" && hasTag(tag)(value);
exports.isBoxedPrimitive = value => boxes.some(tag => exports[`is${tag}Object`](value));
