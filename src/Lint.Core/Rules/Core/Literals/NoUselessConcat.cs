namespace Lint.Rules.Core;

[Rule("no-useless-concat", RuleType.Suggestion, "Reports joining two literal strings on one line.")]
[Example("const path = '/api' + '/users';", "const path = '/api/users';")]
internal sealed class NoUselessConcat : Rule
{
    public override void Register(RuleContext context) => context.On<BinaryExpression>(node =>
    {
        if (node.Operator != "+")
            return;
        Node left = node.Left, right = node.Right;
        while (left is BinaryExpression { Operator: "+" } sum)
            left = sum.Right;
        while (right is BinaryExpression { Operator: "+" } sum)
            right = sum.Left;
        if (left.IsStringLike && right.IsStringLike && left.OnSameLine(right))
            context.Report(node.OperatorToken(), "unexpectedConcat", "Write these two strings as one.");
    });
}
