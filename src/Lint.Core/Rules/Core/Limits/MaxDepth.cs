namespace Lint.Rules.Core;

[Rule("max-depth", RuleType.Suggestion, "Limits how deeply blocks nest in a function.")]
[Option("4 | { max }", "The limit.")]
[Example("if (a) { if (b) { run(); } }", "if (a && b) { run(); }", Options = "1")]
internal sealed class MaxDepth(RuleOptions options) : Rule
{
    private readonly int max = Limit.Read(options[0], 4);

    public override void Register(RuleContext context)
    {
        var depths = new Stack<int>([0]);
        context.On<Node>(node =>
        {
            if (node is Function or StaticBlock)
                depths.Push(0);
            else if (Nests(node))
            {
                depths.Push(depths.Peek() + 1);
                if (depths.Peek() > max)
                    context.Report(node.FirstToken, "tooDeeply",
                        $"Blocks nest {depths.Peek()} deep here, and the limit is {max}. "
                        + "Return early, or move some into a function.");
            }
        });
        context.OnExit<Node>(node =>
        {
            if (node is Function or StaticBlock || Nests(node))
                depths.Pop();
        });
    }

    private static bool Nests(Node node) => node is IfStatement
        ? (node.Parent as IfStatement)?.Alternate != node
        : node is Loop or SwitchStatement or TryStatement or WithStatement;
}
