"use strict";
const files = require.native("files");
const URLSearchParams = require("builtin:runtime/url-search-params");

const specialPorts = { "http:": "80", "https:": "443", "ws:": "80", "wss:": "443", "ftp:": "21", "file:": "" };
const escape = (text, unsafe) => text.toWellFormed().replace(unsafe, character => character === "'" ? "%27" : encodeURIComponent(character));
const invalid = input => Object.assign(new TypeError(`'${input}' is not a valid URL.`), { code: "ERR_INVALID_URL", input });

// In a file: URL, a Windows drive is the root. Neither ".." nor a path that starts with a slash leaves it.
const driveOf = path => /^\/[a-z][:|](?=\/|$)/i.exec(path)?.[0] ?? "";

function normalizeFilePath(path) {
  const drive = driveOf(path);
  return drive.replace("|", ":") + (drive && drive === path ? "" : normalizePath(path.slice(drive.length)));
}

/** Rewrites what follows "file:" so that its drive, or else that of the base, is the first name of its path. */
function withDrive(rest, base) {
  const bare = rest.replace(/^\/{0,2}/, "/");
  if (driveOf(bare)) return rest.startsWith("//") ? `//${bare}` : bare;
  const startsAtRoot = rest[0] === "/" && rest[1] !== "/";
  return startsAtRoot && base?.protocol === "file:" ? driveOf(base.pathname) + rest : rest;
}

function normalizePath(path) {
  const names = [];
  const written = escape(path, /[^!-~]+|["<>`{}]/g).split("/").slice(1);
  written.forEach((name, index) => {
    const dots = name.replace(/%2e/gi, ".");
    if (dots === "..") names.pop();
    if (dots !== "." && dots !== "..") names.push(name);
    else if (index === written.length - 1) names.push("");
  });
  return `/${names.join("/")}`;
}

function folderOf({ protocol, pathname }) {
  const isBareDrive = protocol === "file:" && driveOf(pathname) === pathname;
  return isBareDrive ? `${pathname}/` : pathname.replace(/[^/]*$/, "");
}

function parseAuthority(authority, protocol, input) {
  const parts = /^(?:([^:]*)(?::(.*))?@)?(\[[\da-f:.]+\]|[^\s:<>@[\]\\^|]*)(?::(\d*))?$/i.exec(authority) ?? [];
  const [, username = "", password = "", host, port = ""] = parts;
  if (host === undefined || Number(port) > 65535 || (specialPorts[protocol] && !host)) throw invalid(input);
  const hostname = protocol in specialPorts ? host.toLowerCase() : host;
  return {
    username,
    password,
    hostname: protocol === "file:" && hostname === "localhost" ? "" : hostname,
    port: port === "" || String(Number(port)) === specialPorts[protocol] ? "" : String(Number(port)),
  };
}

/** Gives the parts of a URL. A null hostname, query or fragment is one that is absent, rather than empty. */
function parse(input, base) {
  const cleaned = input.trim().replace(/[\t\r\n]/g, "");
  const [, scheme, written, query = null, fragment = null] =
    /^([a-z][a-z\d+.-]*:)?([^?#]*)(?:\?([^#]*))?(?:#(.*))?$/is.exec(cleaned);
  const protocol = scheme?.toLowerCase() ?? base?.protocol;
  const isSpecial = protocol in specialPorts;
  const isRelative = !scheme || (isSpecial && protocol === base?.protocol);
  if (!protocol || (isRelative && base.hostname === null && base.pathname[0] !== "/" && (written || fragment === null))) throw invalid(input);

  const isFile = protocol === "file:";
  const slashed = isSpecial ? written.replaceAll("\\", "/") : written;
  const rest = isFile ? withDrive(slashed, base) : slashed;
  const normalize = isFile ? normalizeFilePath : normalizePath;
  const alwaysHasHost = specialPorts[protocol] && (!isRelative || rest.startsWith("//"));
  const [, authority, path = rest] = (alwaysHasHost ? /^\/*([^/]*)(.*)$/s : /^\/\/([^/]*)(.*)$/s).exec(rest) ?? [];
  const url = {
    protocol,
    ...authority !== undefined ? parseAuthority(authority, protocol, input)
      : isRelative ? base
      : { username: "", password: "", hostname: isSpecial ? "" : null, port: "" },
    query: query && escape(query, isSpecial ? /[^!-~]+|["<>']/g : /[^!-~]+|["<>]/g),
    fragment: fragment && escape(fragment, /[^!-~]+|["<>`]/g),
  };
  if (path[0] === "/") url.pathname = normalize(path);
  else if (!isRelative || authority !== undefined) url.pathname = isSpecial ? normalize(`/${path}`) : escape(path, /[^ -~]+/g);
  else if (path) url.pathname = normalize(folderOf(base) + path);
  else url.query ??= base.query;
  return url;
}

class URL {
  #parts;

  constructor(input, base) { this.#parts = parse(String(input), base === undefined ? undefined : parse(String(base))); }

  static parse(input, base) {
    try {
      return new URL(input, base);
    } catch {
      return null;
    }
  }

  static canParse(input, base) { return URL.parse(input, base) !== null; }

  static {
    for (const name of ["protocol", "username", "password", "hostname", "port", "pathname"]) {
      Object.defineProperty(this.prototype, name, {
        get() { return this.#parts[name] ?? ""; },
        set(value) {
          const text = String(value);
          if (name === "protocol") this.#change(name, `${text.split(":")[0]}:`);
          else this.#change(name, name === "pathname" ? text.replace(/^\/?/, "/") : text);
        },
      });
    }
  }

  #change(name, value) {
    this.#parts[name] = value;
    this.#parts = parse(this.href);
  }

  get host() { return this.hostname + (this.port && `:${this.port}`); }
  get origin() { return specialPorts[this.protocol] ? `${this.protocol}//${this.host}` : "null"; }
  get search() { return this.#parts.query ? `?${this.#parts.query}` : ""; }
  set search(value) { this.#change("query", value ? String(value).replace(/^\?/, "") : null); }
  get hash() { return this.#parts.fragment ? `#${this.#parts.fragment}` : ""; }
  set hash(value) { this.#change("fragment", value ? String(value).replace(/^#/, "") : null); }
  get searchParams() { return new URLSearchParams(this.search, query => { this.search = query; }); }

  get href() {
    const { protocol, username, password, hostname, pathname, query, fragment } = this.#parts;
    const user = username || password ? `${username}${password && `:${password}`}@` : "";
    const after = (mark, part) => part === null ? "" : mark + part;
    const authority = hostname === null ? "" : `//${user}${this.host}`;
    return protocol + authority + pathname + after("?", query) + after("#", fragment);
  }

  set href(value) { this.#parts = parse(String(value)); }
  toString() { return this.href; }
  toJSON() { return this.href; }
}

exports.URL = URL;
exports.URLSearchParams = URLSearchParams;
exports.fileURLToPath = url => {
  const { protocol, href } = new URL(url);
  if (protocol !== "file:") throw Object.assign(new TypeError(`'${href}' is not a file: URL.`), { code: "ERR_INVALID_URL_SCHEME" });
  return files.fromUrl(href);
};
exports.pathToFileURL = file => {
  const path = require("node:path");
  const resolved = path.resolve(file);
  return new URL(files.toUrl(resolved + ((file.endsWith("/") || file.endsWith(path.sep)) && !resolved.endsWith(path.sep) ? path.sep : "")));
};
