namespace Lint.Text;

/// <summary>An immutable JSON-like value from a config, a comment or the command line.</summary>
internal abstract record DataValue;

internal sealed record DataNull : DataValue
{
    public static readonly DataNull Instance = new();
}

internal sealed record DataBool(bool Value) : DataValue;

internal sealed record DataNumber(double Value) : DataValue;

internal sealed record DataString(string Value) : DataValue;

internal sealed record DataArray(IReadOnlyList<DataValue> Items) : DataValue
{
    public static readonly DataArray Empty = new([]);

    public bool Equals(DataArray? other) => other is not null && Items.SequenceEqual(other.Items);

    public override int GetHashCode() => Items.Count;
}

/// <summary>An object whose properties keep their order.</summary>
internal sealed record DataObject(IReadOnlyList<KeyValuePair<string, DataValue>> Properties) : DataValue
{
    public static readonly DataObject Empty = new([]);

    public DataValue? this[string name]
    {
        get
        {
            for (var i = 0; i < Properties.Count; i++)
            {
                if (Properties[i].Key == name)
                    return Properties[i].Value;
            }
            return null;
        }
    }

    public bool Equals(DataObject? other) =>
        other is not null && Properties.Count == other.Properties.Count && Properties.All(p => p.Value.Equals(other[p.Key]));

    public override int GetHashCode() => Properties.Count;
}

/// <summary>A value that only JavaScript can use, such as a function or a regular expression.</summary>
internal abstract record DataOpaque : DataValue
{
    /// <summary>What stands for it in JSON, or null to leave it out.</summary>
    public virtual DataValue? Json => null;
}
