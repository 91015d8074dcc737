namespace Lint.Markup;

/// <summary>Finds the name that a script most likely means.</summary>
internal static class NearMiss
{
    // A shorter name is a part of too many others.
    private const int ShortestStem = 4;

    /// <summary>A misspelling, or else a name that has gained or lost a prefix or a suffix.</summary>
    public static string? Of(string name, IEnumerable<string> candidates)
    {
        var known = candidates.Where(RequestPath.IsKnown).Distinct().ToList();
        return Words.Nearest(name, known)
            ?? ClosestInLength(name, known.Where(other => IsStemOf(name, other) || IsStemOf(other, name)));
    }

    public static string? ClosestInLength(string name, IEnumerable<string> candidates) => candidates
        .OrderBy(other => Math.Abs(other.Length - name.Length)).ThenBy(other => other, StringComparer.Ordinal)
        .FirstOrDefault();

    /// <summary>Whether a name is a stem with more words before or after it.</summary>
    public static bool Extends(string whole, string stem)
    {
        if (stem.Length < ShortestStem || whole.Length <= stem.Length)
            return false;
        var hasSuffix = whole.StartsWith(stem, StringComparison.OrdinalIgnoreCase) && IsBreak(whole, stem.Length);
        return hasSuffix || whole.EndsWith(stem, StringComparison.OrdinalIgnoreCase)
            && IsBreak(whole, whole.Length - stem.Length);
    }

    // A name in one letter case, as URLs often are, does not show where its words end.
    private static bool IsStemOf(string whole, string stem) => Extends(whole, stem)
        || stem.Length >= ShortestStem && whole.StartsWith(stem, StringComparison.OrdinalIgnoreCase);

    private static bool IsBreak(string name, int at) => !char.IsLower(name[at]) || !char.IsLetter(name[at - 1]);
}
