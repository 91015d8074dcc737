"use strict";

// Packages extend this as they load. Without AsyncLocalStorage there is no context for it to carry.
exports.AsyncResource = class AsyncResource {
  static bind(work) { return work; }
  bind(work) { return work; }
  runInAsyncScope(work, self, ...args) { return work.apply(self, args); }
  emitDestroy() { return this; }
};
