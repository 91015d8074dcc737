"use strict";

// Rules always get the methods that ESLint has removed, so there is nothing to fix up.
exports.fixupRule = rule => typeof rule === "function" ? { create: rule, meta: { schema: rule.schema } } : rule;
exports.fixupPluginRules = plugin => plugin;
exports.fixupConfigRules = config => Array.isArray(config) ? config : [config];
exports.includeIgnoreFile = require("eslint/config").includeIgnoreFile;
exports.convertIgnorePatternToMinimatch = require.native("presets").toMinimatch;
