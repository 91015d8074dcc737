namespace Lint.Types.Protocol;

/// <summary>
/// The checker's own names start with two underscores, so it gives a third to a user's name that does.
/// </summary>
internal static class SymbolNames
{
    public static string Unescape(string name) => name switch
    {
        ['_', '_', '_', ..] => name[1..],
        ['_', '_', '#', ..] => name[(name.IndexOf('@') + 1)..],
        _ => name,
    };

    /// <summary>How the name of a property such as <c>[Symbol.iterator]</c> starts.</summary>
    public static string PrefixOfWellKnown(string symbolName) => $"__@{symbolName}@";

    public static bool IsKeyedBySymbol(string name) => name.StartsWith("__@", StringComparison.Ordinal);
}
