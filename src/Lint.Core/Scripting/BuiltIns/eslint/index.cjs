"use strict";
const { version } = require("eslint/package.json");
const unsupported = require("builtin:runtime/unsupported");

class Linter {
  #last = {};

  static version = version;
  version = version;

  #lint(source, config, options, fix) {
    const { filename = "<input>", allowInlineConfig = true } = typeof options === "string" ? { filename: options } : options ?? {};
    const text = typeof source === "string" ? source : source.text;
    const { messages, output, sourceCode } = require.native("linter").lint(text, [config ?? {}].flat(), filename, allowInlineConfig, fix);
    this.#last = { sourceCode, suppressed: messages.filter(message => message.suppressions) };
    return { fixed: output !== null, messages: messages.filter(message => !message.suppressions), output: output ?? text };
  }

  verify(source, config, options) { return this.#lint(source, config, options, false).messages; }
  verifyAndFix(source, config, options) { return this.#lint(source, config, options, options?.fix !== false); }
  getSourceCode() { return this.#last.sourceCode?.() ?? null; }
  getSuppressedMessages() { return this.#last.suppressed ?? []; }
  getRules() { return require("eslint/use-at-your-own-risk").builtinRules; }
  hasFlag() { return false; }
}

exports.Linter = Linter;
exports.SourceCode = require("builtin:eslint/source-code");
exports.ESLint = Object.assign(unsupported("the ESLint class"), { version });
exports.RuleTester = unsupported("RuleTester");
exports.loadESLint = unsupported("loadESLint");
