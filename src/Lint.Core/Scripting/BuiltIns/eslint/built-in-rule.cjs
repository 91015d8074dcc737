"use strict";
const native = require.native("built-in-rules");

/** A rule of ours in the shape of an ESLint rule, so that a plugin can wrap it. */
module.exports = id => ({
  // Our rules check their own options and word their own messages. This one serves a wrapper that reports under one of their ids itself.
  meta: { ...native.describe(id), schema: false, messages: { builtInMessage: `This breaks the rule '${id}'. Its documentation says how to mend it.` } },
  create: context => native.create(id, context),
});
