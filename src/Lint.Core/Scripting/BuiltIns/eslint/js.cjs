"use strict";
const presets = require.native("presets");

exports.meta = { name: "@eslint/js", version: "10.0.1" };
exports.configs = presets.lazy(["all", "recommended"], name => ({ name: `@eslint/js/${name}`, rules: presets.rules(`js/${name}`) }));
