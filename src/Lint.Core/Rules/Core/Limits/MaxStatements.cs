namespace Lint.Rules.Core;

[Rule("max-statements", RuleType.Suggestion, "Limits the number of statements in a function.")]
[Option("10 | { max }", "The limit.")]
[Option("ignoreTopLevelFunctions: false", "In a second object: leaves a file's one outermost function alone.")]
[Example("function start() { load(); draw(); listen(); }", "function start() { prepare(); listen(); }", Options = "2")]
internal sealed class MaxStatements(RuleOptions options) : Rule
{
    private readonly int max = Limit.Read(options[0], 10);
    private readonly bool ignoresWrapper = options[1]["ignoreTopLevelFunctions"].Bool();

    public override void Register(RuleContext context)
    {
        var counts = new Stack<int>([0]);
        var outermost = new List<(Node, int)>();
        void Check(Node function, int count)
        {
            if (count <= max)
                return;
            var problem = $"The {function.DescribeFunction()} has {Wording.Count(count, "statement")}";
            context.Report(function.HeadSpan(), "exceed", $"{problem}, and the limit is {max}. Split it up.");
        }

        context.On<Function>(_ => counts.Push(0));
        context.On<StaticBlock>(_ => counts.Push(0));
        context.On<BlockStatement>(node => counts.Push(counts.Pop() + node.Body.Length));
        context.OnExit<StaticBlock>(_ => counts.Pop());
        context.OnExit<Function>(node =>
        {
            if (ignoresWrapper && counts.Count == 2)
                outermost.Add((node, counts.Pop()));
            else
                Check(node, counts.Pop());
        });
        context.OnExit<Program>(_ =>
        {
            foreach (var (function, count) in outermost.Count == 1 ? [] : outermost)
                Check(function, count);
        });
    }
}
