namespace Lint.Rules.Core;

[Rule("no-negated-in-lhs", RuleType.Problem, "Reports ! on the left operand of in.")]
[Deprecated("no-unsafe-negation")]
[Example("if (!id in cache) load(id);", "if (!(id in cache)) load(id);")]
internal sealed class NoNegatedInLhs : Rule
{
    public override void Register(RuleContext context) => context.On<BinaryExpression>(node =>
    {
        if (node is { Operator: "in", Left: UnaryExpression { Operator: "!" } })
            context.Report(node, "negatedLHS", "'!' negates only the left operand of 'in'; add parentheses.");
    });
}
