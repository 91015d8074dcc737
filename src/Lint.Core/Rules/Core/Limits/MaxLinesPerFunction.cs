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
        var counter = new LineCounter(context.Tree, skipsBlank, skipsComments);
        context.On<Function>(function =>
        {
            var node = WithKey(function);
            if ((!checksIifes && node.IsCallee) || node.EndLine - node.Line < max)
                return;
            var count = Enumerable.Range(node.Line, node.EndLine - node.Line + 1).Count(counter.Counts);
            if (count <= max)
                return;
            var problem = $"The {function.DescribeFunction()} has {Wording.Count(count, "line")}";
            context.Report(function.HeadSpan(), "exceed", $"{problem}, and the limit is {max}. Split it up.");
        });
    }

    /// <summary>A method or an accessor starts at its key.</summary>
    private static Node WithKey(Function function)
    {
        var owner = function.Parent as KeyedMember;
        var isMethod = owner is MethodDefinition or Property { Method: true } or Property { Kind: not "init" };
        return isMethod && owner!.Key != function ? owner : function;
    }
}
