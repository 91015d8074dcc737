namespace Lint.Rules.Core;

/// <summary>Follows a derived class's constructor to find where <c>super()</c> has and has not been called.</summary>
internal sealed class SuperCalls : CodePathWalker
{
    private readonly HashSet<CodePathSegment> calling = [];
    private readonly HashSet<CodePathSegment> returning = [];
    private readonly List<(Node Node, CodePathSegment Segment, bool AfterCall)> events = [];
    private readonly bool returnsCount;
    private readonly HashSet<CodePathSegment> enteredBefore;
    private readonly HashSet<CodePathSegment> enteredAfter;
    private readonly HashSet<CodePathSegment> enteredAfterReturn;

    /// <param name="constructor">The function.</param>
    /// <param name="returnsCount">Whether returning an object stands in for the call.</param>
    public SuperCalls(Node constructor, bool returnsCount)
    {
        this.returnsCount = returnsCount;
        Path = Walk(constructor);
        enteredBefore = Flood([Path.InitialSegment], segment => !Satisfies(segment));
        enteredAfter = Flood(calling.SelectMany(segment => segment.Next), _ => true);
        enteredAfterReturn = Flood(returning, _ => true);
    }

    public CodePath Path { get; }

    /// <summary>Each reachable call, and whether another may have run before it.</summary>
    public IEnumerable<(Node Call, bool IsRepeat)> Calls => events.Where(use => use.Node is CallExpression).GroupBy(use => use.Node)
        .Select(lanes => (lanes.Key, lanes.Any(use => use.AfterCall || enteredAfter.Contains(use.Segment))));

    /// <summary>The uses of <c>this</c> and <c>super</c> that may come before the call.</summary>
    public IEnumerable<Node> EarlyUses => events
        .Where(use => use is { Node: not CallExpression, AfterCall: false } && enteredBefore.Contains(use.Segment))
        .Select(use => use.Node)
        .Distinct();

    /// <summary>
    /// The usual constructor, which needs no code path: it begins with its only call, and nothing comes before that.
    /// </summary>
    public static bool BeginsWithOnlyCall(Function constructor)
    {
        if (StatementFacts.BodyOf(constructor) is not [ExpressionStatement first, ..]
            || first.Expression is not CallExpression { Callee: Super } call)
            return false;
        foreach (var node in constructor.Subtree)
        {
            var isOtherSuper = node.NodeKind == NodeKind.Super && node != call.Callee;
            var isEarlyUse = node.Start < call.End && (isOtherSuper || node.NodeKind == NodeKind.ThisExpression);
            if (isEarlyUse || isOtherSuper && node.IsCallee)
                return false;
        }
        return true;
    }

    public bool MayEndWithoutCall(CodePathSegment segment) => enteredBefore.Contains(segment) && !Satisfies(segment);

    public bool MayEndWithCall(CodePathSegment segment) =>
        enteredAfter.Contains(segment) || calling.Contains(segment) || enteredAfterReturn.Contains(segment);

    protected override void OnExit(Node node)
    {
        var isCall = node is CallExpression { Callee: Super };
        var isUse = node is ThisExpression || (node is Super && !node.IsCallee);
        if (!isCall && !isUse && !(returnsCount && node is ReturnStatement { Argument: not null }))
            return;
        foreach (var segment in Current)
        {
            if (segment.Reachable && (isCall || isUse))
                events.Add((node, segment, calling.Contains(segment)));
            if (segment.Reachable && !isUse)
                (isCall ? calling : returning).Add(segment);
        }
    }

    private bool Satisfies(CodePathSegment segment) => calling.Contains(segment) || returning.Contains(segment);

    private static HashSet<CodePathSegment> Flood(
        IEnumerable<CodePathSegment> starts, Func<CodePathSegment, bool> passes)
    {
        var seen = new HashSet<CodePathSegment>();
        var pending = new Stack<CodePathSegment>(starts);
        while (pending.TryPop(out var segment))
        {
            if (!seen.Add(segment) || !passes(segment))
                continue;
            foreach (var next in segment.Next)
                pending.Push(next);
        }
        return seen;
    }
}
