namespace Lint.Rules.TypeScript;

/// <summary>An option that lists types or values, each as a <see cref="Specifier"/>.</summary>
internal sealed class Specifiers(Option option, params Specifier[] fallback)
{
    /// <summary>For the <see cref="OptionAttribute"/> of a rule that has such an option.</summary>
    public const string Form =
        "Each is a name, or { from: \"file\" | \"lib\" | \"package\", name } with an optional path or the package.";

    private readonly Specifier[] items = option.IsSet ? [.. option.Items.Select(Specifier.Read)] : fallback;

    public bool IsEmpty => items.Length == 0;

    /// <summary>A union matches if one item covers all its members, and an intersection if one covers any.</summary>
    public bool Match(TsType type) => Array.Exists(items, item => Matches(item, type));

    public bool MatchSelfOrBase(TsType type) => !IsEmpty && type.SelfAndBases().Any(Match);

    /// <summary>
    /// Matches a value by the name that it is written with, and its package by where its type is declared.
    /// </summary>
    public bool MatchValue(Node value, TsType type)
    {
        var name = (value as JSXIdentifier)?.Name ?? value.PlainName;
        return name is not null && Array.Exists(items, item =>
            item.Names.Contains(name) && (item.Source != "package" || IsDeclaredAsIn(item, type)));
    }

    private static bool Matches(Specifier item, TsType type)
    {
        if (type.IsUnion)
            return type.Constituents.All(part => Matches(item, part));
        var hasName = !type.IsError && type.OwnName is { } name && item.Names.Contains(name);
        if (hasName && IsDeclaredAsIn(item, type))
            return true;
        return type.IsIntersection && type.Constituents.Any(part => Matches(item, part));
    }

    private static bool IsDeclaredAsIn(Specifier item, TsType type) =>
        item.Covers((type.Symbol ?? type.AliasSymbol)?.Declarations ?? [], type.Program.Directory);
}
