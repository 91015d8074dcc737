// A plugin that reports every node, token, scope and code path as it sees them, so that two linters' views can be compared.
import { createHash } from "node:crypto";

const name = node => node ? `${node.type}@${node.range}` : String(node);
const place = ({ loc }) => `${loc.start.line}:${loc.start.column}-${loc.end.line}:${loc.end.column}`;
const ids = segments => segments.map(segment => segment.id).join();
const tell = (context, loc, text) => context.report({ loc, messageId: "seen", data: { text } });

/** A whole corpus has millions of reports, so there each file gets one, with their hash. */
function withDigest(context, create) {
  const lines = [];
  const listeners = create(context.sourceCode, (node, ...parts) => lines.push(`${node.loc.start.line} ${parts.join(" ")}`));
  return {
    ...listeners,
    onCodePathEnd(path, node) {
      listeners.onCodePathEnd?.(path, node);
      if (!path.upper) tell(context, node.loc.start, `${lines.length} ${createHash("sha256").update(lines.sort().join("\n")).digest("hex")}`);
    },
  };
}

const rule = create => ({
  meta: { schema: [], messages: { seen: "{{text}}" } },
  create: context => context.settings.digest ? withDigest(context, create) : create(context.sourceCode, (node, ...parts) => tell(context, node.loc.start, parts.join(" "))),
});

function show(value) {
  if (Array.isArray(value)) return `[${value.map(show)}]`;
  if (typeof value !== "object" || value === null || value instanceof RegExp) return `${typeof value}:${String(value)}`;
  return value.type ? name(value) : `{${members(value)}}`;
}

function members(object) {
  return Object.keys(object).sort().filter(key => object[key] !== undefined && !["loc", "tokens", "comments"].includes(key)).map(key => `${key}=${show(object[key])}`).join(" ");
}

function showReference(reference) {
  const { identifier, resolved, from, writeExpr, init } = reference;
  return `${name(identifier)} ${from.type} ${reference.isRead()} ${reference.isWrite()} ${resolved?.scope.type} ${writeExpr && name(writeExpr)} ${Boolean(init)}`;
}

// JSX counts as a read of React at its declaration, which has no fixed place among the uses.
const listUses = variable => variable.references.filter(use => use.isWrite() || use.identifier !== variable.identifiers[0]).map(use => use.identifier);
// ESLint resolves the uses of a built-in global in two passes, whereas ours are in source order.
const usesOf = variable => variable.defs.length > 0 ? listUses(variable) : listUses(variable).sort((a, b) => a.range[0] - b.range[0]);

const showVariable = variable => `${variable.name} ${show(variable.identifiers)} ${variable.references.length} ${show(usesOf(variable))} `
  + variable.defs.map(definition => `${definition.type} ${name(definition.name)} ${name(definition.node)} ${definition.parent?.type}`);

export default {
  rules: {
    nodes: rule((code, report) => {
      let order = 0;
      return { "*": node => report(node, order++, place(node), members(node)) };
    }),
    tokens: rule((code, report) => ({
      Program: () => code.tokensAndComments.forEach(token => report(token, place(token), members(token))),
      ":statement, :function, Property, TemplateElement": node => report(node, name(node), show([
        code.getFirstToken(node), code.getLastToken(node, 1), code.getTokenBefore(node, { includeComments: true }), code.getTokenAfter(node, token => token.type === "Identifier"),
        code.getFirstTokens(node, 2), code.getLastTokens(node, { count: 2, includeComments: true }), code.getTokensBefore(node, 2), code.getTokens(node, 1, 1).length,
        code.getCommentsBefore(node), code.getCommentsAfter(node), code.getCommentsInside(node).length, code.getNodeByRangeIndex(node.range[0]),
        code.isSpaceBetween(code.getFirstToken(node), code.getLastToken(node)), code.getAncestors(node).length, code.getText(node, 1, 1).length,
      ])),
    })),
    scopes: rule((code, report) => ({
      Program() {
        for (const scope of code.scopeManager.scopes) {
          report(scope.block, scope.type, scope.isStrict, scope.upper?.type, scope.variableScope.type, scope.childScopes.length, scope.through.length);
          scope.references.forEach(reference => report(reference.identifier, showReference(reference)));
          scope.variables.filter(variable => scope.upper || variable.references.length > 0).forEach(variable => report(scope.block, scope.type, showVariable(variable)));
        }
      },
      ":statement, :function, CatchClause": node => report(node, name(node), code.getScope(node).type, code.getDeclaredVariables(node).map(variable => variable.name)),
    })),
    "code-paths": rule((code, report) => {
      let order = 0;
      const onSegment = event => (segment, node) => report(node, order++, event, name(node), segment.id, ids(segment.prevSegments), "/", ids(segment.nextSegments), "/", ids(segment.allPrevSegments));
      return {
        onCodePathStart: (path, node) => report(node, order++, "start", path.id, path.origin, path.upper?.id, path.initialSegment.id),
        onCodePathEnd(path, node) {
          const visited = [];
          path.traverseSegments(segment => visited.push(`${segment.id}>${ids(segment.nextSegments)}`));
          report(node, order++, "end", path.id, ids(path.returnedSegments), "/", ids(path.thrownSegments), "/", ids(path.finalSegments), "/", ids(path.childCodePaths), "/", ...visited);
        },
        onCodePathSegmentStart: onSegment("enter"),
        onCodePathSegmentEnd: onSegment("leave"),
        onUnreachableCodePathSegmentStart: onSegment("enter unreachable"),
        onUnreachableCodePathSegmentEnd: onSegment("leave unreachable"),
        onCodePathSegmentLoop: (from, to, node) => report(node, order++, "loop", from.id, to.id, name(node)),
      };
    }),
  },
};
