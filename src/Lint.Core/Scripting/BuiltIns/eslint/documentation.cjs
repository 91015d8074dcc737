"use strict";

// A comment above one of these is about it, and not about a function somewhere inside.
const owners = new Set(["FunctionExpression", "ArrowFunctionExpression", "Property", "MethodDefinition"]);
const barriers = new Set(["FunctionDeclaration", "Program"]);

/** A function without a declaration is documented above the member or the statement that it is the value of. */
function holderOf(value, sourceCode) {
  const isInCall = ["CallExpression", "NewExpression"].includes(value.parent.type);
  const hasComment = node => sourceCode.getCommentsBefore(node).length > 0;
  const nearest = sourceCode.getAncestors(value)
    .findLast(node => barriers.has(node.type) || owners.has(node.type) || hasComment(node));
  return isInCall || barriers.has(nearest.type) ? value : nearest;
}

const withExport = declaration => (declaration.parent.type.startsWith("Export") ? declaration.parent : declaration);

/** For each kind of node that can have documentation, the node that it stands above. */
const anchors = {
  FunctionDeclaration: withExport,
  ClassDeclaration: withExport,
  FunctionExpression: holderOf,
  ArrowFunctionExpression: holderOf,
  ClassExpression: value => value.parent.parent,
};

/** The JSDoc comment of a function or a class, which no blank line may part from it; or null. */
module.exports = (sourceCode, node) => {
  const anchor = anchors[node.type]?.(node, sourceCode);
  const comment = anchor && sourceCode.getCommentsBefore(anchor).at(-1);
  const isJsDoc = comment?.type === "Block" && comment.value[0] === "*";
  return isJsDoc && comment.loc.end.line + 1 >= anchor.loc.start.line ? comment : null;
};
