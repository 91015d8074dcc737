namespace Lint.Rules.Core;

[Rule("no-useless-return", RuleType.Suggestion, "Reports a return without a value where the function would end anyway.",
    Fixable = Fixable.Code)]
[Example("function save() {\n  store();\n  return;\n}", "function save() {\n  store();\n}")]
internal sealed class NoUselessReturn : Rule
{
    public override void Register(RuleContext context)
    {
        var bareReturns = context.Tree.Nodes.Where(node => node is ReturnStatement { Argument: null });
        foreach (var root in bareReturns.Select(DeadCode.RootOf).Distinct())
        {
            var walker = new Walker();
            walker.Walk(root);
            foreach (var statement in walker.Useless)
            {
                var canGo = statement.Parent!.Statements is not null && !statement.HasComments;
                context.Report(statement, "unnecessaryReturn", "Nothing would run after this 'return'. Remove it.")
                    .WithFix(canGo ? Fix.Remove(statement).Guarding(root) : null);
            }
        }
    }

    /// <summary>
    /// Carries each return along the flow that there would be without it, until a statement shows that it skips
    /// something.
    /// </summary>
    private sealed class Walker : CodePathWalker
    {
        private readonly Dictionary<CodePathSegment, HashSet<Node>> pending = [];
        private readonly HashSet<CodePathSegment> returning = [];

        public HashSet<Node> Useless { get; } = [];

        protected override void OnSegmentStart(CodePathSegment segment, Node node) => Pending(segment);

        private HashSet<Node> Pending(CodePathSegment segment)
        {
            if (pending.TryGetValue(segment, out var returns))
                return returns;
            returns = pending[segment] = [];
            foreach (var previous in segment.AllPrevious)
            {
                if (!previous.Reachable)
                    returns.UnionWith(Pending(previous));
                else if (segment.Reachable || returning.Contains(previous))
                    returns.UnionWith(pending.GetValueOrDefault(previous) ?? []);
            }
            returns.RemoveWhere(statement => !Useless.Contains(statement));
            return returns;
        }

        protected override void OnEnter(Node node)
        {
            if (node is ReturnStatement { Argument: null })
            {
                if (!IsReachable || node.IsInLoop || IsInFinally(node))
                    return;
                Useless.Add(node);
                foreach (var segment in Current)
                {
                    pending[segment].Add(node);
                    returning.Add(segment);
                }
            }
            else if (DoesSomething(node))
            {
                foreach (var segment in Current)
                    Useless.ExceptWith(pending[segment].Where(statement => !IsInHandlerOf(statement, node)));
            }
        }

        private static bool DoesSomething(Node node) => node.IsStatementOrDeclaration
            && node is not (BlockStatement or BreakStatement)
            && !node.Type.StartsWith("TS", StringComparison.Ordinal);

        private static bool IsInFinally(Node node) => node.Ancestors.TakeWhile(outer => outer is not Function)
            .Any(outer => outer == (outer.Parent as TryStatement)?.Finalizer);

        // A return in a try block skips nothing in that statement's catch or finally block.
        private static bool IsInHandlerOf(Node returned, Node statement) => statement.Ancestors.OfType<TryStatement>()
            .Any(outer => outer.Block.Contains(returned) && !outer.Block.Contains(statement));
    }
}
