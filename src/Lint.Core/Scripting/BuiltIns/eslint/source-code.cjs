"use strict";
const native = require.native("source-code");

const codePathEvents = ["Start", "End"]
  .flatMap(end => [`onCodePath${end}`, `onCodePathSegment${end}`, `onUnreachableCodePathSegment${end}`])
  .concat("onCodePathSegmentLoop");

/** The methods for tokens, comments and positions are native. */
class SourceCode {
  constructor(textOrConfig, ast) {
    const config = typeof textOrConfig === "string" ? { text: textOrConfig, ast } : textOrConfig;
    const { parserServices: services, scopeManager, visitorKeys } = config;
    native.initialize(this, config.text, { ast: config.ast, services, scopeManager, visitorKeys });
  }

  static splitLines(text) { return text.split(/\r\n|[\r\n\u2028\u2029]/u); }

  getLines() { return this.lines; }
  getAllComments() { return this.ast.comments; }
  getLoc(node) { return node.loc; }
  getRange(node) { return node.range; }
  getDeclaredVariables(node) { return this.scopeManager.getDeclaredVariables(node); }
  getTokenOrCommentBefore(node, skip) { return this.getTokenBefore(node, { includeComments: true, skip }); }
  getTokenOrCommentAfter(node, skip) { return this.getTokenAfter(node, { includeComments: true, skip }); }
  getComments(node) { return { leading: this.getCommentsBefore(node), trailing: this.getCommentsAfter(node) }; }

  getJSDocComment(node) { return require("builtin:eslint/documentation")(this, node); }

  isGlobalReference(node) {
    const variable = node.type === "Identifier" ? this.scopeManager.globalScope.set.get(node.name) : undefined;
    return variable !== undefined && variable.defs.length === 0 && variable.references.some(reference => reference.identifier === node);
  }

  markVariableAsUsed(name, node = this.ast) {
    let scope = this.getScope(node);
    if (scope.type === "global" && scope.childScopes[0]?.block === this.ast) [scope] = scope.childScopes;
    for (; scope; scope = scope.upper) {
      const variable = scope.set.get(name);
      if (variable) return variable.eslintUsed = true;
    }
    return false;
  }

  traverse() {
    const steps = [];
    const visit = phase => node => steps.push({ type: "visit", kind: 1, target: node, phase, args: [node] });
    const calls = codePathEvents.map(target => [target, (...args) => steps.push({ type: "call", kind: 2, target, args })]);
    native.walk(this, { "*": visit(1), "*:exit": visit(2), ...Object.fromEntries(calls) });
    return steps;
  }

  getDisableDirectives() {
    const directives = this.getInlineConfigNodes().flatMap(node => {
      const directive = /^\s*eslint-(enable|disable(?:-line|-next-line)?)(?=\s|$)(.*?)(?:\s-{2,}\s(.*))?$/su;
      const [, type, value, justification = ""] = directive.exec(node.value) ?? [];
      return type ? [{ type, node, value: value.trim(), justification: justification.trim() }] : [];
    });
    return { problems: [], directives };
  }

  applyLanguageOptions(languageOptions) { require("builtin:eslint/inline-config").applyLanguageOptions(this, languageOptions); }
  applyInlineConfig() { return require("builtin:eslint/inline-config").applyInlineConfig(this); }
  finalize() { require("builtin:eslint/inline-config").finalize(this); }
}

native.addMethods(SourceCode.prototype);

module.exports = SourceCode;
