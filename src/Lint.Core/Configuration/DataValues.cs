namespace Lint.Configuration;

/// <summary>Short ways to build, merge and describe config data.</summary>
internal static class DataValues
{
    /// <summary>Leaves out the properties that are null.</summary>
    public static DataObject Object(params ReadOnlySpan<(string Name, DataValue? Value)> properties)
    {
        var result = new List<KeyValuePair<string, DataValue>>(properties.Length);
        foreach (var (name, value) in properties)
        {
            if (value is not null)
                result.Add(new(name, value));
        }
        return new DataObject(result);
    }

    public static DataArray Strings(params IEnumerable<string> items) =>
        new([.. items.Select(item => new DataString(item))]);

    public static DataObject With(this DataObject source, string name, DataValue? value) =>
        new DataObjectBuilder(source) { [name] = value }.Build();

    public static DataObject Without(this DataObject source, string name) =>
        new([.. source.Properties.Where(property => property.Key != name)]);

    public static DataObject ObjectAt(this DataObject source, string name) =>
        source[name] as DataObject ?? DataObject.Empty;

    public static string? StringAt(this DataObject source, string name) => (source[name] as DataString)?.Value;

    /// <summary>An array's items, a single value as one item, or none for nothing.</summary>
    public static IReadOnlyList<DataValue> AsList(this DataValue? value) => value switch
    {
        null or DataNull => [],
        DataArray array => array.Items,
        _ => [value],
    };

    public static bool IsTruthy(this DataValue? value) =>
        value is not (null or DataNull or DataBool { Value: false } or DataNumber { Value: 0 } or DataString { Value: "" });

    /// <param name="first">The earlier value.</param>
    /// <param name="second">The later value, which wins wherever the two are not both objects.</param>
    /// <param name="mergeArrays">Merges arrays item by item, as .eslintrc files do.</param>
    public static DataValue Merge(DataValue? first, DataValue second, bool mergeArrays = false)
    {
        if (mergeArrays && first is DataArray { Items: var earlier } && second is DataArray { Items: var later })
        {
            var paired = later.Select((item, i) => Merge(earlier.ElementAtOrDefault(i), item, mergeArrays));
            return new DataArray([.. paired, .. earlier.Skip(later.Count)]);
        }
        if (first is not DataObject { Properties.Count: > 0 } target || second is not DataObject source)
            return second;
        var merged = new DataObjectBuilder(target);
        foreach (var (name, value) in source.Properties)
            merged[name] = Merge(merged[name], value, mergeArrays);
        return merged.Build();
    }

    /// <summary>A rule's options over its defaults, one by one.</summary>
    public static IReadOnlyList<DataValue> MergeOptions(
        IReadOnlyList<DataValue> defaults, IReadOnlyList<DataValue> options) =>
        [.. options.Select((option, i) => Merge(defaults.ElementAtOrDefault(i), option)), .. defaults.Skip(options.Count)];

    /// <summary>For an error message.</summary>
    public static string Describe(this DataValue? value) => value switch
    {
        null => "undefined",
        DataArray => "an array",
        ScriptValue { Kind: ScriptValueKind.Function } => "a function",
        DataObject or DataOpaque => "an object",
        _ => value.ToJson(),
    };
}
