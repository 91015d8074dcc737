namespace Lint.Rules.Core;

[Rule("max-lines-per-function", RuleType.Suggestion, "Limits the number of lines in a function.")]
[Option("50 | { max }", "The limit.")]
[Option("skipBlankLines, skipComments: false", "Do not count blank lines, or lines with only a comment.")]
[Option("IIFEs: false", "Also checks functions that are called on the spot.")]
[Example("function start() {\n  load();\n  draw();\n}", "function start() {\n  prepare();\n}", Options = "3")]
internal sealed class MaxLinesPerFunction(RuleOptions options) : Rule
{
    private readonly int max = options[0].IsObject ? options["max"].Int(50) : options[0].Int(50, min: 1);
    private readonly bool skipsBlank = options[0].Maybe("skipBlankLines").Bool();
    private readonly bool skipsComments = options[0].Maybe("skipComments").Bool();
    private readonly bool checksIifes = options[0].Maybe("IIFEs").Bool();

    public override void Register(RuleContext context)
    {
        var commentLines = skipsComments ? context.Tree.Comments.SelectMany(OwnLines).ToHashSet() : [];
        context.On<Function>(function =>
        {
            var node = function.Parent is MethodDefinition or Property { Method: true } or Property { Kind: not "init" } && ((KeyedMember)function.Parent).Key != function ? function.Parent : function;
            if ((!checksIifes && node.IsCallee) || node.EndLine - node.Line < max)
                return;
            var count = Enumerable.Range(node.Line, node.EndLine - node.Line + 1).Count(line => !commentLines.Contains(line) && !(skipsBlank && JsChars.IsBlank(context.Source.Line(line))));
            if (count > max)
                context.Report(function.HeadSpan(), "exceed", $"The {function.DescribeFunction()} has {Wording.Count(count, "line")}, and the limit is {max}. Split it up.");
        });
    }

    /// <summary>The lines of a comment that it does not share with code.</summary>
    private static IEnumerable<int> OwnLines(Token comment)
    {
        var followsCode = comment.TokenBefore.Exists && comment.TokenBefore.OnSameLine(comment);
        var precedesCode = comment.TokenAfter.Exists && comment.OnSameLine(comment.TokenAfter);
        var first = followsCode ? comment.Line + 1 : comment.Line;
        var last = precedesCode ? comment.EndLine - 1 : comment.EndLine;
        return Enumerable.Range(first, Math.Max(0, last - first + 1));
    }
}
