namespace Lint.Rules.Core;

[Rule("spaced-comment", RuleType.Suggestion, "Requires or forbids a space at the start of a comment.",
    Fixable = Fixable.Whitespace)]
[Deprecated("@stylistic/spaced-comment")]
[Option("\"always\" | \"never\"", "Whether there is a space.")]
[Option("exceptions: []",
    "Texts that may be repeated from the start of a comment to the end of the line, as in a ruler.")]
[Option("markers: []", "Texts that may come before the space, as * does.")]
[Option("line, block", "The same options for one kind of comment. With balanced in block, the end is checked too.")]
[Example("//Retry once", "// Retry once")]
internal sealed class SpacedComment : Rule
{
    private readonly bool always;
    private readonly bool balanced;
    private readonly (string[] Markers, string[] Rulers) line;
    private readonly (string[] Markers, string[] Rulers) block;

    public SpacedComment(RuleOptions options)
    {
        always = options[0].OneOf("always", "never") == "always";
        var all = options[1];
        (line, block, balanced) = (Read(all["line"]), Read(all["block"]), all["block"]["balanced"].Bool());

        (string[], string[]) Read(Option kind)
        {
            var markers = kind["markers"].Strings(all["markers"].Strings());
            return ([.. markers.Union(["*"])], kind["exceptions"].Strings(all["exceptions"].Strings()));
        }
    }

    public override void Register(RuleContext context)
    {
        foreach (var comment in context.Tree.Comments)
        {
            var (markers, rulers) = comment.Type == TokenType.Block ? block : line;
            if (comment.Type == TokenType.Shebang || comment.Value == "" || markers.Contains(comment.Value))
                continue;
            if (always)
                RequireSpace(context, comment, markers, rulers);
            else
                ForbidSpace(context, comment, markers);
        }
    }

    private void RequireSpace(RuleContext context, Token comment, string[] markers, string[] rulers)
    {
        var text = comment.Value;
        var present = markers.Where(marker => text.StartsWith(marker, StringComparison.Ordinal)).ToList();
        if (!present.Append("").Any(marker => StartsWell(text[marker.Length..], rulers)))
        {
            var marker = present.FirstOrDefault("");
            context.Report(comment, rulers.Length > 0 ? "expectedExceptionAfter" : "expectedSpaceAfter",
                $"Put a space after '{comment.Text[..2]}{marker}'.")
                .WithFix(Fix.Insert(comment.Start + 2 + marker.Length, " "));
        }
        if (balanced && comment.Type == TokenType.Block && !EndsWell(text, rulers))
            context.Report(comment, "expectedSpaceBefore", "Put a space before '*/'.")
                .WithFix(Fix.Insert(comment.End - 2, " "));
    }

    private static bool StartsWell(string text, string[] rulers) =>
        (text != "" && JsChars.IsWhitespace(text[0])) || rulers.Any(ruler => IsRuler(text, ruler));

    private static bool EndsWell(string text, string[] rulers) =>
        JsChars.IsWhitespace(text[^1]) || rulers.Any(ruler => text.EndsWith(ruler, StringComparison.Ordinal));

    private static bool IsRuler(ReadOnlySpan<char> text, string ruler)
    {
        if (ruler == "" || !text.StartsWith(ruler))
            return false;
        while (text.StartsWith(ruler))
            text = text[ruler.Length..];
        return text.IsEmpty || JsChars.IsLineBreak(text[0]);
    }

    private void ForbidSpace(RuleContext context, Token comment, string[] markers)
    {
        var text = comment.Value;
        bool PrecedesSpace(string marker) =>
            text.StartsWith(marker, StringComparison.Ordinal) && text.AsSpan(marker.Length) is [' ' or '\t', ..];
        if (markers.Append("").FirstOrDefault(PrecedesSpace) is { } found)
        {
            var end = comment.Start + 2 + text.Length - text.AsSpan(found.Length).TrimStart(" \t").Length;
            context.Report(comment, found == "" ? "unexpectedSpaceAfter" : "unexpectedSpaceAfterMarker",
                $"Remove the space after '{comment.Text[..2]}{found}'.")
                .WithFix(Fix.Replace(comment.Start, end, comment.Text[..2] + found));
        }
        if (balanced && comment.Type == TokenType.Block && text[^1] is ' ' or '\t')
            context.Report(comment, "unexpectedSpaceBefore", "Remove the space before '*/'.")
                .WithFix(Fix.Remove(comment.Start + 2 + text.TrimEnd(' ', '\t').Length, comment.End - 2));
    }
}
