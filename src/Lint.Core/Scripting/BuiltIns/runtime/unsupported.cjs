"use strict";

/** A stand-in that can be imported and extended, but throws with its name when it is used. */
module.exports = name => function unsupported() {
  const error = new Error(`${name} is not available: configs and plugins run without Node.js, with read-only files, no network and no child processes.`);
  error.code = "ERR_NOT_SUPPORTED";
  throw error;
};
