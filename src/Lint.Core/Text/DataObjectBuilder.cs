namespace Lint.Text;

/// <summary>Collects properties as JavaScript does: setting one again keeps its place.</summary>
internal sealed class DataObjectBuilder
{
    private readonly List<KeyValuePair<string, DataValue>> properties = [];
    private readonly Dictionary<string, int> indexes = [];

    public DataObjectBuilder(DataObject? initial = null)
    {
        foreach (var (name, value) in initial?.Properties ?? [])
            this[name] = value;
    }

    /// <summary>Setting null does nothing, so that optional properties need no test.</summary>
    public DataValue? this[string name]
    {
        get => indexes.TryGetValue(name, out var index) ? properties[index].Value : null;
        set
        {
            if (value is null)
                return;
            if (indexes.TryAdd(name, properties.Count))
                properties.Add(new(name, value));
            else
                properties[indexes[name]] = new(name, value);
        }
    }

    public DataObject Build() => new(properties);
}
