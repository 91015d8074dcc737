namespace Lint.Rules.Core;

[Rule("require-atomic-updates", RuleType.Problem,
    "Reports assignments based on a value that was read before an await or a yield.")]
[Option("allowProperties: false", "Ignores assignments to properties.")]
[Example("let total = 0;\nasync function add() {\n  total += await load();\n}",
    "let total = 0;\nasync function add() {\n  const amount = await load();\n  total += amount;\n}")]
internal sealed class RequireAtomicUpdates(RuleOptions options) : Rule
{
    private readonly bool allowProperties = options["allowProperties"].Bool();

    public override void Register(RuleContext context) => context.On<Function>(node =>
    {
        if (node.Async || node.Generator)
            new Walker(context, allowProperties).Walk(node);
    });

    /// <summary>The variables that a segment has read since the last pause, and before it.</summary>
    private sealed record Reads(HashSet<Variable> Fresh, HashSet<Variable> Stale);

    private sealed class Walker(RuleContext context, bool allowProperties) : CodePathWalker
    {
        private readonly Dictionary<CodePathSegment, Reads> reads = [];
        private readonly Dictionary<Node, List<Reference>> targetsByValue = [];

        private IEnumerable<Reads> CurrentReads =>
            Current.Where(segment => segment.Reachable).Select(segment => reads[segment]);

        protected override void OnSegmentStart(CodePathSegment segment, Node node)
        {
            var before = segment.Previous.Select(reads.GetValueOrDefault).OfType<Reads>().ToList();
            reads[segment] = new([.. before.SelectMany(read => read.Fresh)], [.. before.SelectMany(read => read.Stale)]);
        }

        protected override void OnEnter(Node node)
        {
            if (context.Scopes.ReferenceOf(node) is not { Resolved: { } variable } reference)
                return;
            var value = reference.WriteExpression ?? ValueStoredInMember(node);
            var isRead = reference.IsRead && value?.Parent is not AssignmentExpression { Operator: "=" };
            foreach (var read in isRead ? CurrentReads : [])
            {
                read.Fresh.Add(variable);
                read.Stale.Remove(variable);
            }
            if (value?.Parent is null or VariableDeclarator || !IsShared(variable, node))
                return;
            if (!targetsByValue.TryAdd(value, [reference]))
                targetsByValue[value].Add(reference);
        }

        protected override void OnExit(Node node)
        {
            foreach (var read in node is AwaitExpression or YieldExpression ? CurrentReads : [])
            {
                read.Stale.UnionWith(read.Fresh);
                read.Fresh.Clear();
            }
            if (!targetsByValue.Remove(node, out var targets))
                return;
            var assignment = node.Parent!;
            var left = assignment switch
            {
                InfixExpression plain => plain.Left,
                AssignmentPattern pattern => pattern.Left,
                _ => ((ForEachLoop)assignment).Left,
            };
            foreach (var target in targets.Where(IsStale))
            {
                const string Risk = "may have changed while this function waited. Read it again after the pause.";
                if (left == target.Identifier)
                    context.Report(assignment, "nonAtomicUpdate", $"'{target.Name}' {Risk}");
                else if (!allowProperties)
                    context.Report(assignment, "nonAtomicObjectUpdate",
                        $"'{left.Text}' is assigned from a state of '{target.Name}' that {Risk}");
            }
        }

        private bool IsStale(Reference target) => CurrentReads.Any(read => read.Stale.Contains(target.Resolved!));

        private static Node? ValueStoredInMember(Node node)
        {
            while (node.Parent is MemberExpression member && member.Object == node)
                node = member;
            return node.Parent is AssignmentExpression assignment && assignment.Left == node ? assignment.Right : null;
        }

        private static bool IsShared(Variable variable, Node use) =>
            (use.Parent is MemberExpression && variable.Has(DefinitionKind.Parameter))
            || variable.References.Any(reference => reference.From.VariableScope != variable.Scope.VariableScope);
    }
}
