namespace Lint.Rules.Core;

[Rule("no-self-compare", RuleType.Problem, "Reports a comparison of something with itself.")]
[Example("if (price !== price) fail();", "if (Number.isNaN(price)) fail();")]
internal sealed class NoSelfCompare : Rule
{
    public override void Register(RuleContext context) => context.On<BinaryExpression>(node =>
    {
        if (Operators.IsComparison(node.Operator) && node.Left.HasSameTokens(node.Right))
            context.Report(node, "comparingToSelf", "Both sides of this comparison are the same; change one of them.");
    });
}
