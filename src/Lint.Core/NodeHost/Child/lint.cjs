"use strict";
// Runs rules on one text with the project's own ESLint, through its Linter class.
const path = require("node:path");
const { SetUpError, findPackage, follow, fromData } = require("./values.cjs");

const usageRule = "lint-msbuild/used-variables";
const configs = new Map();
const linters = new Map();

function linterFor(file) {
  const entry = findPackage("eslint", file);
  if (!entry) throw new SetUpError(`ESLint is not installed for ${file}. Install version 8.57, 9 or 10.`);

  // ESLint has no config for a file outside its working directory.
  const fromHere = path.relative(".", file);
  const cwd = fromHere.startsWith("..") || path.isAbsolute(fromHere) ? path.parse(file).root : process.cwd();
  if (!linters.has(entry + cwd)) {
    const { Linter } = require(entry);
    const [major, minor] = Linter.version.split(".").map(Number);
    if (major < 8 || (major === 8 && minor < 57)) throw new SetUpError(`ESLint ${Linter.version} is too old. Install 8.57, 9 or 10.`);
    linters.set(entry + cwd, new Linter({ cwd, configType: "flat" }));
  }
  return linters.get(entry + cwd);
}

const typesWanted = new Error("A rule wants types.");

/** Building TypeScript's program takes seconds, and makes every result depend on every file. Most plugins do not need it. */
function withoutProgram(parser, onWanted) {
  const services = new Proxy({}, {
    get() {
      onWanted();
      throw typesWanted;
    },
  });
  const parseForESLint = (text, options) => {
    const result = parser.parseForESLint(text, { ...options, project: false, projectService: false });
    return options.project || options.projectService ? { ...result, services } : result;
  };
  return { meta: parser.meta, parse: (text, options) => parseForESLint(text, options).ast, parseForESLint };
}

function timed(rule, addTime) {
  const measure = work => function (...args) {
    const started = performance.now();
    try {
      return work.apply(this, args);
    } finally {
      addTime(performance.now() - started);
    }
  };
  const create = measure(context => rule.create(context));
  return { ...rule, create: context => Object.fromEntries(Object.entries(create(context) ?? {}).map(([key, listener]) => [key, measure(listener)])) };
}

/** ESLint wants a plugin's name in the id of any rule but its own. */
const aliasOf = ({ id, source }) => source && !id.includes("/") ? `lint-msbuild/${id}` : id;

function register(plugins, id, rule) {
  const slash = id.startsWith("@") ? id.lastIndexOf("/") : id.indexOf("/");
  const plugin = plugins[id.slice(0, slash)] ??= {};
  if (plugin.rules?.[id.slice(slash + 1)] === rule) return;
  plugins[id.slice(0, slash)] = { ...plugin, rules: { ...plugin.rules, [id.slice(slash + 1)]: rule } };
}

/** Its listener comes last, after those of the rules that mark variables as used. */
const findingUsed = found => ({
  create: ({ sourceCode }) => ({
    "Program:exit"() {
      const marked = sourceCode.scopeManager.scopes.flatMap(scope => scope.variables.filter(variable => variable.eslintUsed));
      found.push(...marked.flatMap(variable => variable.identifiers[0]?.range[0] ?? []));
    },
  }),
});

async function entryFor(request, shared, answer) {
  const entry = { ...shared.entry, files: [() => true], plugins: { ...request.isWhole && shared.entry.plugins }, rules: {} };
  for (const rule of request.rules) {
    entry.rules[aliasOf(rule)] = [rule.severity, ...await fromData(rule.options, request.file)];
    if (!rule.source) continue;
    const found = await follow(rule.source.$script);
    const code = typeof found === "function" ? { meta: { schema: false, fixable: "code" }, create: found } : found;
    const addTime = time => void (answer.times[rule.id] = (answer.times[rule.id] ?? 0) + time);
    const lenient = aliasOf(rule) === rule.id ? code : { ...code, meta: { schema: false, ...code.meta } };
    register(entry.plugins, aliasOf(rule), request.isTimed ? timed(lenient, addTime) : lenient);
  }
  if (!request.isWhole) {
    const { languageOptions } = entry;
    const { globals, sourceType, globalReturn } = request.script;
    const features = { ...languageOptions.parserOptions?.ecmaFeatures, ...globalReturn && { globalReturn } };
    const parserOptions = { ...languageOptions.parserOptions, sourceType, ecmaFeatures: features };
    entry.languageOptions = { ...languageOptions, sourceType, parserOptions, globals: { ...languageOptions.globals, ...globals } };
    register(entry.plugins, usageRule, findingUsed(answer.used));
    entry.rules[usageRule] = 1;
  }
  return entry;
}

function verify(request, shared, entry) {
  const linter = linterFor(request.file);
  const { parser } = entry.languageOptions;
  const mayDoWithout = request.script?.isTypeScript && !shared.wantsTypes;
  const languageOptions = mayDoWithout
    ? { ...entry.languageOptions, parser: withoutProgram(parser, () => (shared.wantsTypes = true)) }
    : entry.languageOptions;
  const options = { filename: request.path, physicalFilename: request.file, allowInlineConfig: request.allowInlineConfig };

  // A comment may turn on a built-in rule, which is the linter's to run.
  if (!request.isWhole) options.ruleFilter = ({ ruleId }) => ruleId in entry.rules;
  try {
    const messages = linter.verify(request.text, [{ ignores: ["!**/node_modules/"] }, { ...entry, languageOptions }], options);
    if (!mayDoWithout || !shared.wantsTypes) return [...messages, ...linter.getSuppressedMessages()];
  } catch (error) {
    if (!mayDoWithout || !shared.wantsTypes) throw error;
  }
  return verify(request, shared, entry);
}

exports.lint = async request => {
  if (request.config) configs.set(request.configId, { entry: await fromData(request.config, request.file) });
  const shared = configs.get(request.configId);
  const answer = { times: {}, used: [], failures: [] };
  const entry = await entryFor(request, shared, answer);
  const ids = new Map(request.rules.map(rule => [aliasOf(rule), rule.id]));
  while (!answer.messages) {
    try {
      answer.messages = verify(request, shared, entry).map(message => ({ ...message, ruleId: ids.get(message.ruleId) ?? message.ruleId }));
    } catch (error) {
      // ESLint gives up on the file when a rule throws, so the others get another turn.
      if (!(error.ruleId in entry.rules)) throw error;
      delete entry.rules[error.ruleId];
      answer.failures.push({ ruleId: ids.get(error.ruleId), error });
    }
  }
  return answer;
};
