namespace Lint.Rules.Core;

[Rule("func-call-spacing", RuleType.Layout, "Requires or forbids a space between a function and the parenthesis that calls it.", Fixable = Fixable.Whitespace)]
[Deprecated("@stylistic/function-call-spacing")]
[Option("\"never\" | \"always\"", "Whether there is a space.")]
[Option("allowNewlines: false", "With \"always\": allows a line break too.")]
[Example("save ();", "save();")]
internal sealed class FuncCallSpacing : Rule
{
    private readonly bool spaced;
    private readonly bool allowsNewlines;

    public FuncCallSpacing(RuleOptions options)
    {
        spaced = options[0].IsAlways(false);
        allowsNewlines = spaced && options[1]["allowNewlines"].Bool();
    }

    public override void Register(RuleContext context)
    {
        context.On<Invocation>(node =>
        {
            if (node.Callee.FindAfter("(") is var open && open.Exists && open.End < node.End)
                Check(context, new(open.TokenBefore.Is("?.") ? open.TokenBefore.TokenBefore : open.TokenBefore, open), node is CallExpression { Optional: true });
        });
        context.On<ImportExpression>(node => Check(context, Gap.After(node.FirstToken), optional: false));
    }

    private void Check(RuleContext context, Gap gap, bool optional)
    {
        var (hasSpace, hasNewline) = (gap.HasSpace || !gap.IsOnOneLine || gap.Left.CommentsAfter.Exists(comment => comment.Type == TokenType.Line), !gap.IsOnOneLine);
        var paren = context.Source.PositionOf(gap.Right.Start);
        var end = context.Source.PositionOf(gap.Left.End);
        if (!spaced && hasSpace)
        {
            context.Report(end, paren with { Column = paren.Column - 1 }, "unexpectedWhitespace", Spacing.Advice(false, Side.Before, "'('"))
                .WithFix(optional ? gap.Replaced("?.") : hasNewline ? null : gap.Replaced(""));
        }
        else if (spaced && !hasSpace)
            context.Report(end with { Column = end.Column - 1 }, paren, "missing", Spacing.Advice(true, Side.Before, "'('")).WithFix(optional ? null : Fix.Before(gap.Right, " "));
        else if (spaced && hasNewline && !allowsNewlines)
        {
            var joined = gap.Left.TokenAfter.Start == gap.Left.End ? "?. " : gap.Left.TokenAfter.End == gap.Right.Start ? " ?." : " ?. ";
            context.Report(gap.Span, "unexpectedNewline", "Put '(' on the same line as the function.").WithFix(optional ? gap.Replaced(joined) : null);
        }
    }
}
