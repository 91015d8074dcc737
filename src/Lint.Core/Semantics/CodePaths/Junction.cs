using System.Runtime.InteropServices;

namespace Lint.Semantics;

/// <summary>
/// A place that control reaches in several ways. Each arrival has one segment for each of <see cref="Flow.Lanes"/>.
/// </summary>
internal sealed class Junction(CodePath path, int lanes)
{
    private readonly List<CodePathSegment[]> arrivals = [];

    public int Lanes => lanes;

    public IReadOnlyList<CodePathSegment[]> Arrivals => arrivals;

    public bool IsEmpty => arrivals.Count == 0;

    public void Add(CodePathSegment[] arrival) =>
        arrivals.Add(arrival.Length > lanes ? LeaveFinallyBlocks(arrival) : arrival);

    public void AddAll(Junction other) => arrivals.AddRange(other.arrivals);

    public void Clear() => arrivals.Clear();

    /// <summary>The segments of the code after the junction.</summary>
    public CodePathSegment[] Join() => path.Meet(CollectionsMarshal.AsSpan(arrivals), lanes);

    // A jump out of a finally block ends the difference between its two halves of the lanes.
    private CodePathSegment[] LeaveFinallyBlocks(CodePathSegment[] arrival)
    {
        var half = arrival.Length / 2;
        var outside = path.Meet([arrival[..half], arrival[half..]], half);
        return half > lanes ? LeaveFinallyBlocks(outside) : outside;
    }
}

internal static class Meetings
{
    /// <summary>For each lane, a new segment that follows that lane of every branch.</summary>
    public static CodePathSegment[] Meet(this CodePath path, ReadOnlySpan<CodePathSegment[]> branches, int lanes)
    {
        var after = new CodePathSegment[lanes];
        for (var lane = 0; lane < lanes; lane++)
        {
            var previous = new List<CodePathSegment>(branches.Length);
            var isReachable = false;
            foreach (var branch in branches)
            {
                branch[lane].AddResolvedTo(previous);
                isReachable |= branch[lane].Reachable;
            }
            after[lane] = path.NewSegment(previous, isReachable);
        }
        return after;
    }
}
