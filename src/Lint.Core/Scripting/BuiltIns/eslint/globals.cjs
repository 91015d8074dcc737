"use strict";
const presets = require.native("presets");

module.exports = presets.lazy(presets.names("globals/sets"), presets.globals);
