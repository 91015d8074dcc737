"use strict";

// Packages open their channels as they load. Only a tracing agent would subscribe, and none runs here.
const silent = name => ({ name, hasSubscribers: false, publish() {}, runStores: (context, work, self, ...args) => work.apply(self, args) });
const trace = (work, context, self, ...args) => work.apply(self, args);

exports.channel = silent;
exports.hasSubscribers = () => false;
exports.tracingChannel = name => ({
  ...Object.fromEntries(["start", "end", "asyncStart", "asyncEnd", "error"].map(event => [event, silent(`tracing:${name}:${event}`)])),
  hasSubscribers: false,
  traceSync: trace,
  tracePromise: trace,
  traceCallback: (work, position, ...rest) => trace(work, ...rest),
});
