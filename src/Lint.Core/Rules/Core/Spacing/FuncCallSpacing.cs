namespace Lint.Rules.Core;

[Rule("func-call-spacing", RuleType.Layout,
    "Requires or forbids a space between a function and the parenthesis that calls it.", Fixable = Fixable.Whitespace)]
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
            var open = node.Callee.FindAfter("(");
            if (!open.Exists || open.End >= node.End)
                return;
            var calleeEnd = open.TokenBefore.Is("?.") ? open.TokenBefore.TokenBefore : open.TokenBefore;
            Check(context, new(calleeEnd, open), node is CallExpression { Optional: true });
        });
        context.On<ImportExpression>(node => Check(context, Gap.After(node.FirstToken), optional: false));
    }

    private void Check(RuleContext context, Gap gap, bool optional)
    {
        var hasNewline = !gap.IsOnOneLine;
        var hasSpace = hasNewline || gap.HasSpace;
        var paren = context.Source.PositionOf(gap.Right.Start);
        var end = context.Source.PositionOf(gap.Left.End);
        if (!spaced && hasSpace)
        {
            // Joining the lines could hide a missing semicolon, unless '?.' shows that a call is meant.
            var edit = hasNewline && !optional ? null : gap.Replaced(optional ? "?." : "");
            context.Report(end, OneLeft(paren), "unexpectedWhitespace", Spacing.Advice(false, Side.Before, "'('"))
                .WithFix(edit);
        }
        else if (spaced && !hasSpace)
        {
            context.Report(OneLeft(end), paren, "missing", Spacing.Advice(true, Side.Before, "'('"))
                .WithFix(optional ? null : Fix.Before(gap.Right, " "));
        }
        else if (spaced && hasNewline && !allowsNewlines)
        {
            context.Report(gap.Span, "unexpectedNewline", "Put '(' on the same line as the function.")
                .WithFix(optional ? gap.Replaced(LinkOnOneLine(gap)) : null);
        }
    }

    private static LinePosition OneLeft(LinePosition position) => position with { Column = position.Column - 1 };

    /// <summary>The <c>?.</c> in a gap, which goes on touching what it touches.</summary>
    private static string LinkOnOneLine(Gap gap)
    {
        var link = gap.Left.TokenAfter;
        if (link.Start == gap.Left.End)
            return "?. ";
        return link.End == gap.Right.Start ? " ?." : " ?. ";
    }
}
