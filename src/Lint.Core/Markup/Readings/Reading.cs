namespace Lint.Markup;

/// <summary>One way for the server to write a script.</summary>
/// <param name="Arms">What it takes of each choice, where that is not the first arm.</param>
/// <param name="StandIns">What it writes for a span, where that is not the usual stand-in.</param>
/// <param name="Holes">The placeholders of other template languages that are filled in.</param>
internal sealed record Reading(Dictionary<Choice, int> Arms, Dictionary<ServerSpan, string> StandIns,
    List<ServerSpan> Holes)
{
    public bool Writes(Branch branch) => Array.TrueForAll(branch.Path, Takes);

    public bool Takes(Arm arm) => Arms.GetValueOrDefault(arm.Choice) == arm.Index;

    public Reading Taking(params IEnumerable<Arm> arms)
    {
        var taken = new Dictionary<Choice, int>(Arms);
        foreach (var arm in arms)
            taken[arm.Choice] = arm.Index;
        return this with { Arms = taken };
    }

    public Reading Writing(ServerSpan span, string standIn) =>
        this with { StandIns = new(StandIns) { [span] = standIn } };

    public Reading Filling(ServerSpan hole) => this with { Holes = [.. Holes, hole] };
}
