namespace Lint.Rules.Core;

[Rule("no-dupe-else-if", RuleType.Problem, "Reports an else-if branch that earlier conditions already cover.",
    Recommended = true)]
[Example("if (a) one(); else if (a && b) two();", "if (a && b) two(); else if (a) one();")]
internal sealed class NoDupeElseIf : Rule
{
    public override void Register(RuleContext context) => context.On<IfStatement>(node =>
    {
        if (Previous(node) is null)
            return;
        // The branch is dead once, for the whole test or any of its && parts, each alternative implies an earlier one.
        var isConjunction = node.Test is LogicalExpression { Operator: "&&" };
        var needed = isConjunction ? Split(node.Test, "&&").Prepend(node.Test) : [node.Test];
        var open = needed.Select(Alternatives).ToList();
        for (var earlier = Previous(node); earlier is not null; earlier = Previous(earlier))
        {
            var covered = Alternatives(earlier.Test);
            foreach (var alternatives in open)
            {
                alternatives.RemoveAll(parts => covered.Exists(known => Implies(parts, known)));
                if (alternatives.Count == 0)
                {
                    context.Report(node.Test, "unexpected",
                        "This branch can never run, since earlier conditions cover it. Change or remove it.");
                    return;
                }
            }
        }
    });

    private static List<List<Node>> Alternatives(Node test) => Split(test, "||").ConvertAll(part => Split(part, "&&"));

    private static IfStatement? Previous(IfStatement branch) =>
        branch.Parent is IfStatement earlier && earlier.Alternate == branch ? earlier : null;

    private static List<Node> Split(Node node, string op) => node is LogicalExpression logical && logical.Operator == op
        ? [.. Split(logical.Left, op), .. Split(logical.Right, op)]
        : [node];

    /// <summary>Both are lists of conditions that hold together.</summary>
    private static bool Implies(List<Node> given, List<Node> wanted) =>
        wanted.TrueForAll(condition => given.Exists(other => AreEqual(condition, other)));

    private static bool AreEqual(Node a, Node b)
    {
        if (a is not LogicalExpression { Operator: not "??" } one || b is not LogicalExpression other)
            return a.NodeKind == b.NodeKind && a.HasSameTokens(b);
        if (one.Operator != other.Operator)
            return false;
        return (AreEqual(one.Left, other.Left) && AreEqual(one.Right, other.Right))
            || (AreEqual(one.Left, other.Right) && AreEqual(one.Right, other.Left));
    }
}
