using Lint.Syntax.RegExp;

namespace Lint.Rules;

/// <summary>
/// One value in a rule's options, which may be absent. Each reader throws <see cref="RuleOptionException"/> if it does
/// not fit.
/// </summary>
internal sealed class Option(DataValue? value, Option? parent, string? key, int position)
{
    private List<Option>? children;
    private bool isRead;
    private bool allowsAnything;

    /// <summary>Notes what is asked, while a schema is being derived. Otherwise null.</summary>
    public OptionShape? Shape { get; init; }

    public bool IsSet
    {
        get
        {
            Shape?.NotePresenceMatters();
            return value is not null;
        }
    }

    public bool IsBool => Test<DataBool>(OptionKinds.Bool);

    public bool IsNumber => Test<DataNumber>(OptionKinds.Number);

    public bool IsString => Test<DataString>(OptionKinds.String);

    public bool IsArray => Test<DataArray>(OptionKinds.Array);

    public bool IsObject => Test<DataObject>(OptionKinds.Object);

    /// <summary>The key that this has in its object.</summary>
    public string Key => key ?? "";

    public IEnumerable<string> KnownKeys =>
        children?.SelectMany(child => child.KnownKeys.Append(child.Key)).Where(name => name != "") ?? [];

    /// <summary>The items of an array; none if it is absent.</summary>
    public IReadOnlyList<Option> Items => As<DataArray>(OptionKinds.Array, "an array") is not { } array ? []
        : Shape is not null ? [Probe(Shape.Element ??= new OptionShape(Shape), null)]
        : children ??= [.. array.Items.Select((item, index) => new Option(item, this, null, index))];

    /// <summary>The properties of an object whose keys the user chooses.</summary>
    public IReadOnlyList<Option> Entries => As<DataObject>(OptionKinds.Object, "an object") is not { } owner ? []
        : Shape is not null ? [Probe(Shape.Entry ??= new OptionShape(Shape), "a")]
        : [.. owner.Properties.Select(property => this[property.Key])];

    private string Path => parent is null ? $"option {position + 1}"
        : key is null ? $"item {position + 1} of {parent.Path}"
        : parent.Key != "" ? $"'{key}' in {parent.Path}"
        : parent.IsRoot ? $"option '{key}'" : $"'{key}' in {parent.Path}";

    private bool IsRoot => parent is null;

    public Option this[string name]
    {
        get
        {
            var owner = As<DataObject>(OptionKinds.Object, "an object");
            foreach (var known in children ??= [])
            {
                if (known.Key == name)
                    return known;
            }
            children.Add(Shape is null ? new(owner?[name], this, name, 0) : Probe(Shape[name], name));
            return children[^1];
        }
    }

    /// <summary>
    /// A key of an option that may also be something other than an object, in which case the key is absent.
    /// </summary>
    public Option Maybe(string name) => IsObject || value is null ? this[name] : new(null, this, name, 0);

    /// <summary>Whether this is the given word, which then counts as read.</summary>
    public bool Is(string word)
    {
        Shape?.NoteWords(word);
        return value is DataString text && text.Value == word && (isRead = true);
    }

    /// <summary>Whether this is null, which then counts as read.</summary>
    public bool IsNull()
    {
        Shape?.Read |= OptionKinds.Null;
        return value is DataNull && (isRead = true);
    }

    public bool Bool(bool fallback = false)
    {
        Shape?.NoteDefault(new DataBool(fallback));
        return BoolOrNull() ?? fallback;
    }

    public bool? BoolOrNull() => As<DataBool>(OptionKinds.Bool, "true or false")?.Value;

    public int Int(int fallback, int min = 0)
    {
        Shape?.NoteDefault(fallback < min || fallback == int.MaxValue ? null : new DataNumber(fallback));
        return IntOrNull(min) ?? fallback;
    }

    public int? IntOrNull(int min = 0)
    {
        var expected = min == int.MinValue ? "a whole number" : $"a whole number of at least {min}";
        Shape?.NoteInteger(min);
        if (As<DataNumber>(OptionKinds.Integer, expected)?.Value is not { } number)
            return null;
        return number >= min && Math.Floor(number) == number ? (int)Math.Min(number, int.MaxValue) : throw Invalid(expected);
    }

    public double Number(double fallback)
    {
        Shape?.NoteDefault(double.IsFinite(fallback) ? new DataNumber(fallback) : null);
        return As<DataNumber>(OptionKinds.Number, "a number")?.Value ?? fallback;
    }

    public string String(string fallback)
    {
        Shape?.NoteDefault(new DataString(fallback));
        return StringOrNull() ?? fallback;
    }

    public string? StringOrNull() => As<DataString>(OptionKinds.String, "a string")?.Value;

    public string RequiredString()
    {
        Shape?.IsDemanded = true;
        return StringOrNull() ?? (Shape is null ? throw Invalid("a string") : "a");
    }

    /// <summary>One of some words, of which the first is the default.</summary>
    public string OneOf(params string[] words)
    {
        Shape?.NoteDefault(new DataString(words[0]));
        return OneOfOrNull(words) ?? words[0];
    }

    public string? OneOfOrNull(params string[] words)
    {
        isRead = true;
        Shape?.NoteWords(words);
        return value is null ? null : Array.Find(words, Is) ?? throw Invalid("one of " + string.Join(", ", words.Select(word => $"\"{word}\"")));
    }

    public string[] Strings(params string[] fallback)
    {
        Shape?.NoteDefault(new DataArray([.. fallback.Select(text => new DataString(text))]));
        var items = Items;
        return value is null ? fallback : [.. items.Select(item => item.RequiredString())];
    }

    /// <summary>An array of strings without repeats.</summary>
    public HashSet<string> Set(params string[] fallback) => [.. Unique().Strings(fallback)];

    /// <summary>An array of some of the given words, without repeats.</summary>
    public HashSet<string> SomeOf(params string[] words)
    {
        Shape?.NoteDefault(DataArray.Empty);
        return [.. Unique().Items.Select(item => item.OneOf(words))];
    }

    public JsRegex? Regex(string flags = "u")
    {
        try
        {
            return StringOrNull() is { } pattern ? new(pattern, flags) : null;
        }
        catch (RegExpSyntaxException error)
        {
            throw Error($"is not usable. {error.Message.TrimEnd('.')}");
        }
    }

    public JsRegex[] Regexes(string flags = "u") => [.. Items.Select(item => item.Regex(flags)!)];

    public Option Unique()
    {
        Shape?.IsUnique = true;
        var hasRepeats = value is DataArray array && array.Items.Distinct().Count() < array.Items.Count;
        return hasRepeats ? throw Error("lists an item twice") : this;
    }

    public Option NotEmpty()
    {
        Shape?.IsNeverEmpty = true;
        var isEmpty =
            value is DataArray { Items.Count: 0 } or DataObject { Properties.Count: 0 } or DataString { Value: "" };
        return isEmpty && Shape is null ? throw Error("must not be empty") : this;
    }

    public Option NotBoth(string first, string second) =>
        this[first].IsSet && this[second].IsSet ? throw Error($"cannot have both '{first}' and '{second}'") : this;

    public Option Required()
    {
        Shape?.IsDemanded = true;
        return IsSet || Shape is not null ? this : throw Error("is missing");
    }

    /// <summary>Lets this hold keys and values that the rule does not read, where ESLint does.</summary>
    public Option AllowAnything()
    {
        allowsAnything = true;
        Shape?.AllowsAnything = true;
        return this;
    }

    public RuleOptionException Invalid(string expected) =>
        Error($"must be {expected}, but is {(value is null ? "missing" : DataWriter.ToJson(value))}");

    /// <summary>An error that reads "The option 'x' " and then the given words.</summary>
    public RuleOptionException Error(string problem) => new($"{char.ToUpperInvariant(Path[0])}{Path[1..]} {problem}.");

    public void RejectUnread()
    {
        if (value is null || allowsAnything)
            return;
        if (!isRead)
            throw Error($"({DataWriter.ToJson(value)}) is not one that the rule takes here; remove it");
        foreach (var (name, _) in (value as DataObject)?.Properties ?? [])
        {
            if (children?.Exists(child => child.Key == name) != true)
                throw new Option(null, this, name, 0).Error(
                    "is not known; "
                    + $"the rule takes {string.Join(", ", children?.Select(child => child.Key) ?? ["no keys here"])}");
        }
        children?.ForEach(child => child.RejectUnread());
    }

    private Option Probe(OptionShape shape, string? name) => new(shape.Sample, this, name, 0) { Shape = shape };

    private bool Test<T>(OptionKinds kind)
    {
        // A second kind takes the rule down its other branch.
        Shape?.Tested |= kind | (kind == OptionKinds.Object ? OptionKinds.String : OptionKinds.Object);
        return value is T;
    }

    private T? As<T>(OptionKinds kind, string expected) where T : DataValue
    {
        isRead = true;
        Shape?.Read |= kind;
        return value is null ? null : value as T ?? throw Invalid(expected);
    }
}
