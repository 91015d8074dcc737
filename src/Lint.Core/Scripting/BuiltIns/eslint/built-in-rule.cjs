"use strict";
const native = require.native("built-in-rules");
const { lazy } = require.native("presets");

/** A rule of ours in the shape of an ESLint rule, so that a plugin can wrap it. */
module.exports = (id, typeScriptMajor = "") => {
  // Our rules word their own messages. This one serves a wrapper that reports under one of their ids itself.
  const messages = { builtInMessage: `This breaks the rule '${id}'. Its documentation says how to mend it.` };
  const meta =
    Object.assign(lazy(["schema", "defaultOptions"], key => native[key](id)), native.describe(id), { messages });
  const older = id.startsWith("@") ? lazy(["defaultOptions"], () => meta.defaultOptions) : {};
  return Object.assign(older, { meta, create: context => native.create(id, context, typeScriptMajor) });
};
