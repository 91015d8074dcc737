"use strict";
const system = require.native("system");

function check(path) {
  if (typeof path === "string") return path;
  const error = new TypeError(`A path must be a string, but this is ${path === null ? "null" : typeof path}.`);
  throw Object.assign(error, { code: "ERR_INVALID_ARG_TYPE" });
}

/** Node's path functions for one operating system. */
function create(isWindows) {
  const sep = isWindows ? "\\" : "/";
  const isSeparator = character => character === "/" || character === sep;
  const split = path => (isWindows ? path.replaceAll("/", "\\") : path).split(sep);
  const fold = name => isWindows ? name.toLowerCase() : name;

  /** The drive or share, whether a separator follows it, and the length of both. */
  function rootOf(path) {
    const device = isWindows ? /^(?:[a-z]:|[\\/]{2}[^\\/]+[\\/]+[^\\/]+)?/i.exec(check(path))[0] : "";
    const hasSeparator = isSeparator(check(path)[device.length]);
    return { device: split(device).join(sep), isAbsolute: hasSeparator || device.length > 2, length: device.length + (hasSeparator ? 1 : 0) };
  }

  function simplify(path, isAbsolute) {
    const names = [];
    for (const name of split(path)) {
      if (name === "" || name === ".") continue;
      if (name === ".." && names.length > 0 && names.at(-1) !== "..") names.pop();
      else if (name !== ".." || !isAbsolute) names.push(name);
    }
    return names.join(sep);
  }

  function normalize(path) {
    const root = rootOf(path);
    const rest = simplify(path.slice(root.length), root.isAbsolute) || (root.isAbsolute ? "" : ".");
    return root.device + (root.isAbsolute ? sep : "") + rest + (rest && isSeparator(path.at(-1)) ? sep : "");
  }

  function resolve(...paths) {
    let device = "";
    let tail = "";
    let isAbsolute = false;
    const ownSeparator = system.platform === "win32" ? "\\" : "/";
    const cwd = isWindows ? system.cwd : system.cwd.replace(/^[a-z]:/i, "").replaceAll(ownSeparator, "/");
    for (const path of [cwd, ...paths].reverse()) {
      const root = rootOf(path);
      if (root.device && device && fold(root.device) !== fold(device)) continue;
      device ||= root.device;
      if (!isAbsolute) [tail, isAbsolute] = [path.slice(root.length) + sep + tail, root.isAbsolute];
      if (isAbsolute && (device || !isWindows)) break;
    }
    return device + sep + simplify(tail, true);
  }

  function relative(from, to) {
    const [start, end] = [resolve(from), resolve(to)];
    if (fold(rootOf(start).device) !== fold(rootOf(end).device)) return end;
    const [up, down] = [start, end].map(path => split(path).filter(Boolean));
    let shared = 0;
    while (shared < up.length && shared < down.length && fold(up[shared]) === fold(down[shared])) shared++;
    return [...up.slice(shared).fill(".."), ...down.slice(shared)].join(sep);
  }

  function parse(path) {
    const rootLength = rootOf(path).length;
    let end = path.length;
    while (end > rootLength && isSeparator(path[end - 1])) end--;
    const start = end > rootLength ? Math.max(rootLength, path.lastIndexOf("/", end - 1) + 1, path.lastIndexOf(sep, end - 1) + 1) : end;
    const base = path.slice(start, end);
    const dot = base === ".." ? -1 : base.lastIndexOf(".");
    const ext = dot > 0 ? base.slice(dot) : "";
    const dir = path.slice(0, Math.max(rootLength, start - 1));
    return { root: path.slice(0, rootLength), dir, base, ext, name: base.slice(0, base.length - ext.length) };
  }

  return {
    sep,
    delimiter: isWindows ? ";" : ":",
    normalize,
    resolve,
    relative,
    parse,
    join: (...paths) => normalize(paths.filter(check).join(sep)),
    isAbsolute: path => rootOf(path).isAbsolute,
    dirname: path => parse(path).dir || ".",
    extname: path => parse(path).ext,
    basename(path, suffix) {
      const { base } = parse(path);
      return suffix && base.endsWith(suffix) && (base !== suffix || path === suffix) ? base.slice(0, -suffix.length) : base;
    },
    format({ root = "", dir, base, name = "", ext = "" }) {
      const file = base || name + (ext && ext[0] !== "." ? "." : "") + ext;
      return dir && dir !== root ? dir + sep + file : root + file;
    },
    toNamespacedPath: path => path,
  };
}

exports.posix = create(false);
exports.win32 = create(true);
Object.assign(exports.posix, exports);
Object.assign(exports.win32, exports);
exports.current = system.platform === "win32" ? exports.win32 : exports.posix;
