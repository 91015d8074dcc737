namespace Lint.Rules.Core;

[Rule("max-lines", RuleType.Suggestion, "Limits the number of lines in a file.")]
[Option("300 | { max }", "The limit.")]
[Option("skipBlankLines, skipComments: false", "Do not count blank lines, or lines with only comments.")]
[Example("load();\ndraw();\nlisten();", "start();", Options = "2")]
internal sealed class MaxLines(RuleOptions options) : Rule
{
    private readonly int max = (options[0].IsObject ? options["max"] : options[0]).Int(300);
    private readonly bool skipsBlank = options[0].Maybe("skipBlankLines").Bool();
    private readonly bool skipsComments = options[0].Maybe("skipComments").Bool();

    public override void Register(RuleContext context)
    {
        var source = context.Source;
        var lineCount = source.LineCount - (source.LineCount > 1 && source.Line(source.LineCount).IsEmpty ? 1 : 0);
        var counter = new LineCounter(context.Tree, skipsBlank, skipsComments);
        var counted = Enumerable.Range(1, lineCount).Where(counter.Counts).ToList();
        if (counted.Count > max)
            context.Report(new TextSpan(source.LineStart(counted[max]), source.Text.Length), "exceed",
                $"This file has {Wording.Count(counted.Count, "line")}, and the limit is {max}. Split it up.");
    }
}
