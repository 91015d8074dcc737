namespace Lint.Rules;

[Flags]
internal enum OptionKinds
{
    None = 0, Bool = 1, Integer = 2, Number = 4, String = 8, Array = 16, Object = 32, Null = 64,
}

/// <summary>
/// All that a rule has asked of one place in its options, over the runs of an <see cref="OptionExplorer"/>.
/// </summary>
internal sealed class OptionShape(OptionShape? parent)
{
    private bool hasDefault = true;
    private DataValue? fallback;

    public OptionShape? Parent => parent;

    /// <summary>
    /// What stands here in the present run. An array or an object is empty, and its parts have shapes.
    /// </summary>
    public DataValue? Sample { get; set; }

    public OptionKinds Read { get; set; }

    /// <summary>Kinds that the rule only tested for. It may read more once it meets one.</summary>
    public OptionKinds Tested { get; set; }

    public List<string> Words { get; } = [];

    public int? Minimum { get; set; }

    public bool IsUnique { get; set; }

    public bool IsNeverEmpty { get; set; }

    public bool AllowsAnything { get; set; }

    /// <summary>The rule demanded it in the present run.</summary>
    public bool IsDemanded { get; set; }

    /// <summary>
    /// Whether the rule demanded it in every run that had its object. Null until there is such a run.
    /// </summary>
    public bool? IsRequired { get; set; }

    public List<KeyValuePair<string, OptionShape>> Keys { get; } = [];

    /// <summary>Of an array's items.</summary>
    public OptionShape? Element { get; set; }

    /// <summary>Of the properties whose keys the user chooses.</summary>
    public OptionShape? Entry { get; set; }

    /// <summary>The value that stands for an absent one, if that is the same whatever the other options are.</summary>
    public DataValue? Default => hasDefault ? fallback : null;

    public IEnumerable<OptionShape> SelfAndParts => Keys.Select(key => key.Value).Append(Element).Append(Entry)
        .OfType<OptionShape>().SelectMany(part => part.SelfAndParts).Prepend(this);

    public OptionShape this[string name]
    {
        get
        {
            if (Keys.Find(key => key.Key == name).Value is not { } shape)
                Keys.Add(new(name, shape = new OptionShape(this)));
            return shape;
        }
    }

    public void NoteWords(params string[] words) => Words.AddRange([.. words.Except(Words)]);

    public void NoteInteger(int minimum)
    {
        Read |= OptionKinds.Integer;
        Minimum = Math.Min(minimum, Minimum ?? minimum);
    }

    /// <summary>The rule may read a value only once it is there, so any value is worth a run.</summary>
    public void NotePresenceMatters()
    {
        Tested |= OptionKinds.String;
        hasDefault = false;
    }

    /// <summary>Null says that no value means the same as an absent one.</summary>
    public void NoteDefault(DataValue? value)
    {
        hasDefault &= value is not null && value.Equals(fallback ?? value);
        fallback = value;
    }

    /// <summary>One value for each branch that the rule may take here.</summary>
    public IEnumerable<DataValue> Samples()
    {
        (OptionKinds Kinds, DataValue Value)[] byKind =
        [
            (OptionKinds.Object, DataObject.Empty),
            (OptionKinds.Array, DataArray.Empty),
            (OptionKinds.Bool, new DataBool(true)),
            (OptionKinds.Bool, new DataBool(false)),
            (OptionKinds.Integer | OptionKinds.Number, new DataNumber(Math.Max(Minimum ?? 0, 1))),
            (OptionKinds.String, new DataString("a")),
            (OptionKinds.Null, DataNull.Instance),
        ];
        var met = Read | Tested;
        return byKind.Where(sample => (met & sample.Kinds) != 0).Select(sample => sample.Value)
            .Concat(Words.Select(word => new DataString(word)));
    }
}
