namespace Lint.Rules.Core;

[Rule("no-dupe-else-if", RuleType.Problem, "Reports an else-if branch that earlier conditions already cover.", Recommended = true)]
[Example("if (a) one(); else if (a && b) two();", "if (a && b) two(); else if (a) one();")]
internal sealed class NoDupeElseIf : Rule
{
    public override void Register(RuleContext context) => context.On<IfStatement>(node =>
    {
        if ((node.Parent as IfStatement)?.Alternate != node)
            return;
        // The branch is dead once, for the whole test or any of its && parts, each alternative implies an earlier one.
        var needed = node.Test is LogicalExpression { Operator: "&&" } ? Split(node.Test, "&&").Prepend(node.Test) : [node.Test];
        var open = needed.Select(Alternatives).ToList();
        for (var current = node; current.Parent is IfStatement earlier && earlier.Alternate == current; current = earlier)
        {
            var covered = Alternatives(earlier.Test);
            foreach (var alternatives in open)
            {
                alternatives.RemoveAll(parts => covered.Exists(known => known.TrueForAll(part => parts.Exists(other => AreEqual(part, other)))));
                if (alternatives.Count == 0)
                {
                    context.Report(node.Test, "unexpected", "This branch can never run, since earlier conditions cover it. Change or remove it.");
                    return;
                }
            }
        }
    });

    private static List<List<Node>> Alternatives(Node test) => Split(test, "||").ConvertAll(part => Split(part, "&&"));

    private static List<Node> Split(Node node, string op) =>
        node is LogicalExpression logical && logical.Operator == op ? [.. Split(logical.Left, op), .. Split(logical.Right, op)] : [node];

    private static bool AreEqual(Node a, Node b) => a is LogicalExpression { Operator: not "??" } left && b is LogicalExpression right && left.Operator == right.Operator
        ? (AreEqual(left.Left, right.Left) && AreEqual(left.Right, right.Right)) || (AreEqual(left.Left, right.Right) && AreEqual(left.Right, right.Left))
        : a.NodeKind == b.NodeKind && a.HasSameTokens(b);
}
