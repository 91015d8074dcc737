namespace Lint.Rules.Core;

[Rule("no-new-wrappers", RuleType.Suggestion,
    "Reports new String, new Number and new Boolean, which make objects and not primitives.")]
[Example("const name = new String(value);", "const name = String(value);")]
internal sealed class NoNewWrappers : Rule
{
    public override void Register(RuleContext context) => context.On<NewExpression>(node =>
    {
        if (node.Callee is Identifier { Name: "String" or "Number" or "Boolean" } callee && context.Scopes.IsGlobal(callee))
            context.Report(node, "noConstructor",
                $"'new {callee.Name}' makes an object that only looks like a primitive. Remove 'new'.");
    });
}
