"use strict";
const deepEqual = require("builtin:runtime/deep-equal");

class AssertionError extends Error {
  constructor({ message, ...details } = {}) {
    super(message);
    Object.assign(this, { name: "AssertionError", code: "ERR_ASSERTION" }, details);
  }
}

function fail(message = "An assertion failed.") {
  throw message instanceof Error ? message : new AssertionError({ message });
}

function create(isStrict) {
  const assert = (value, message) => void (value || fail(message));
  const compare = (name, opposite, test) => {
    for (const [method, expected] of [[name, true], [opposite, false]]) {
      assert[method] = (a, b, message) => {
        if (test(a, b) !== expected) fail(message ?? require("node:util").format(`assert.${method} failed for %O and %O.`, a, b));
      };
    }
  };
  compare("strictEqual", "notStrictEqual", Object.is);
  compare("equal", "notEqual", (a, b) => Object.is(a, b) || (!isStrict && a == b));
  compare("deepStrictEqual", "notDeepStrictEqual", (a, b) => deepEqual(a, b, true));
  compare("deepEqual", "notDeepEqual", (a, b) => deepEqual(a, b, isStrict));
  compare("match", "doesNotMatch", (text, pattern) => pattern.test(text));
  return Object.assign(assert, { ok: assert, fail, AssertionError, ifError: error => assert(error === null || error === undefined, error) });
}

module.exports = create(false);
module.exports.strict = create(true);
module.exports.strict.strict = module.exports.strict;
