namespace Lint.Rules;

/// <summary>
/// The options that follow a rule's severity. Reading an option checks it, and one that the rule's constructor never reads
/// is an error, so a rule needs no schema.
/// </summary>
internal sealed class RuleOptions(IReadOnlyList<DataValue> values)
{
    private readonly List<Option> read = [];

    public int Count => values.Count;

    public IReadOnlyList<Option> All => [.. Enumerable.Range(0, Count).Select(index => this[index])];

    /// <summary>The keys that the rule has asked for, at any depth.</summary>
    public IEnumerable<string> KnownKeys => read.SelectMany(option => option.KnownKeys);

    public Option this[int index]
    {
        get
        {
            while (read.Count <= index)
                read.Add(new(read.Count < Count ? values[read.Count] : null, null, null, read.Count));
            return read[index];
        }
    }

    /// <summary>A key of the first option, which is where most rules have theirs.</summary>
    public Option this[string key] => this[0][key];

    public RuleOptions Unique() => values.Distinct().Count() < Count ? throw new RuleOptionException("An option is given twice.") : this;

    public void RejectUnread()
    {
        for (var index = 0; index < Count; index++)
            this[index].RejectUnread();
    }
}
