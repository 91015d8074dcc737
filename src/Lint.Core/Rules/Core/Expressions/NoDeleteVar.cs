namespace Lint.Rules.Core;

[Rule("no-delete-var", RuleType.Suggestion, "Reports delete on a variable, which removes only properties.",
    Recommended = true)]
[Example("var cache = {}; delete cache;", "var cache = {}; cache = null;", Script = true)]
internal sealed class NoDeleteVar : Rule
{
    public override void Register(RuleContext context) => context.On<UnaryExpression>(node =>
    {
        if (node is { Operator: "delete", Argument: Identifier name })
            context.Report(node, "unexpected",
                $"'{name.Name}' is a variable and cannot be deleted; assign to it instead.");
    });
}
