namespace Lint.Semantics;

/// <summary>
/// Ends of flow that will meet. Each end has one segment a lane: a <c>finally</c> block doubles the lanes,
/// to keep flow that carries on apart from flow that is returning or throwing.
/// </summary>
internal sealed class Junction(CodePath path, int lanes, Junction? outer = null)
{
    private readonly List<CodePathSegment[]> ends = [];

    public int Lanes => lanes;

    public Junction? Outer => outer;

    public IReadOnlyList<CodePathSegment[]> Ends => ends;

    public bool IsEmpty => ends.Count == 0;

    public CodePathSegment[] Last
    {
        get => ends[^1];
        set => ends[^1] = Narrow(value);
    }

    public void Add(CodePathSegment[] end) => ends.Add(Narrow(end));

    public void AddAll(Junction other)
    {
        foreach (var end in other.ends)
            ends.Add(end);
    }

    public void Clear() => ends.Clear();

    /// <summary>New segments that follow all the ends.</summary>
    public CodePathSegment[] Join()
    {
        var joined = new CodePathSegment[lanes];
        for (var lane = 0; lane < lanes; lane++)
        {
            var previous = new List<CodePathSegment>(ends.Count);
            var reachable = false;
            foreach (var end in ends)
            {
                end[lane].AddResolvedTo(previous);
                reachable |= end[lane].Reachable;
            }
            joined[lane] = path.NewSegment(previous, reachable);
        }
        return joined;
    }

    // Flow that jumps out of a finally block brings more lanes than its target has.
    private CodePathSegment[] Narrow(CodePathSegment[] end)
    {
        while (end.Length > lanes)
        {
            var halves = new Junction(path, end.Length / 2);
            halves.Add(end[..halves.Lanes]);
            halves.Add(end[halves.Lanes..]);
            end = halves.Join();
        }
        return end;
    }
}
