namespace Lint.Rules.Core;

[Rule("no-multi-spaces", RuleType.Layout, "Reports several spaces in a row, other than for indentation.",
    Fixable = Fixable.Whitespace)]
[Deprecated("@stylistic/no-multi-spaces")]
[Option("exceptions: { Property: true }", "Node types within which they are allowed.")]
[Option("ignoreEOLComments: false", "Allows them before a comment that ends the line.")]
[Example("const total =  0;", "const total = 0;")]
internal sealed class NoMultiSpaces(RuleOptions options) : Rule
{
    private readonly bool allowsBeforeComments = options["ignoreEOLComments"].Bool();
    private readonly HashSet<string> excepted =
    [
        .. options["exceptions"].Entries.Append(options["exceptions"]["Property"])
            .Where(IsExcepted)
            .Select(entry => entry.Key),
    ];

    public override void Register(RuleContext context)
    {
        var tokens = context.Tree.Tokens;
        for (var index = 2; index < tokens.Raw.Length - 1; index++)
        {
            var between = context.Text.AsSpan(tokens.Raw[index - 1].End..tokens.Raw[index].Start);
            if (between.Length < 2 || between.ContainsAny(SourceText.LineBreaks) || between.IndexOf("  ") < 0)
                continue;
            var (next, span) = (tokens[index], tokens[index - 1].Until(tokens[index]));
            var isBeforeLastComment = next.IsComment && !new Gap(next, next.ItemAfter).IsOnOneLine;
            if (allowsBeforeComments && isBeforeLastComment)
                continue;
            if (excepted.Contains(context.Tree.NodeAt(next.Start - 1)?.Type ?? ""))
                continue;
            var shown = next.IsComment ? Wording.Excerpt(next.Text) : next.Value;
            context.Report(span, "multipleSpaces", $"Use one space before '{shown}'.").WithFix(Fix.Replace(span, " "));
        }
    }

    private static bool IsExcepted(Option entry)
    {
        var isNodeType = entry.Key is [>= 'A' and <= 'Z', ..] && entry.Key.All(char.IsAsciiLetter);
        return isNodeType ? entry.Bool(entry.Key == "Property") : throw entry.Error("is not a node type");
    }
}
