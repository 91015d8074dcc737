"use strict";
// The steps by which a plugin prepares a SourceCode of its own, or reads the config in a file's comments.
const native = require.native("source-code");
const presets = require.native("presets");

const pending = new WeakMap();

function pendingFor(sourceCode) {
  if (!pending.has(sourceCode)) pending.set(sourceCode, { configured: {}, inline: {}, exported: [] });
  return pending.get(sourceCode);
}

const isWritable = access => [true, "true", "writable", "writeable"].includes(access);

exports.applyLanguageOptions = (sourceCode, { ecmaVersion, sourceType, globals }) => {
  const edition = ecmaVersion > 5 && ecmaVersion < 2015 ? ecmaVersion + 2009 : ecmaVersion;
  const builtIn = presets.names("globals/sets").includes(`es${edition}`) ? `es${edition}` : "builtin";
  const commonJs = sourceType === "commonjs" ? presets.globals("commonjs") : {};
  pendingFor(sourceCode).configured = { ...presets.globals(builtIn), ...commonJs, ...globals };
};

exports.applyInlineConfig = sourceCode => {
  const { inline, exported } = pendingFor(sourceCode);
  const configs = [];
  const problems = [];
  for (const comment of sourceCode.getInlineConfigNodes()) {
    const { loc } = comment;
    const found = native.readDirective(comment.value, comment.type === "Block");
    if (found.rules) configs.push({ config: { rules: found.rules }, loc });
    if (found.problem) problems.push({ ruleId: null, loc, message: found.problem });
    Object.assign(inline, found.globals);
    exported.push(...found.exported ?? []);
  }
  return { configs, problems };
};

exports.finalize = sourceCode => {
  const { configured, inline, exported } = pendingFor(sourceCode);
  const globals = Object.entries({ ...configured, ...inline }).filter(([, access]) => access !== "off");
  const named = writable => globals.filter(([, access]) => isWritable(access) === writable).map(([name]) => name);
  require("builtin:eslint/scopes").addGlobals(sourceCode.scopeManager, named(false), named(true), exported);
};
