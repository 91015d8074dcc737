"use strict";
const native = require.native("built-in-rules");

/** A rule of ours in the shape of an ESLint rule, so that a plugin can wrap it. */
module.exports = id => ({
  // Our rules check their own options and word their own messages.
  meta: { ...native.describe(id), schema: false, messages: {} },
  create: context => native.create(id, context),
});
