namespace Lint.Rules.Core;

[Rule("brace-style", RuleType.Layout, "Says on which lines the braces of blocks stand.", Fixable = Fixable.Whitespace)]
[Deprecated("@stylistic/brace-style")]
[Option("\"1tbs\" | \"stroustrup\" | \"allman\"",
    "An opening brace ends the line of its head, and else follows a closing one; the same with else on a new line; "
    + "or each on its own line.")]
[Option("allowSingleLine: false", "Allows a whole block on one line.")]
[Example("if (done)\n{\n  stop();\n}", "if (done) {\n  stop();\n}")]
internal sealed class BraceStyle(RuleOptions options) : Rule
{
    private static readonly NodeKind[] Blocks =
        [NodeKind.BlockStatement, NodeKind.StaticBlock, NodeKind.ClassBody, NodeKind.SwitchStatement];

    private readonly string style = options[0].OneOf("1tbs", "stroustrup", "allman");
    private readonly bool allowsOneLine = options[1]["allowSingleLine"].Bool();

    public override void Register(RuleContext context)
    {
        context.On(Blocks, node =>
        {
            if (node is not BlockStatement { Parent: Program or BlockStatement or StaticBlock or SwitchCase })
                CheckPair(context, node.OpeningBrace, node.LastToken);
        });
        context.On<IfStatement>(node =>
            CheckBeforeKeyword(context, node.Alternate is null ? null : node.Consequent as BlockStatement));
        context.On<TryStatement>(node =>
        {
            CheckBeforeKeyword(context, node.Block);
            CheckBeforeKeyword(context, node.Finalizer is null ? null : node.Handler?.Body);
        });
    }

    private void CheckPair(RuleContext context, Token open, Token close)
    {
        var (head, isExempt) = (Gap.Before(open), allowsOneLine && open.OnSameLine(close));
        if (style != "allman" && !head.IsOnOneLine)
            context.Report(open, "nextLineOpen", "Put this '{' at the end of the line before.")
                .WithFix(head.Replaced(" "));
        if (style == "allman" && head.IsOnOneLine && !isExempt)
            context.Report(open, "sameLineOpen", "Put this '{' on a line of its own.").WithFix(Fix.Before(open, "\n"));
        if (isExempt || open.TokenAfter == close)
            return;
        if (Gap.After(open).IsOnOneLine)
            context.Report(open, "blockSameLine", "Add a line break after this '{'.").WithFix(Fix.After(open, "\n"));
        if (Gap.Before(close).IsOnOneLine)
            context.Report(close, "singleLineClose", "Add a line break before this '}'.")
                .WithFix(Fix.Before(close, "\n"));
    }

    private void CheckBeforeKeyword(RuleContext context, BlockStatement? block)
    {
        if (block is null)
            return;
        var gap = Gap.After(block.LastToken);
        if (style == "1tbs" && !gap.IsOnOneLine)
            context.Report(gap.Left, "nextLineClose", $"Put '{gap.Right}' on the line of this '}}'.")
                .WithFix(gap.Replaced(" "));
        else if (style != "1tbs" && gap.IsOnOneLine)
            context.Report(gap.Left, "sameLineClose", $"Put '{gap.Right}' below the line of this '}}'.")
                .WithFix(Fix.After(gap.Left, "\n"));
    }
}
