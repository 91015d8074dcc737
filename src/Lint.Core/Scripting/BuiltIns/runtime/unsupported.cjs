"use strict";

// A package that fails to write, mostly to a cache, still finds what it would have found.
const isWriting = name => /^fs\b.*\.(?:write|append|mkdir|rm|unlink|rename|utimes)/.test(name);

/** A stand-in that can be imported and extended, but throws with its name when it is used. */
module.exports = name => function unsupported() {
  if (!isWriting(name)) require.native("system").refuse(name);
  throw Object.assign(new Error(`${name} is not available: configs and plugins may only read files.`), { code: "EROFS" });
};
