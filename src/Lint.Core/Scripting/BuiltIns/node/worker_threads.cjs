"use strict";
const EventEmitter = require("node:events");
const unsupported = require("builtin:runtime/unsupported");

// Plugins set up a worker when they load, for the sake of one rule. Only using it fails, so their other rules run.
class Worker extends EventEmitter {
  postMessage = unsupported("worker_threads.Worker");

  ref() {}
  unref() {}
}

class MessageChannel {
  port1 = new Worker();
  port2 = new Worker();
}

module.exports = { isMainThread: true, parentPort: null, workerData: null, threadId: 0, Worker, MessageChannel };
