namespace Lint.Types;

/// <summary>
/// Learns which nodes the rules ask a question about. Nodes count as alike if they are of one kind and have the same
/// role in parents of one kind, as all the member accesses that are called do.
/// </summary>
internal sealed class Demand
{
    // An answer that nobody wants costs about half as much as a request of its own.
    private const int SeenPerAsked = 3;
    private const int MinAsked = 2;

    // Old counts fade, so that a service that lives long follows a change of rules.
    private const int MaxSeen = 4096;

    private const int KindCount = (int)NodeKind.ForeignNode + 1;

    private readonly Tally?[]?[] byParentKind = new Tally?[KindCount][];

    public void NoteAsked(Node node) => TallyOf(node).Asked++;

    public void NoteSeen(Node node)
    {
        var tally = TallyOf(node);
        if (++tally.Seen < MaxSeen)
            return;
        tally.Seen /= 2;
        tally.Asked /= 2;
    }

    public bool IsLikely(Node node) =>
        TallyOf(node) is { Asked: >= MinAsked } tally && tally.Asked * SeenPerAsked >= tally.Seen;

    private Tally TallyOf(Node node)
    {
        var parent = node.Parent ?? node;
        var isFirstChild = node.Index == parent.Index + 1;
        var tallies = byParentKind[(int)parent.NodeKind] ??= new Tally?[KindCount * 2];
        return tallies[(int)node.NodeKind * 2 + (isFirstChild ? 1 : 0)] ??= new Tally();
    }

    private sealed class Tally
    {
        public int Seen;
        public int Asked;
    }
}
