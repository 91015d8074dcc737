namespace Lint.Semantics;

/// <summary>A stretch of code that runs without a branch.</summary>
internal sealed class CodePathSegment
{
    private List<CodePathSegment>? allNext;
    private List<CodePathSegment>? loopedPrevious;

    internal CodePathSegment(CodePath path, int number, List<CodePathSegment> previous, bool reachable)
    {
        Path = path;
        Number = number;
        AllPrevious = previous;
        Reachable = reachable;
    }

    public CodePath Path { get; }

    /// <summary>From 1 to the path's <see cref="CodePath.SegmentCount"/>, so it can index an array.</summary>
    public int Number { get; }

    public bool Reachable { get; }

    /// <summary>Unreachable segments too.</summary>
    public List<CodePathSegment> AllPrevious { get; }

    /// <summary>Unreachable segments too.</summary>
    public IReadOnlyList<CodePathSegment> AllNext => (IReadOnlyList<CodePathSegment>?)allNext ?? [];

    public IEnumerable<CodePathSegment> Previous => AllPrevious.Where(segment => segment.Reachable);

    public IEnumerable<CodePathSegment> Next => AllNext.Where(segment => segment.Reachable);

    /// <summary>
    /// A segment that the walk never enters is left out of the graph, and its predecessors stand in for it.
    /// </summary>
    internal bool InGraph { get; private set; }

    /// <summary>Whether the edge from <paramref name="previous"/> goes back to the start of a loop.</summary>
    public bool IsLoopedFrom(CodePathSegment previous) => loopedPrevious?.Contains(previous) == true;

    internal void AddToGraph()
    {
        if (InGraph)
            return;
        InGraph = true;
        foreach (var previous in AllPrevious)
            (previous.allNext ??= new(2)).Add(this);
    }

    internal void LoopTo(CodePathSegment target)
    {
        (allNext ??= new(2)).Add(target);
        target.AllPrevious.Add(this);
        if (target.AllPrevious.Count > 1)
            (target.loopedPrevious ??= []).Add(this);
    }

    internal void Disconnect(CodePathSegment next)
    {
        allNext?.Remove(next);
        next.AllPrevious.Remove(this);
    }

    /// <summary>Adds this segment to a list once, or its predecessors if it is not in the graph.</summary>
    internal void AddResolvedTo(List<CodePathSegment> segments)
    {
        if (InGraph)
        {
            if (!segments.Contains(this))
                segments.Add(this);
            return;
        }
        foreach (var previous in AllPrevious)
        {
            if (!segments.Contains(previous))
                segments.Add(previous);
        }
    }
}
