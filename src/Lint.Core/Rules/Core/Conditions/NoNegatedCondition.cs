namespace Lint.Rules.Core;

[Rule("no-negated-condition", RuleType.Suggestion, "Reports a negated condition that has both branches.")]
[Example("if (!ready) wait(); else start();", "if (ready) start(); else wait();")]
internal sealed class NoNegatedCondition : Rule
{
    public override void Register(RuleContext context) => context.On([NodeKind.IfStatement, NodeKind.ConditionalExpression], node =>
    {
        var test = node switch
        {
            IfStatement { Alternate: not (null or IfStatement) } statement => statement.Test,
            ConditionalExpression choice => choice.Test,
            _ => null,
        };
        if (test is UnaryExpression { Operator: "!" } or BinaryExpression { Operator: "!=" or "!==" })
            context.Report(node, "unexpectedNegated", "Swap the branches, so that the condition need not be negated.");
    });
}
