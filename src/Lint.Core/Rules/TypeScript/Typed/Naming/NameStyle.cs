namespace Lint.Rules.TypeScript;

/// <summary>How a convention wants a name to be spelt. Underscores and affixes come off before the rest.</summary>
internal sealed record NameStyle(string[] Formats, string? Leading = null, string? Trailing = null)
{
    private static readonly string[] UnderscoreModes =
        ["forbid", "allow", "require", "requireDouble", "allowDouble", "allowSingleOrDouble"];

    /// <summary>The user's own words to add to a finding.</summary>
    public string? Note { get; private init; }

    private string[] Prefixes { get; init; } = [];

    private string[] Suffixes { get; init; } = [];

    private NamePattern? Custom { get; init; }

    public static NameStyle Read(Option convention)
    {
        var format = convention["format"].Required();
        string[] formats = format.IsNull() ? [] : [.. format.Items.Select(item => item.OneOf(NameFormats.All))];
        var leading = convention["leadingUnderscore"].OneOfOrNull(UnderscoreModes);
        var trailing = convention["trailingUnderscore"].OneOfOrNull(UnderscoreModes);
        return new(formats, leading, trailing)
        {
            Prefixes = ReadAffixes(convention["prefix"]),
            Suffixes = ReadAffixes(convention["suffix"]),
            Custom = NamePattern.Read(convention["custom"], mayBeString: false),
            Note = convention["failureMessage"].StringOrNull(),
        };
    }

    /// <summary>The first thing that is wrong. Its demand continues "The name must".</summary>
    public (string MessageId, string Demand)? FindFault(DeclaredName name)
    {
        var rest = name.Text;
        var fault = TrimUnderscores(ref rest, Leading, Side.Before)
            ?? TrimUnderscores(ref rest, Trailing, Side.After)
            ?? TrimAffix(ref rest, Prefixes, Side.Before)
            ?? TrimAffix(ref rest, Suffixes, Side.After);
        if (fault is not null)
            return fault;
        if (Custom?.Accepts(rest) == false)
            return ("satisfyCustom", $"{(Custom.MustMatch ? "match" : "not match")} {Custom.Regex}");
        var needsQuotes = name.Written.HasFlag(NameModifiers.RequiresQuotes);
        if (Formats.Length == 0 || (!needsQuotes && Array.Exists(Formats, format => NameFormats.Fits(rest, format))))
            return null;
        var demand = $"be in {string.Join(" or ", Formats)}";
        return rest == name.Text
            ? ("doesNotMatchFormat", demand)
            : ("doesNotMatchFormatTrimmed", $"{demand} in its part '{rest}'");
    }

    private static string[] ReadAffixes(Option list) =>
        [.. list.Items.Select(item => item.NotEmpty().RequiredString())];

    private static string Verb(Side side) => side == Side.Before ? "start" : "end";

    private static bool TryTrim(ref string name, string affix, Side side)
    {
        var isThere = side == Side.Before
            ? name.StartsWith(affix, StringComparison.Ordinal)
            : name.EndsWith(affix, StringComparison.Ordinal);
        if (isThere)
            name = side == Side.Before ? name[affix.Length..] : name[..^affix.Length];
        return isThere;
    }

    private static (string, string)? TrimUnderscores(ref string name, string? mode, Side side)
    {
        if (mode is null)
            return null;
        var isDouble = mode is "requireDouble" or "allowDouble" or "allowSingleOrDouble";
        var isThere = TryTrim(ref name, isDouble ? "__" : "_", side)
            || (mode == "allowSingleOrDouble" && TryTrim(ref name, "_", side));
        return (mode, isThere) switch
        {
            ("forbid", true) => ("unexpectedUnderscore", $"not {Verb(side)} with an underscore"),
            ("require", false) => ("missingUnderscore", $"{Verb(side)} with an underscore"),
            ("requireDouble", false) => ("missingUnderscore", $"{Verb(side)} with two underscores"),
            _ => null,
        };
    }

    private static (string, string)? TrimAffix(ref string name, string[] affixes, Side side)
    {
        foreach (var affix in affixes)
        {
            if (TryTrim(ref name, affix, side))
                return null;
        }
        return affixes.Length == 0 ? null : ("missingAffix", $"{Verb(side)} with one of: {string.Join(", ", affixes)}");
    }
}
