"use strict";
const EventEmitter = require("node:events");

// Packages extend this class when they load. Its subclasses, which would do the work, throw with their names.
function Stream() {}
Object.setPrototypeOf(Stream.prototype, EventEmitter.prototype);

module.exports = Object.assign(Stream, { Stream });
