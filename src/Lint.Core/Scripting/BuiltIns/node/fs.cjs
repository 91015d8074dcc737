"use strict";
const files = require.native("files");

const opened = new Map();
let lastDescriptor = 2;
const toPath = path => opened.get(path)?.path ?? (path?.protocol === "file:" ? files.fromUrl(path.href) : String(path));
const fail = (code, reason, path) => Object.assign(new Error(`${code}: ${reason}, '${toPath(path)}'`), { code, path: toPath(path) });

class Entry {
  #kind;

  constructor(kind) { this.#kind = kind; }
  isFile() { return this.#kind === "file"; }
  isDirectory() { return this.#kind === "directory"; }
  isSymbolicLink() { return this.#kind === "link"; }
  isBlockDevice() { return false; }
  isCharacterDevice() { return false; }
  isFIFO() { return false; }
  isSocket() { return false; }
}

class Stats extends Entry {}
class Dirent extends Entry {}

const kindOf = (path, found, followsLinks) => !followsLinks && files.linkTarget(path) !== null ? "link" : found?.isDirectory ? "directory" : "file";

function stat(path, options, followsLinks) {
  const found = files.stat(toPath(path));
  if (!found) {
    if (options?.throwIfNoEntry === false) return undefined;
    throw fail("ENOENT", "no such file or directory", path);
  }
  const time = new Date(found.time);
  return Object.assign(new Stats(kindOf(toPath(path), found, followsLinks)), {
    size: found.size,
    mode: found.isDirectory ? 0o40555 : 0o100444,
    mtimeMs: found.time, ctimeMs: found.time, mtime: time, ctime: time,
  });
}

const reading = {
  stat: (path, options) => stat(path, options, true),
  lstat: (path, options) => stat(path, options, false),
  fstat: (descriptor, options) => stat(descriptor, options, true),
  close: descriptor => void opened.delete(descriptor),
  open(path, flags = "r") {
    if (flags !== "r" && flags !== 0) throw fail("EROFS", "configs and plugins may only read", path);
    opened.set(++lastDescriptor, { path: toPath(path), bytes: reading.readFile(path), position: 0 });
    return lastDescriptor;
  },
  read(descriptor, buffer, ...rest) {
    const given = typeof rest[0] === "object" ? [rest[0].offset, rest[0].length, rest[0].position] : rest;
    const [offset = 0, length = buffer.length - offset, position] = given;
    const file = opened.get(descriptor);
    if (!file) throw fail("EBADF", "this is not an open file", descriptor);
    const isSeeking = typeof position === "number" && position >= 0;
    const start = isSeeking ? position : file.position;
    const count = file.bytes.copy(buffer, offset, start, start + length);
    if (!isSeeking) file.position += count;
    return count;
  },
  realpath: path => files.realPath(toPath(path)),
  access(path, mode = 0) {
    stat(path, undefined, true);
    if (mode & exports.constants.W_OK) throw fail("EROFS", "configs and plugins may only read", path);
  },
  readlink(path) {
    stat(path, undefined, true);
    const target = files.linkTarget(toPath(path));
    if (target === null) throw fail("EINVAL", "this is not a link", path);
    return target;
  },
  readFile(path, options) {
    const encoding = typeof options === "string" ? options : options?.encoding;
    if (encoding?.toLowerCase().replace("-", "") === "utf8") return files.readText(toPath(path));
    const bytes = Buffer.from(files.readBytes(toPath(path)));
    return encoding ? bytes.toString(encoding) : bytes;
  },
  readdir(directory, options) {
    const names = files.list(toPath(directory));
    if (!options?.withFileTypes && !options?.recursive) return names;
    const { join } = require("node:path");
    const parentPath = toPath(directory);
    const entries = names.map(name => {
      const path = join(parentPath, name);
      return Object.assign(new Dirent(kindOf(path, files.stat(path), false)), { name, parentPath, path: parentPath });
    });
    const below = (options.recursive ? entries.filter(entry => entry.isDirectory()) : []).flatMap(({ name }) =>
      reading.readdir(join(parentPath, name), options).map(inner => options.withFileTypes ? inner : join(name, inner)));
    return [...options.withFileTypes ? entries : names, ...below];
  },
};

Object.assign(exports, { Stats, Dirent });
exports.constants =
  { F_OK: 0, X_OK: 1, W_OK: 2, R_OK: 4, O_RDONLY: 0, S_IFMT: 0o170000, S_IFREG: 0o100000, S_IFDIR: 0o40000 };
Object.assign(exports, exports.constants);

const promises = { constants: exports.constants };
for (const [name, read] of Object.entries(reading)) {
  exports[`${name}Sync`] = read;
  const readLater = async (...args) => read(...args);
  // The promises have file handles in place of descriptors.
  if (!["open", "read", "fstat", "close"].includes(name)) promises[name] = readLater;
  exports[name] = (...args) => {
    const callback = args.pop();
    readLater(...args).then(result => callback(null, result), callback);
  };
}
exports.realpathSync.native = exports.realpathSync;
exports.realpath.native = exports.realpath;
exports.existsSync = path => {
  try {
    return files.stat(toPath(path)) !== undefined;
  } catch {
    return false;
  }
};
exports.exists = (path, callback) => queueMicrotask(() => callback(exports.existsSync(path)));
Object.defineProperties(exports, { promises: { enumerable: true, get: () => require("node:fs/promises") }, readingPromises: { value: promises } });
