"use strict";
const { visitorKeys } = require.native("parser");

module.exports = require.native("presets").lazy(["javaScript", "typeScript"], dialect => visitorKeys(dialect === "typeScript"));
