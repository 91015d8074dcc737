namespace Lint.Reporting;

/// <summary>Builds a JSON object in a collection initializer. A null value leaves its property out.</summary>
internal sealed class Json : System.Collections.IEnumerable
{
    private readonly List<KeyValuePair<string, DataValue>> properties = new(12);

    public static implicit operator DataValue(Json json) => new DataObject(json.properties);

    public static DataArray Array<T>(IEnumerable<T> items, Func<T, DataValue> convert)
    {
        var values = new List<DataValue>();
        foreach (var item in items)
            values.Add(convert(item));
        return new DataArray(values);
    }

    public static DataArray Array(params DataValue[] items) => new(items);

    public void Add(string name, DataValue? value)
    {
        if (value is not null)
            properties.Add(new(name, value));
    }

    public void Add(string name, Json? value) => Add(name, value is null ? null : (DataValue)value);

    public void Add(string name, string? value) => Add(name, value is null ? null : new DataString(value));

    public void Add(string name, double? value) => Add(name, value is null ? null : new DataNumber(value.Value));

    public void Add(string name, bool? value) => Add(name, value is null ? null : new DataBool(value.Value));

    public string ToJson(int indent = 0) => ((DataValue)this).ToJson(indent);

    public System.Collections.IEnumerator GetEnumerator() => properties.GetEnumerator();
}
