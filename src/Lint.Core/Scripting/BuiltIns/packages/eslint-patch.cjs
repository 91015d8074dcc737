"use strict";
// @rushstack/eslint-patch makes ESLint resolve plugins from the config that names them, which we always do.
