"use strict";

// A function, since older packages call it on their own objects.
function EventEmitter() {}

const lists = new WeakMap();

function listenersOf(emitter, event) {
  if (!lists.has(emitter)) lists.set(emitter, new Map());
  const events = lists.get(emitter);
  if (!events.has(event)) events.set(event, []);
  return events.get(event);
}

const adder = (method, once) => function (event, listener) {
  listenersOf(this, event)[method]({ listener, once });
  return this;
};

function off(event, listener) {
  const list = listenersOf(this, event);
  const index = list.findLastIndex(entry => entry.listener === listener);
  if (index >= 0) list.splice(index, 1);
  return this;
}

Object.assign(EventEmitter.prototype, {
  on: adder("push", false),
  addListener: adder("push", false),
  once: adder("push", true),
  prependListener: adder("unshift", false),
  prependOnceListener: adder("unshift", true),
  off,
  removeListener: off,
  removeAllListeners(event) {
    if (event === undefined) lists.delete(this);
    else listenersOf(this, event).length = 0;
    return this;
  },
  emit(event, ...args) {
    const list = [...listenersOf(this, event)];
    if (list.length === 0 && event === "error") throw args[0];
    for (const { listener, once } of list) {
      if (once) this.off(event, listener);
      listener.apply(this, args);
    }
    return list.length > 0;
  },
  listeners(event) { return listenersOf(this, event).map(entry => entry.listener); },
  listenerCount(event) { return listenersOf(this, event).length; },
  eventNames() { return [...lists.get(this) ?? []].filter(([, list]) => list.length > 0).map(([event]) => event); },
  setMaxListeners() { return this; },
});

module.exports = Object.assign(EventEmitter, { EventEmitter, defaultMaxListeners: 10 });
