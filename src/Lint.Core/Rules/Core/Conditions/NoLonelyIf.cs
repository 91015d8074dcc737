namespace Lint.Rules.Core;

[Rule("no-lonely-if", RuleType.Suggestion, "Reports an if that is the only statement of an else block.",
    Fixable = Fixable.Code)]
[Example("if (a) { one(); } else { if (b) { two(); } }", "if (a) { one(); } else if (b) { two(); }")]
internal sealed class NoLonelyIf : Rule
{
    public override void Register(RuleContext context) => context.On<IfStatement>(node =>
    {
        if (node.Parent is not BlockStatement { Body: [_], Parent: IfStatement outer } block)
            return;
        if (outer.Alternate == block && !block.NeedsBraces)
            context.Report(node, "unexpectedLonelyIf", "Join this 'if' with its 'else' as 'else if'.")
                .WithFix(Unwrap(node, block));
    });

    private static TextEdit? Unwrap(IfStatement node, BlockStatement block)
    {
        Token last = node.Consequent.LastToken, after = block.TokenAfter;
        var mayRunOn = node.Consequent is not BlockStatement && !last.Is(";") && after.Exists
            && (node.Consequent.OnSameLine(after) || after.ContinuesExpression() || last.Is("++") || last.Is("--"));
        return mayRunOn || block.FirstToken.HasCommentsUntil(node) || node.HasCommentsUntil(block.LastToken)
            ? null
            : Fix.Replace(block, (block.TokenBefore.End == block.Start ? " " : "") + node.Text);
    }
}
