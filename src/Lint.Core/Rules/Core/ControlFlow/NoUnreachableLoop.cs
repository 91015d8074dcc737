namespace Lint.Rules.Core;

[Rule("no-unreachable-loop", RuleType.Problem, "Reports loops that can never start a second round.")]
[Option("ignore: []",
    "Kinds of loop to ignore: WhileStatement, DoWhileStatement, ForStatement, ForInStatement, ForOfStatement.")]
[Example("for (const row of rows) {\n  check(row);\n  break;\n}",
    "for (const row of rows) {\n  if (check(row)) break;\n}")]
internal sealed class NoUnreachableLoop(RuleOptions options) : Rule
{
    private readonly HashSet<string> ignored = options["ignore"]
        .SomeOf("WhileStatement", "DoWhileStatement", "ForStatement", "ForInStatement", "ForOfStatement");

    public override void Register(RuleContext context)
    {
        var walker = new Walker();
        foreach (var root in context.Tree.Nodes.OfType<Loop>().Select(DeadCode.RootOf).Distinct())
            walker.Walk(root);
        foreach (var loop in walker.NeverRepeated.Where(loop => !ignored.Contains(loop.Type)))
            context.Report(loop, "invalid",
                "Every path leaves this loop in its first round. Correct the body, or use 'if'.");
    }

    private sealed class Walker : CodePathWalker
    {
        private readonly Dictionary<CodePathSegment, Node> loopByStart = [];

        public HashSet<Node> NeverRepeated { get; } = [];

        protected override void OnEnter(Node node)
        {
            if (node is Loop && IsReachable)
                NeverRepeated.Add(node);
        }

        protected override void OnSegmentStart(CodePathSegment segment, Node node)
        {
            var start = node.Parent switch
            {
                WhileStatement loop => loop.Test,
                DoWhileStatement loop => loop.Body,
                ForStatement loop => loop.Update ?? loop.Test ?? loop.Body,
                ForEachLoop loop => loop.Left,
                _ => null,
            };
            if (start == node)
                loopByStart[segment] = node.Parent!;
        }

        protected override void OnLoop(CodePathSegment from, CodePathSegment to, Node node)
        {
            if (loopByStart.TryGetValue(to, out var loop) && (node == loop || node is ContinueStatement))
                NeverRepeated.Remove(loop);
        }
    }
}
