"use strict";
const native = require.native("bytes");

function createDigest(algorithm, key) {
  const parts = [];
  return {
    update(data, encoding) {
      parts.push(Buffer.from(data, encoding));
      return this;
    },
    digest(encoding) {
      const bytes = Buffer.from(native.hash(algorithm, new Uint8Array(parts.length === 1 ? parts[0] : Buffer.concat(parts)), key));
      return encoding && encoding !== "buffer" ? bytes.toString(encoding) : bytes;
    },
  };
}

exports.createHash = algorithm => createDigest(algorithm);
exports.createHmac = (algorithm, key) => createDigest(algorithm, new Uint8Array(Buffer.from(key)));
exports.hash = (algorithm, data, encoding = "hex") => exports.createHash(algorithm).update(data).digest(encoding);
exports.randomBytes = size => Buffer.from(native.random(size));
exports.randomUUID = () => exports.randomBytes(16).toString("hex").replace(/(.{8})(.{4}).(.{3}).(.{3})/, "$1-$2-4$3-8$4-");
exports.getRandomValues = exports.randomFillSync = array => {
  new Uint8Array(array.buffer, array.byteOffset, array.byteLength).set(exports.randomBytes(array.byteLength));
  return array;
};
