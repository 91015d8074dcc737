namespace Lint.Rules.Core;

[Rule("no-compare-neg-zero", RuleType.Problem, "Reports comparisons with -0, which also match +0.", HasSuggestions = true, Recommended = true)]
[Example("if (balance === -0) reset();", "if (Object.is(balance, -0)) reset();")]
internal sealed class NoCompareNegZero : Rule
{
    public override void Register(RuleContext context) => context.On<BinaryExpression>(node =>
    {
        if (node.Operator is "==" or "===" or "!=" or "!==" or "<" or "<=" or ">" or ">=" && (IsNegativeZero(node.Left) || IsNegativeZero(node.Right)))
            context.Report(node, "unexpected", $"'{node.Operator}' cannot tell -0 from +0; use Object.is.");
    });

    private static bool IsNegativeZero(Node node) => node is UnaryExpression { Operator: "-", Argument: NumberLiteral { Value: 0 } };
}
