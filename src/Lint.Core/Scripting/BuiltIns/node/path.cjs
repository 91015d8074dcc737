"use strict";

module.exports = require("builtin:runtime/paths").current;
