namespace Lint.Rules.Core;

[Rule("multiline-comment-style", RuleType.Suggestion, "Requires one style for comments of several lines.",
    Fixable = Fixable.Whitespace)]
[Deprecated("@stylistic/multiline-comment-style")]
[Option("\"starred-block\" | \"bare-block\" | \"separate-lines\"",
    "A block with a star on each line, a block without, or line comments.")]
[Option("checkJSDoc: false", "With \"separate-lines\": also reports JSDoc comments.")]
[Example("// Retry once,\n// then give up.", "/*\n * Retry once,\n * then give up.\n */")]
internal sealed class MultilineCommentStyle : Rule
{
    private readonly string style;
    private readonly bool checksJSDoc;

    public MultilineCommentStyle(RuleOptions options)
    {
        style = options[0].OneOf("starred-block", "bare-block", "separate-lines");
        checksJSDoc = style == "separate-lines" && options[1]["checkJSDoc"].Bool();
    }

    public override void Register(RuleContext context)
    {
        foreach (var group in CommentGroup.In(context.Tree))
        {
            if (style == "separate-lines")
                RequireLines(context, group);
            else if (!group.IsBlock)
                RequireBlock(context, group);
            else if (style == "starred-block")
                RequireStars(context, group);
            else if (group.IsStarred)
                context.Report(OpeningOf(group), "expectedBareBlock", "Write this comment without a star on each line.")
                    .WithFix(Fix.Replace(group.Span, group.AsBare(group.Lines())));
        }
    }

    private static TextSpan OpeningOf(CommentGroup group) => new(group.Span.Start, group.Span.Start + "/*".Length);

    private void RequireLines(RuleContext context, CommentGroup group)
    {
        var sharesLastLine = group.First.ItemAfter.Exists && group.First.OnSameLine(group.First.ItemAfter);
        if (!group.IsBlock || sharesLastLine || (group.IsJSDoc && !checksJSDoc))
            return;
        var lines = group.Lines();
        context.Report(OpeningOf(group), "expectedLines", "Write this comment as line comments.")
            .WithFix(Fix.Replace(group.Span, group.AsLines(group.IsJSDoc ? lines[1..^1] : lines)));
    }

    private void RequireBlock(RuleContext context, CommentGroup group)
    {
        var lines = group.Lines();
        if (lines.Exists(line => line.Contains("*/", StringComparison.Ordinal)))
            return;
        var finding = context.Report(group.Span, "expectedBlock", "Write these line comments as one block comment.");
        if (style == "bare-block")
            finding.WithFix(Fix.Replace(group.Span, group.AsBare(lines)));
        else if (!lines.Exists(line => line.StartsWith('/')))
            finding.WithFix(Fix.Replace(group.Span, group.AsStarred(lines)));
    }

    private static void RequireStars(RuleContext context, CommentGroup group)
    {
        var (comment, raw, prefix) = (group.First, group.RawLines, group.Indent + " *");
        var opening = OpeningOf(group);
        var starLength = raw[0].StartsWith('*') ? 1 : 0;
        if (!JsChars.IsBlank(raw[0].AsSpan(starLength)))
            context.Report(opening, "startNewline", "Start the comment's text on the line after '/*'.")
                .WithFix(Fix.Insert(opening.End + starLength, "\n" + prefix));
        if (!group.HasEmptyEnd)
        {
            var closing = new TextSpan(comment.End - 2, comment.End);
            context.Report(closing, "endNewline", "Put '*/' on a line of its own.")
                .WithFix(Fix.Replace(closing, $"\n{prefix}/"));
        }
        for (var line = comment.Line + 1; line <= comment.EndLine; line++)
        {
            var (text, start) = (context.Source.Line(line).ToString(), context.Source.LineStart(line));
            if (text.StartsWith(prefix, StringComparison.Ordinal))
                continue;
            var (span, space) = (new TextSpan(start, start + text.Length), CommentGroup.LeadingSpace(text));
            if (CommentGroup.StartsWithStar(text))
                context.Report(span, "alignment", "Line up this star with the one of '/*'.")
                    .WithFix(Fix.Replace(start, start + space.Length + 1, prefix));
            else
                context.Report(span, "missingStar", "Start this line of the comment with a star.")
                    .WithFix(Fix.Replace(start, start + space.Length, prefix + GapAfterStar(context, group, text)));
        }
    }

    /// <summary>Keeps a line where it stands in relation to the comment's first line of text.</summary>
    private static string GapAfterStar(RuleContext context, CommentGroup group, string text)
    {
        var firstWithText = Math.Max(0, Array.FindIndex(group.RawLines, line => !JsChars.IsBlank(line)));
        var model = context.Source.Line(group.First.Line + firstWithText).ToString();
        var space = CommentGroup.LeadingSpace(model);
        var afterSpace = model[space.Length..];
        var starLength = afterSpace.StartsWith("/*", StringComparison.Ordinal) ? 2 : afterSpace.StartsWith('*') ? 1 : 0;
        var modelGap = starLength > 0 ? CommentGroup.LeadingSpace(afterSpace[starLength..]) : "";
        var own = CommentGroup.LeadingSpace(text);
        var gap = own[Math.Min(own.Length, space.Length + starLength + modelGap.Length)..] + modelGap;
        return gap == "" && text[own.Length..].StartsWith('/') ? " " : gap;
    }
}
