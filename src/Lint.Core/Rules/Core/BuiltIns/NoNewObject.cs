namespace Lint.Rules.Core;

[Rule("no-new-object", RuleType.Suggestion, "Reports new Object.")]
[Deprecated("no-object-constructor")]
[Example("const state = new Object();", "const state = {};")]
internal sealed class NoNewObject : Rule
{
    public override void Register(RuleContext context) => context.On<NewExpression>(node =>
    {
        if (node.Callee is Identifier { Name: "Object" } callee && !context.Scopes.IsDeclared(callee))
            context.Report(node, "preferLiteral", "Write '{}' in place of 'new Object'.");
    });
}
