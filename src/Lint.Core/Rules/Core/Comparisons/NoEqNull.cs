namespace Lint.Rules.Core;

[Rule("no-eq-null", RuleType.Suggestion, "Reports == null and != null, which also match undefined.",
    HasSuggestions = true)]
[Example("if (user == null) signIn();", "if (user === null) signIn();")]
internal sealed class NoEqNull : Rule
{
    public override void Register(RuleContext context) => context.On<BinaryExpression>(node =>
    {
        if (node.Operator is "==" or "!=" && (node.Left is NullLiteral || node.Right is NullLiteral))
        {
            context.Report(node, "unexpected", $"Use '{node.Operator}=' to compare with null.")
                .SuggestOperator(node, node.Operator + "=").SuggestUndefinedToo(node);
        }
    });
}
