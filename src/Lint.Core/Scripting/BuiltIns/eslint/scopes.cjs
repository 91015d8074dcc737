"use strict";

const READ = 1;
const WRITE = 2;

exports.reference = {
  isRead() { return (this.flag & READ) !== 0; },
  isWrite() { return (this.flag & WRITE) !== 0; },
  isReadOnly() { return this.flag === READ; },
  isWriteOnly() { return this.flag === WRITE; },
  isReadWrite() { return this.flag === (READ | WRITE); },
  isStatic() { return Boolean(this.resolved?.scope.isStatic()); },
};

exports.scope = {
  resolve(identifier) { return this.references.find(reference => reference.identifier === identifier) ?? null; },
  isStatic() { return !this.dynamic; },
  isArgumentsMaterialized() { return this.type !== "function" || (this.set.get("arguments")?.references.length ?? 0) > 0; },
  isThisMaterialized() { return this.type !== "function" || this.thisFound; },
  isUsedName(name) { return this.set.has(name) || this.through.some(reference => reference.identifier.name === name); },
};

exports.manager = {
  acquireAll(node) {
    const scopes = this.scopes.filter(scope => scope.block === node);
    return scopes.length > 0 ? scopes : undefined;
  },
  release(node, inner) {
    const upper = this.acquire(node)?.upper;
    return upper ? this.acquire(upper.block, inner) : null;
  },
  isModule() { return this.globalScope.block.sourceType === "module"; },
  isGlobalReturn() { return this.globalScope.childScopes.some(scope => scope.type === "function" && scope.block.type === "Program"); },
};

exports.findScope = (manager, node) => {
  if (!manager) return null;
  for (let current = node; current; current = current.parent) {
    const scope = manager.acquire(current, node.type !== "Program");
    if (scope) return scope.type === "function-expression-name" ? scope.childScopes[0] : scope;
  }
  return manager.scopes[0];
};

/** Declares a config's globals in a scope manager that a custom parser brought. */
exports.addGlobals = (manager, readOnly, writable, exported) => {
  const [scope] = manager.scopes;
  for (const [names, writeable] of [[readOnly, false], [writable, true]]) {
    for (const name of names) {
      let variable = scope.set.get(name);
      if (!variable) {
        variable = { name, scope, identifiers: [], references: [], defs: [] };
        scope.set.set(name, variable);
        scope.variables.push(variable);
      }
      variable.writeable = writeable;
      variable.eslintImplicitGlobalSetting = writeable ? "writable" : "readonly";
    }
  }
  for (const variable of exported.map(name => scope.set.get(name)).filter(Boolean)) variable.eslintUsed = variable.eslintExported = true;
  scope.through = scope.through.filter(reference => {
    const variable = scope.set.get(reference.identifier.name);
    if (!variable) return true;
    reference.resolved = variable;
    variable.references.push(reference);
    return false;
  });
};
