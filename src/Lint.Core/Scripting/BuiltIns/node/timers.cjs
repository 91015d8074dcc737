"use strict";

// Timers run in order, without waiting, and only while a config or a formatter is being awaited.
const pending = new Set();
let now = 0;

function start(callback, delay, args, repeats) {
  const timer = { callback, args, due: now + delay, interval: repeats ? delay : undefined, ref: () => timer, unref: () => timer };
  pending.add(timer);
  return timer;
}

exports.setTimeout = (callback, delay, ...args) => start(callback, Number(delay) || 1, args, false);
exports.setInterval = (callback, delay, ...args) => start(callback, Number(delay) || 1, args, true);
exports.setImmediate = (callback, ...args) => start(callback, 0, args, false);
exports.clearTimeout = exports.clearInterval = exports.clearImmediate = timer => void pending.delete(timer);

Object.defineProperty(exports, "runNext", {
  value() {
    const [timer] = [...pending].sort((a, b) => a.due - b.due);
    if (!timer) return false;
    now = timer.due;
    if (timer.interval) timer.due += timer.interval;
    else pending.delete(timer);
    timer.callback(...timer.args);
    return true;
  },
});
