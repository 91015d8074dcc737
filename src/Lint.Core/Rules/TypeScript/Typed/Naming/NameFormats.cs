namespace Lint.Rules.TypeScript;

/// <summary>The ways to join words into a name. A character without case, such as a digit, fits them all.</summary>
internal static class NameFormats
{
    public static readonly string[] All =
        ["camelCase", "strictCamelCase", "PascalCase", "StrictPascalCase", "snake_case", "UPPER_CASE"];

    public static bool Fits(string name, string format) => name.Length == 0 || format switch
    {
        "camelCase" => !IsUpper(name[0]) && !name.Contains('_'),
        "PascalCase" => !IsLower(name[0]) && !name.Contains('_'),
        "strictCamelCase" => Fits(name, "camelCase") && !HasAdjacentCapitals(name, startsWord: false),
        "StrictPascalCase" => Fits(name, "PascalCase") && !HasAdjacentCapitals(name, startsWord: true),
        "snake_case" => !name.Any(IsUpper) && HasNoEmptyWord(name),
        _ => !name.Any(IsLower) && HasNoEmptyWord(name),
    };

    private static bool IsUpper(char c) => char.ToLowerInvariant(c) != c;

    // The capital of a letter such as 'ß' is two letters, which .NET does not map it to.
    private static bool IsLower(char c) => char.ToUpperInvariant(c) != c || c == 'ß';

    private static bool HasNoEmptyWord(string name) => !name.Split('_').Contains("");

    private static bool HasAdjacentCapitals(string name, bool startsWord) =>
        Enumerable.Range(1, name.Length - 1).Any(i => IsUpper(name[i]) && (i == 1 ? startsWord : IsUpper(name[i - 1])));
}
