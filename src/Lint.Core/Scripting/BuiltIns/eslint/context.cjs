"use strict";
const { cwd } = require.native("system");

/** The methods that old versions of ESLint had on a context as well as on its source code. */
const passThrough = {
  getSource: "getText",
  getSourceLines: "getLines",
  ...Object.fromEntries([
    "getAllComments", "getNodeByRangeIndex", "getComments", "getCommentsBefore", "getCommentsAfter", "getCommentsInside", "getJSDocComment",
    "getFirstToken", "getFirstTokens", "getLastToken", "getLastTokens", "getTokenAfter", "getTokenBefore", "getTokenByRangeStart",
    "getTokens", "getTokensAfter", "getTokensBefore", "getTokensBetween", "getDeclaredVariables",
  ].map(name => [name, name])),
};

const base = {
  cwd,
  getCwd: () => cwd,
  extend(additions) { return Object.assign(Object.create(this), additions); },
  get parserServices() { return this.sourceCode.parserServices; },
};
for (const [name, target] of Object.entries(passThrough)) {
  base[name] = function (...args) { return this.sourceCode[target](...args); };
}

const isPlain = value => typeof value === "object" && value !== null && !Array.isArray(value);

function merge(first, second) {
  if (!isPlain(first) || !isPlain(second)) return second;
  return { ...first, ...Object.fromEntries(Object.entries(second).map(([key, value]) => [key, merge(first[key], value)])) };
}

function forJavaScript(written, ecmaVersion) {
  const espree = require("builtin:eslint/espree");
  const options = { sourceType: "module", parser: espree, parserOptions: {}, ...written, ecmaVersion };
  if (options.parser === espree) {
    options.parserOptions.sourceType = options.sourceType;
    if (options.sourceType === "module" && options.parserOptions.ecmaFeatures?.globalReturn) options.parserOptions.ecmaFeatures.globalReturn = false;
  }
  return options;
}

function forLanguage(language, written) {
  const options = merge(language.defaultLanguageOptions ?? {}, written);
  language.validateLanguageOptions?.(options);
  return language.normalizeLanguageOptions?.(options) ?? options;
}

exports.forConfig = ({ languageOptions: written, language, ecmaVersion, settings, isEslintrc, parserPath, readMode }) => {
  const languageOptions = language ? forLanguage(language, written) : forJavaScript(written, ecmaVersion);
  const parserOptions = language ? {} : { sourceType: languageOptions.sourceType, ecmaVersion, ...languageOptions.parserOptions };
  if (isEslintrc && parserOptions.ecmaVersion >= 2015) parserOptions.ecmaVersion -= 2009;
  return { __proto__: base, languageOptions, parserOptions, parserPath, settings, session: Object.freeze({ get mode() { return readMode(); } }) };
};

exports.forFile = (config, sourceCode, filename, physicalFilename, currentNode) => ({
  __proto__: config,
  filename,
  physicalFilename,
  sourceCode,
  getFilename: () => filename,
  getPhysicalFilename: () => physicalFilename,
  getSourceCode: () => sourceCode,
  getScope: () => sourceCode.getScope(currentNode()),
  getAncestors: () => sourceCode.getAncestors(currentNode()),
  markVariableAsUsed: name => sourceCode.markVariableAsUsed(name, currentNode()),
});

/** Calls a custom parser with the options that ESLint gives one. */
exports.parse = ({ languageOptions: { parser, ecmaVersion, sourceType, parserOptions }, session }, text, filePath) => {
  const options = {
    ecmaVersion, sourceType, ...parserOptions, filePath, session,
    loc: true, range: true, raw: true, tokens: true, comment: true, eslintVisitorKeys: true, eslintScopeManager: true,
  };
  const code = text.startsWith("#!") ? `//${text.slice(2)}` : text;
  return typeof parser.parseForESLint === "function" ? parser.parseForESLint(code, options) : { ast: parser.parse(code, options) };
};
