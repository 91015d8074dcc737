"use strict";

const hasTag = tag => value => Object.prototype.toString.call(value) === `[object ${tag}]`;

for (const tag of ["RegExp", "Date", "Map", "Set", "WeakMap", "WeakSet", "Promise", "ArrayBuffer", "DataView", "Uint8Array", "AsyncFunction", "GeneratorFunction"]) {
  exports[`is${tag}`] = hasTag(tag);
}
exports.isNativeError = hasTag("Error");
exports.isModuleNamespaceObject = hasTag("Module");
exports.isArrayBufferView = ArrayBuffer.isView;
exports.isTypedArray = value => ArrayBuffer.isView(value) && !(value instanceof DataView);
