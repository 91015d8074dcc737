"use strict";

function toCallSite(frame) {
  const text = frame.trim().replace(/^at /, "");
  const [, name = null, file, line, column] = /^(?:(.*?) \()?(.*):(\d+):(\d+)\)?$/.exec(text) ?? [];
  const answers = {
    getFileName: file, getScriptNameOrSourceURL: file, getLineNumber: Number(line), getColumnNumber: Number(column),
    getFunctionName: name, getMethodName: null, getTypeName: null,
    getThis: undefined, getFunction: undefined, getEvalOrigin: undefined,
    isNative: false, isEval: false, isToplevel: true, isConstructor: false, isAsync: false, toString: text,
  };
  return Object.fromEntries(Object.entries(answers).map(([method, answer]) => [method, () => answer]));
}

let isPreparing = false;

/** The value of an error's stack, from Jint's text for its frames. */
module.exports = (error, frames, hidden) => {
  const all = frames.split("\n").map(toCallSite).filter(site => site.getFileName());
  const sites = all.slice(hidden ? all.findIndex(site => site.getFunctionName() === hidden.name) + 1 : 0);
  if (isPreparing || typeof Error.prepareStackTrace !== "function") return [Error.prototype.toString.call(error), ...sites].join("\n    at ");
  isPreparing = true;
  try {
    return Error.prepareStackTrace(error, sites);
  } finally {
    isPreparing = false;
  }
};
