namespace Lint.Rules.Core;

[Rule("no-compare-neg-zero", RuleType.Problem, "Reports comparisons with -0, which also match +0.",
    HasSuggestions = true, Recommended = true)]
[Example("if (balance === -0) reset();", "if (Object.is(balance, -0)) reset();")]
internal sealed class NoCompareNegZero : Rule
{
    public override void Register(RuleContext context) => context.On<BinaryExpression>(node =>
    {
        if (!(IsNegativeZero(node.Left) || IsNegativeZero(node.Right)) || !Operators.IsComparison(node.Operator))
            return;
        var zeros = new[] { node.Left, node.Right }.Where(IsNegativeZero);
        var finding = context.Report(node, "unexpected", $"'{node.Operator}' cannot tell -0 from +0; use Object.is.")
            .Suggest("suggestRemoveMinus", "Compare with 0.", zeros.Select(zero => Fix.Replace(zero, "0")));
        var isObjectTaken = context.Scopes.ScopeOf(node).Find("Object")?.Definition is not null;
        if (node.Operator is not ("===" or "!==") || node.HasComments || isObjectTaken)
            return;
        var left = node.Left.TextAtLeast(Precedence.Assignment);
        var call = $"Object.is({left}, {node.Right.TextAtLeast(Precedence.Assignment)})";
        if (node.Operator == "===")
            finding.Suggest("suggestObjectIs", "Use Object.is.", Fix.Replace(node, call));
        else
            finding.Suggest("suggestNotObjectIs", "Use !Object.is.", Fix.Replace(node, "!" + call));
    });

    private static bool IsNegativeZero(Node node) =>
        node is UnaryExpression { Operator: "-", Argument: NumberLiteral { Value: 0 } };
}
