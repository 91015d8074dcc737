namespace Lint.Rules;

/// <summary>
/// The options that follow a rule's severity. Reading an option checks it, and one that the rule's constructor never reads
/// is an error. The schema that plugins see is derived from these reads.
/// </summary>
internal sealed class RuleOptions(IReadOnlyList<DataValue> values)
{
    private readonly List<Option> read = [];
    private readonly OptionExplorer? explorer;

    /// <summary>Options that note what the rule asks of them.</summary>
    public RuleOptions(OptionExplorer explorer)
        : this([]) => this.explorer = explorer;

    public int Count => explorer?.TellCount() ?? values.Count;

    public IReadOnlyList<Option> All
    {
        get
        {
            explorer?.NoteList();
            return [.. Enumerable.Range(0, Count).Select(index => this[index])];
        }
    }

    /// <summary>The keys that the rule has asked for, at any depth.</summary>
    public IEnumerable<string> KnownKeys => read.SelectMany(option => option.KnownKeys);

    public Option this[int index]
    {
        get
        {
            while (read.Count <= index)
                read.Add(Create(read.Count));
            return read[index];
        }
    }

    /// <summary>A key of the first option, which is where most rules have theirs.</summary>
    public Option this[string key] => this[0][key];

    public RuleOptions Unique() =>
        values.Distinct().Count() < values.Count ? throw new RuleOptionException("An option is given twice.") : this;

    public void RejectUnread()
    {
        for (var index = 0; index < Count; index++)
            this[index].RejectUnread();
    }

    private Option Create(int index)
    {
        var shape = explorer?.At(index);
        return new(index < values.Count ? values[index] : shape?.Sample, null, null, index) { Shape = shape };
    }
}
