using Trial = System.Collections.Generic.Dictionary<Lint.Rules.OptionShape, Lint.Text.DataValue>;

namespace Lint.Rules;

/// <summary>
/// Learns which options a rule takes by making it again and again. Whenever the rule asks for a new kind of value or a
/// new word somewhere, a later run puts one there, beside the values that led to the question.
/// </summary>
internal sealed class OptionExplorer
{
    /// <summary>A rule that takes any number of options treats all from this one on alike.</summary>
    private const int ListLength = 3;

    private readonly Queue<(Trial Values, int Count)> trials = new([([], 0)]);
    private readonly HashSet<(OptionShape Place, DataValue Value)> tried = [];
    private int presentCount;
    private bool isCounted;

    private OptionExplorer()
    {
    }

    public List<OptionShape> Positions { get; } = [];

    /// <summary>The rule takes any number of options.</summary>
    public bool IsList { get; private set; }

    private List<OptionShape> Places => [.. Positions.SelectMany(position => position.SelfAndParts)];

    public static OptionExplorer Explore(Action<RuleOptions> create)
    {
        var explorer = new OptionExplorer();
        while (explorer.trials.TryDequeue(out var trial))
            explorer.Run(create, trial.Values, trial.Count);
        return explorer;
    }

    public OptionShape At(int index)
    {
        while (Positions.Count <= index)
            Positions.Add(new OptionShape(null));
        return Positions[index];
    }

    public void NoteList() => IsList = true;

    /// <summary>
    /// How many options there are in the present run. A rule that asks gets runs with other numbers too.
    /// </summary>
    public int TellCount()
    {
        for (var count = 1; !isCounted && count <= ListLength; count++)
            trials.Enqueue(([], count));
        isCounted = true;
        return presentCount;
    }

    private void Run(Action<RuleOptions> create, Trial values, int count)
    {
        foreach (var place in Places)
            (place.Sample, place.IsDemanded) = (values.GetValueOrDefault(place), false);
        presentCount = Math.Max(count, Positions.FindLastIndex(values.ContainsKey) + 1);
        var isAccepted = Accepts(create);
        foreach (var place in Places)
        {
            if (isAccepted && place.Parent?.Sample is DataObject)
                place.IsRequired = place.IsDemanded && place.IsRequired != false;
            foreach (var sample in place.Samples().Where(sample => tried.Add((place, sample))))
                trials.Enqueue((With(values, place, sample), presentCount));
        }
    }

    private bool Accepts(Action<RuleOptions> create)
    {
        try
        {
            create(new RuleOptions(this));
            return true;
        }
        catch (RuleOptionException)
        {
            return false;
        }
    }

    private static Trial With(Trial values, OptionShape place, DataValue sample)
    {
        var result = new Trial(values) { [place] = sample };
        for (; place.Parent is { } parent; place = parent)
            result[parent] = parent.Element == place ? DataArray.Empty : DataObject.Empty;
        return result;
    }
}
