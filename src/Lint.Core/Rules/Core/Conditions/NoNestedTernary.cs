namespace Lint.Rules.Core;

[Rule("no-nested-ternary", RuleType.Suggestion, "Reports a conditional expression inside another.")]
[Example("size = n > 9 ? 'l' : n > 3 ? 'm' : 's';", "size = n > 9 ? 'l' : smallSize(n);")]
internal sealed class NoNestedTernary : Rule
{
    public override void Register(RuleContext context) => context.On<ConditionalExpression>(node =>
    {
        if (node.Consequent is ConditionalExpression || node.Alternate is ConditionalExpression)
            context.Report(node, "noNestedTernary", "This '?:' holds another; use if statements.");
    });
}
