"use strict";
const { now } = require.native("system");

const started = now();

// Marks and measures only feed profilers.
exports.performance = { timeOrigin: Date.now(), now: () => now() - started, mark() {}, measure() {}, clearMarks() {}, clearMeasures() {} };
