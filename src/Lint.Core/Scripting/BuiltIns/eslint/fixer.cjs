"use strict";

const fixer = Object.freeze({
  insertTextAfter: (node, text) => fixer.insertTextAfterRange(node.range ?? rangeOf(node), text),
  insertTextAfterRange: (range, text) => ({ range: [range[1], range[1]], text }),
  insertTextBefore: (node, text) => fixer.insertTextBeforeRange(node.range ?? rangeOf(node), text),
  insertTextBeforeRange: (range, text) => ({ range: [range[0], range[0]], text }),
  replaceText: (node, text) => ({ range: node.range ?? rangeOf(node), text }),
  replaceTextRange: (range, text) => ({ range, text }),
  remove: node => ({ range: node.range ?? rangeOf(node), text: "" }),
  removeRange: range => ({ range, text: "" }),
});

let fixedSourceCode;

// Only a language knows where its own nodes keep their ranges.
function rangeOf(node) {
  return fixedSourceCode.getRange(node);
}

exports.collectEdits = (fix, sourceCode) => {
  fixedSourceCode = sourceCode;
  const result = fix(fixer);
  return !result ? [] : Symbol.iterator in result ? [...result].filter(Boolean) : [result];
};
