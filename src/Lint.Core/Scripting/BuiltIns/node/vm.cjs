"use strict";

const evaluateGlobally = eval;

// The code sees the context's names as globals, but shares this realm's built-in objects.
const evaluateWith = new Function("context", "code", "with (context) return eval(code);");

exports.createContext = (context = {}) => context;
exports.runInThisContext = code => evaluateGlobally(code);
exports.runInContext = exports.runInNewContext = (code, context = {}) => evaluateWith.call(context, context, code);
exports.Script = class Script {
  constructor(code) {
    new Function(code);
    this.code = code;
  }

  runInThisContext() { return exports.runInThisContext(this.code); }
  runInContext(context) { return exports.runInContext(this.code, context); }
  runInNewContext(context) { return exports.runInContext(this.code, context); }
};
