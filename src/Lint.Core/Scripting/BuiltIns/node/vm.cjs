"use strict";

const evaluateGlobally = eval;

// The code sees the context's names as globals, but shares this realm's built-in objects.
const evaluateWith = new Function("context", "code", "with (context) return eval(code);");

// Claiming the unknown names too makes those that the code declares or assigns land on the context.
const asGlobals = context => new Proxy(context, { has: (target, name) => name in target || (name !== "code" && !(name in globalThis)) });

exports.createContext = (context = {}) => context;
exports.runInThisContext = code => evaluateGlobally(code);
exports.runInContext = exports.runInNewContext = (code, context = {}) => evaluateWith.call(context, asGlobals(context), code);
exports.Script = class Script {
  constructor(code) {
    new Function(code);
    this.code = code;
  }

  runInThisContext() { return exports.runInThisContext(this.code); }
  runInContext(context) { return exports.runInContext(this.code, context); }
  runInNewContext(context) { return exports.runInContext(this.code, context); }
};
