namespace Lint.Semantics;

/// <summary>
/// Which nodes of a file control can reach. A function's code path is built when it is first asked about.
/// </summary>
internal sealed class Reachability : CodePathWalker
{
    private readonly HashSet<Node> walked = [];
    private readonly HashSet<Node> fallingThrough = [];

    /// <summary>Of the code paths included so far.</summary>
    public HashSet<Node> Unreachable { get; } = [];

    public void Include(Node root)
    {
        if (walked.Add(root))
            Walk(root);
    }

    public bool FallsThrough(SwitchCase clause)
    {
        var last = clause.Consequent.LastOrDefault();
        if (((last as BlockStatement)?.Body.LastOrDefault() ?? last) is Jump or ReturnStatement or ThrowStatement)
            return false;
        Include(DeadCode.RootOf(clause));
        return fallingThrough.Contains(clause);
    }

    protected override void OnEnter(Node node)
    {
        if (!IsReachable)
            Unreachable.Add(node);
    }

    protected override void OnExit(Node node)
    {
        if (node is SwitchCase && IsReachable)
            fallingThrough.Add(node);
    }
}
