using Lint.Syntax.RegExp;

namespace Lint.Rules;

/// <summary>One value in a rule's options, which may be absent. Each reader throws <see cref="RuleOptionException"/> if it does not fit.</summary>
internal sealed class Option(DataValue? value, Option? parent, string? key, int position)
{
    private List<Option>? children;
    private bool isRead;
    private bool allowsAnything;

    public bool IsSet => value is not null;

    public bool IsBool => value is DataBool;

    public bool IsNumber => value is DataNumber;

    public bool IsString => value is DataString;

    public bool IsArray => value is DataArray;

    public bool IsObject => value is DataObject;

    /// <summary>The key that this has in its object.</summary>
    public string Key => key ?? "";

    public IEnumerable<string> KnownKeys => children?.SelectMany(child => child.KnownKeys.Append(child.Key)).Where(name => name != "") ?? [];

    /// <summary>The items of an array; none if it is absent.</summary>
    public IReadOnlyList<Option> Items => As<DataArray>("an array") is { } array
        ? children ??= [.. array.Items.Select((item, index) => new Option(item, this, null, index))]
        : [];

    /// <summary>The properties of an object whose keys the user chooses.</summary>
    public IReadOnlyList<Option> Entries => [.. As<DataObject>("an object")?.Properties.Select(property => this[property.Key]) ?? []];

    private string Path => parent is null ? $"option {position + 1}"
        : key is null ? $"item {position + 1} of {parent.Path}"
        : parent.Key != "" ? $"'{key}' in {parent.Path}"
        : parent.IsRoot ? $"option '{key}'" : $"'{key}' in {parent.Path}";

    private bool IsRoot => parent is null;

    public Option this[string name]
    {
        get
        {
            var owner = As<DataObject>("an object");
            foreach (var known in children ??= [])
            {
                if (known.Key == name)
                    return known;
            }
            children.Add(new(owner?[name], this, name, 0));
            return children[^1];
        }
    }

    /// <summary>A key of an option that may also be something other than an object, in which case the key is absent.</summary>
    public Option Maybe(string name) => IsObject || !IsSet ? this[name] : new(null, this, name, 0);

    /// <summary>Whether this is the given word, which then counts as read.</summary>
    public bool Is(string word) => value is DataString text && text.Value == word && (isRead = true);

    /// <summary>Whether this is null, which then counts as read.</summary>
    public bool IsNull() => value is DataNull && (isRead = true);

    public bool Bool(bool fallback = false) => BoolOrNull() ?? fallback;

    public bool? BoolOrNull() => As<DataBool>("true or false")?.Value;

    public int Int(int fallback, int min = 0) => IntOrNull(min) ?? fallback;

    public int? IntOrNull(int min = 0)
    {
        var expected = min == int.MinValue ? "a whole number" : $"a whole number of at least {min}";
        if (As<DataNumber>(expected)?.Value is not { } number)
            return null;
        return number >= min && Math.Floor(number) == number ? (int)Math.Min(number, int.MaxValue) : throw Invalid(expected);
    }

    public double Number(double fallback) => As<DataNumber>("a number")?.Value ?? fallback;

    public string String(string fallback) => StringOrNull() ?? fallback;

    public string? StringOrNull() => As<DataString>("a string")?.Value;

    public string RequiredString() => StringOrNull() ?? throw Invalid("a string");

    /// <summary>One of some words, of which the first is the default.</summary>
    public string OneOf(params string[] words) => OneOfOrNull(words) ?? words[0];

    public string? OneOfOrNull(params string[] words)
    {
        isRead = true;
        return value is null ? null : Array.Find(words, Is) ?? throw Invalid("one of " + string.Join(", ", words.Select(word => $"\"{word}\"")));
    }

    public string[] Strings(params string[] fallback) => IsSet ? [.. Items.Select(item => item.RequiredString())] : fallback;

    /// <summary>An array of strings without repeats.</summary>
    public HashSet<string> Set(params string[] fallback) => [.. Unique().Strings(fallback)];

    /// <summary>An array of some of the given words, without repeats.</summary>
    public HashSet<string> SomeOf(params string[] words) => [.. Unique().Items.Select(item => item.OneOf(words))];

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

    public Option Unique() => value is DataArray array && array.Items.Distinct().Count() < array.Items.Count ? throw Error("lists an item twice") : this;

    public Option NotEmpty() =>
        value is DataArray { Items.Count: 0 } or DataObject { Properties.Count: 0 } or DataString { Value: "" } ? throw Error("must not be empty") : this;

    public Option NotBoth(string first, string second) => this[first].IsSet && this[second].IsSet ? throw Error($"cannot have both '{first}' and '{second}'") : this;

    public Option Required() => IsSet ? this : throw Error("is missing");

    /// <summary>Lets this hold keys and values that the rule does not read, where ESLint does.</summary>
    public Option AllowAnything()
    {
        allowsAnything = true;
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
                throw new Option(null, this, name, 0).Error($"is not known; the rule takes {string.Join(", ", children?.Select(child => child.Key) ?? ["no keys here"])}");
        }
        children?.ForEach(child => child.RejectUnread());
    }

    private T? As<T>(string expected) where T : DataValue
    {
        isRead = true;
        return value is null ? null : value as T ?? throw Invalid(expected);
    }
}
