namespace Lint.Rules.Core;

[Rule("no-new", RuleType.Suggestion, "Reports new whose result is thrown away.")]
[Example("new Tooltip(button);", "const tooltip = new Tooltip(button);")]
internal sealed class NoNew : Rule
{
    public override void Register(RuleContext context) => context.On<NewExpression>(node =>
    {
        if (node.Parent is ExpressionStatement statement)
            context.Report(statement, "noNewStatement",
                "The new object is thrown away; keep it, or call a function for the effect.");
    });
}
