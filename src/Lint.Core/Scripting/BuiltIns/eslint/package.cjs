"use strict";

module.exports = { name: "eslint", version: require.native("presets").eslintVersion };
