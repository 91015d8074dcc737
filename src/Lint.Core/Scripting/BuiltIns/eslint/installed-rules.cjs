"use strict";

// The module's name ends with the path of the installed ESLint's list of rules.
exports.builtinRules = require(__filename.slice(__filename.indexOf("@") + 1));
