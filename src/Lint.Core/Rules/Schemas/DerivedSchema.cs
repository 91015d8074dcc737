namespace Lint.Rules;

/// <summary>
/// A built-in rule's <c>meta.schema</c> and defaults, from how it reads its options. The schema admits all that
/// the rule takes, and leaves it to the rule to refuse options that do not go together.
/// </summary>
internal sealed record DerivedSchema(DataValue Schema, IReadOnlyList<DataValue> Defaults)
{
    public static DerivedSchema Of(Action<RuleOptions> create)
    {
        var explorer = OptionExplorer.Explore(create);
        var positions = explorer.Positions.ConvertAll(Describe);
        if (explorer.IsList)
            return new(ForList(positions), []);
        var defaults = explorer.Positions.Select(DefaultOf).TakeWhile(value => value is not null).OfType<DataValue>();
        return new(new DataArray(positions), AcceptedPart([.. defaults], create));
    }

    /// <summary>A later option may have a default only beside another value of an earlier one.</summary>
    private static DataValue[] AcceptedPart(DataValue[] defaults, Action<RuleOptions> create)
    {
        try
        {
            var options = new RuleOptions(defaults);
            create(options);
            options.RejectUnread();
            return defaults;
        }
        catch (RuleOptionException)
        {
            return defaults.Length == 0 ? [] : AcceptedPart(defaults[..^1], create);
        }
    }

    private static DataObject ForList(List<DataValue> positions)
    {
        var rest = positions[^1];
        var leading = positions[..(positions.FindLastIndex(position => !position.Equals(rest)) + 1)];
        var schema = OfType("array");
        schema["items"] = leading.Count == 0 ? rest : new DataArray(leading);
        schema["additionalItems"] = leading.Count == 0 ? null : rest;
        return schema.Build();
    }

    private static DataValue Describe(OptionShape shape)
    {
        var choices = Choices(shape).Select(choice => choice.Build()).ToList();
        if (choices is [var only])
            return only;
        return choices.Count == 0 ? DataObject.Empty : new DataObject([new("anyOf", new DataArray(choices))]);
    }

    private static IEnumerable<DataObjectBuilder> Choices(OptionShape shape)
    {
        if (shape.Read.HasFlag(OptionKinds.String))
            yield return OfType("string", ("minLength", Least(shape)));
        else if (shape.Words.Count > 0)
            yield return OfType("string", ("enum", Texts(shape.Words)));
        if (shape.Read.HasFlag(OptionKinds.Bool))
            yield return OfType("boolean");
        if (shape.Read.HasFlag(OptionKinds.Number))
            yield return OfType("number");
        else if (shape.Minimum is { } minimum)
            yield return OfType("integer", ("minimum", minimum == int.MinValue ? null : new DataNumber(minimum)));
        if (shape.Read.HasFlag(OptionKinds.Array))
            yield return ForArray(shape);
        if (shape.Read.HasFlag(OptionKinds.Object))
            yield return ForObject(shape);
        if (shape.Read.HasFlag(OptionKinds.Null))
            yield return OfType("null");
    }

    private static DataObjectBuilder ForArray(OptionShape shape) => OfType(
        "array",
        ("items", shape.Element is null ? null : Describe(shape.Element)),
        ("minItems", Least(shape)),
        ("uniqueItems", shape.IsUnique ? new DataBool(true) : null));

    private static DataObjectBuilder ForObject(OptionShape shape)
    {
        var required = shape.Keys.Where(key => key.Value.IsRequired == true).Select(key => key.Key).ToList();
        return OfType(
            "object",
            ("properties",
                new DataObject([.. shape.Keys.Select(key => KeyValuePair.Create(key.Key, Describe(key.Value)))])),
            ("required", required.Count == 0 ? null : Texts(required)),
            ("minProperties", Least(shape)),
            ("additionalProperties", shape.Entry is null ? new DataBool(shape.AllowsAnything) : Describe(shape.Entry)));
    }

    private static DataValue? DefaultOf(OptionShape shape)
    {
        // Where an option has a short form as well, its object says more.
        var isObject = shape is { Read: OptionKinds.Object, Words.Count: 0 }
            || (shape.Parent is null && shape.Read.HasFlag(OptionKinds.Object));
        var mayBeEmpty = !shape.IsNeverEmpty && !shape.Keys.Exists(key => key.Value.IsRequired == true);
        if (!isObject)
            return shape.IsNeverEmpty && shape.Default is DataArray { Items.Count: 0 } ? null : shape.Default;
        var defaults = new DataObjectBuilder();
        foreach (var (name, part) in shape.Keys)
            defaults[name] = DefaultOf(part) is { } value && !value.Equals(DataObject.Empty) ? value : null;
        return mayBeEmpty ? defaults.Build() : null;
    }

    private static DataNumber? Least(OptionShape shape) => shape.IsNeverEmpty ? new DataNumber(1) : null;

    private static DataArray Texts(IEnumerable<string> texts) => new([.. texts.Select(text => new DataString(text))]);

    private static DataObjectBuilder OfType(string type, params (string Name, DataValue? Value)[] keywords)
    {
        var schema = new DataObjectBuilder { ["type"] = new DataString(type) };
        foreach (var (name, value) in keywords)
            schema[name] = value;
        return schema;
    }
}
