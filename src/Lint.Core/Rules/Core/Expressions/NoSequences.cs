namespace Lint.Rules.Core;

[Rule("no-sequences", RuleType.Suggestion, "Reports the comma operator outside a for loop's head.")]
[Option("allowInParentheses: true", "Allows it where parentheses mark it as meant.")]
[Example("open(), focus();", "open(); focus();")]
internal sealed class NoSequences(RuleOptions options) : Rule
{
    private readonly bool allowsInParens = options["allowInParentheses"].Bool(true);

    public override void Register(RuleContext context) => context.On<SequenceExpression>(node =>
    {
        if (node.Parent is ForStatement loop && loop.Test != node)
            return;
        if (!allowsInParens || !IsMarked(node))
            context.Report(node.Expressions[0].FindAfter(","), "unexpectedCommaExpression",
                "Use separate statements in place of the comma operator.");
    });

    // Where the syntax needs one pair of parentheses anyway, it takes a second.
    private static bool IsMarked(SequenceExpression node)
    {
        if (!node.IsBetweenParens)
            return false;
        var needsOnePair = node.Parent is DoWhileStatement or IfStatement or SwitchStatement or WhileStatement
            or WithStatement or ArrowFunctionExpression;
        return !needsOnePair || (node.TokenBefore.TokenBefore.Is("(") && node.TokenAfter.TokenAfter.Is(")"));
    }
}
