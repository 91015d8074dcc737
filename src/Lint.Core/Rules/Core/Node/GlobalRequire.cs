namespace Lint.Rules.Core;

[Rule("global-require", RuleType.Suggestion, "Requires calls of require to stand at the top level.")]
[Deprecated("n/global-require")]
[Example("function read() { return require('fs'); }", "const fs = require('fs');")]
internal sealed class GlobalRequire : Rule
{
    public override void Register(RuleContext context) => context.On<CallExpression>(node =>
    {
        if (node.Callee is not Identifier { Name: "require" } callee || context.Scopes.IsDeclared(callee))
            return;
        if (!node.Ancestors.All(KeepsTopLevel))
            context.Report(node, "unexpected", "Move this require to the top level of the file.");
    });

    private static bool KeepsTopLevel(Node node) =>
        node is AssignmentExpression or VariableDeclarator or VariableDeclaration or MemberExpression
            or ExpressionStatement or CallExpression or ConditionalExpression or ChainExpression or Program;
}
