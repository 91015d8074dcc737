"use strict";
const native = require.native("bytes");

class Bytes extends Uint8Array {
  toString(encoding, start, end) { return native.decode(Uint8Array.from(this.subarray(start, end)), encoding ?? "utf8"); }
  toJSON() { return { type: "Buffer", data: [...this] }; }
  slice(start, end) { return this.subarray(start, end); }
  equals(other) { return this.length === other.length && this.every((byte, index) => byte === other[index]); }
  includes(value, start) { return this.indexOf(value, start) >= 0; }
  indexOf(value, start) {
    if (typeof value === "number") return super.indexOf(value, start);
    return this.toString("latin1").indexOf(Buffer.from(value).toString("latin1"), start);
  }
  lastIndexOf(value, ...rest) {
    if (typeof value === "number") return super.lastIndexOf(value, ...rest);
    return this.toString("latin1").lastIndexOf(Buffer.from(value).toString("latin1"), ...rest);
  }
  write(text, ...rest) {
    const encoding = rest.find(item => typeof item === "string");
    const offset = typeof rest[0] === "number" ? rest[0] : 0;
    return Buffer.from(text, encoding).copy(this, offset);
  }
  copy(target, targetStart = 0, start = 0, end = this.length) {
    const part = this.subarray(start, Math.min(end, start + target.length - targetStart));
    target.set(part, targetStart);
    return part.length;
  }
}

function Buffer(value, encoding) {
  return typeof value === "number" ? Buffer.alloc(value) : Buffer.from(value, encoding);
}

Buffer.prototype = Bytes.prototype;
Buffer.from = (value, ...rest) => typeof value === "string" ? new Bytes(native.encode(value, rest[0] ?? "utf8")) : new Bytes(value, ...rest);
Buffer.alloc = Buffer.allocUnsafe = Buffer.allocUnsafeSlow = (size, byte = 0) => new Bytes(size).fill(byte);
Buffer.concat = parts => new Bytes(parts.flatMap(part => [...part]));
Buffer.isEncoding = name => /^(?:utf-?8|utf-?16le|ucs-?2|latin1|binary|ascii|hex|base64(?:url)?)$/i.test(name);
Buffer.isBuffer = value => value instanceof Bytes;
Buffer.byteLength = (value, encoding) => (typeof value === "string" ? Buffer.from(value, encoding) : value).byteLength;

exports.Buffer = Buffer;
exports.atob = text => Buffer.from(String(text), "base64").toString("latin1");
exports.btoa = text => Buffer.from(String(text), "latin1").toString("base64");
