namespace Lint.Rules.Core;

[Rule("no-multiple-empty-lines", RuleType.Layout, "Limits the number of blank lines in a row.",
    Fixable = Fixable.Whitespace)]
[Deprecated("@stylistic/no-multiple-empty-lines")]
[Option("max: 2", "The limit.")]
[Option("maxBOF, maxEOF", "The limits at the start and at the end of the file.")]
[Example("load();\n\n\n\ndraw();", "load();\n\ndraw();")]
internal sealed class NoMultipleEmptyLines : Rule
{
    private readonly int max;
    private readonly int maxAtStart;
    private readonly int maxAtEnd;

    public NoMultipleEmptyLines(RuleOptions options)
    {
        max = (options[0].IsSet ? options["max"].Required() : options["max"]).Int(2);
        (maxAtStart, maxAtEnd) = (options["maxBOF"].Int(max), options["maxEOF"].Int(max));
    }

    public override void Register(RuleContext context)
    {
        var source = context.Source;
        var count = source.LineCount - (source.Line(source.LineCount).IsEmpty ? 1 : 0);
        for (int line = 1, previous = 0; line <= count + 1; line++)
        {
            if (line <= count && IsBlank(context, line))
                continue;
            var (id, limit, place) = previous == 0 ? ("blankBeginningOfFile", maxAtStart, "at the start of the file")
                : line > count ? ("blankEndOfFile", maxAtEnd, "at the end of the file")
                : ("consecutiveBlank", max, "in a row");
            if (line - previous - 1 > limit)
            {
                var keptStart = line - limit <= count ? source.LineStart(line - limit) : source.Text.Length;
                context.Report(new(previous + limit + 1, 0), new LinePosition(line, 0), id,
                    $"Keep at most {Wording.Count(limit, "blank line")} {place}.")
                    .WithFix(Fix.Remove(source.LineStart(previous + 1), keptStart));
            }
            previous = line;
        }
    }

    private static bool IsBlank(RuleContext context, int line) =>
        JsChars.IsBlank(context.Source.Line(line))
        && context.Tree.Tokens.ItemCovering(context.Source.LineStart(line))?.Type != TokenType.Template;
}
