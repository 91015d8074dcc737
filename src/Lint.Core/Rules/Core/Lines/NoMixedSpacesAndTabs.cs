namespace Lint.Rules.Core;

[Rule("no-mixed-spaces-and-tabs", RuleType.Layout, "Reports indentation that has both spaces and tabs.")]
[Deprecated("@stylistic/no-mixed-spaces-and-tabs")]
[Option("\"smart-tabs\"", "Allows spaces after tabs, for alignment.")]
[Example("if (done)\n \tstop();", "if (done)\n    stop();")]
internal sealed class NoMixedSpacesAndTabs(RuleOptions options) : Rule
{
    private readonly bool smartTabs =
        options[0].IsBool ? options[0].Bool() : options[0].OneOfOrNull("smart-tabs") is not null;

    public override void Register(RuleContext context)
    {
        for (var line = 1; line <= context.Source.LineCount; line++)
        {
            var text = context.Source.Line(line);
            var indent = text[..^text.TrimStart(" \t").Length];
            var change = LastBeforeChange(indent);
            var start = context.Source.LineStart(line) + change;
            if (change >= 0 && !IsText(context.Tree.Tokens.ItemCovering(start)))
                context.Report(new TextSpan(start, start + 2), "mixedSpacesAndTabs",
                    "Indent this line with either spaces or tabs.");
        }
    }

    private static bool IsText(Token? token) =>
        token is { IsComment: true } or { Type: TokenType.String or TokenType.Template };

    /// <summary>Where the first forbidden pair of a space and a tab starts. Negative if there is none.</summary>
    private int LastBeforeChange(ReadOnlySpan<char> indent)
    {
        if (smartTabs)
            return indent.IndexOf(" \t");
        return indent.IsEmpty ? -1 : indent.IndexOfAnyExcept(indent[0]) - 1;
    }
}
