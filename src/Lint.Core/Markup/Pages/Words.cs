namespace Lint.Markup;

/// <summary>Picks names out of text that cannot be parsed.</summary>
internal static class Words
{
    public static bool IsNameChar(char c) => char.IsLetterOrDigit(c) || c is '_' or '$';

    /// <summary>
    /// Whether a text is a name that prose would not have, such as <c>saveDraft</c> or <c>on_save</c>.
    /// </summary>
    public static bool IsCompoundName(string text) => text.Length > 2 && text.All(IsNameChar) && text.Any(char.IsLower)
        && text.Skip(1).Any(c => char.IsUpper(c) || c == '_');

    public static IEnumerable<string> CompoundNamesIn(string text) =>
        In(text, new(0, text.Length)).Select(word => text[word.Start..word.End]).Where(IsCompoundName);

    public static IEnumerable<TextSpan> In(string text, TextSpan span)
    {
        for (var offset = span.Start; offset < span.End; offset++)
        {
            var start = offset;
            while (offset < span.End && IsNameChar(text[offset]))
                offset++;
            if (offset > start && !char.IsDigit(text[start]))
                yield return new(start, offset);
        }
    }

    public static void AddAll(string text, TextSpan span, HashSet<string> names)
    {
        foreach (var word in In(text, span))
            names.Add(text[word.Start..word.End]);
    }

    /// <summary>The name that ends the text, or empty.</summary>
    public static ReadOnlySpan<char> Last(ReadOnlySpan<char> text)
    {
        var start = text.Length;
        while (start > 0 && IsNameChar(text[start - 1]))
            start--;
        return text[start..];
    }

    /// <summary>The candidate that a name is most likely a misspelling of, if any is close.</summary>
    public static string? Nearest(string name, IEnumerable<string> candidates, int? limit = null)
    {
        limit ??= name.Length < 5 ? 1 : name.Length < 12 ? 2 : 3;
        var upper = name.ToUpperInvariant();
        return candidates.Where(candidate => Math.Abs(candidate.Length - name.Length) <= limit)
            .Select(candidate => (Name: candidate, Distance: Distance(upper, candidate.ToUpperInvariant())))
            .Where(candidate => candidate.Distance <= limit)
            .OrderBy(candidate => candidate.Distance).ThenBy(candidate => candidate.Name, StringComparer.Ordinal)
            .Select(candidate => candidate.Name).FirstOrDefault();
    }

    /// <summary>
    /// Whether a candidate is at most one edit from a name. It is quick enough for every name of a file.
    /// </summary>
    public static bool HasNear(string name, List<string> candidates) =>
        candidates.Exists(other => Math.Abs(other.Length - name.Length) <= 1 && IsNear(name, other));

    private static bool IsNear(ReadOnlySpan<char> a, ReadOnlySpan<char> b)
    {
        while (a.Length > 0 && b.Length > 0 && IsSame(a[0], b[0]))
        {
            a = a[1..];
            b = b[1..];
        }
        while (a.Length > 0 && b.Length > 0 && IsSame(a[^1], b[^1]))
        {
            a = a[..^1];
            b = b[..^1];
        }
        var isSwapped = a.Length == 2 && b.Length == 2 && IsSame(a[0], b[1]) && IsSame(a[1], b[0]);
        return a.Length <= 1 && b.Length <= 1 || isSwapped;

        static bool IsSame(char x, char y) => char.ToUpperInvariant(x) == char.ToUpperInvariant(y);
    }

    // Edits between two texts, where swapping neighbours counts as one.
    private static int Distance(string a, string b)
    {
        var cost = new int[a.Length + 1, b.Length + 1];
        for (var i = 0; i <= a.Length; i++)
        {
            for (var j = 0; j <= b.Length; j++)
            {
                if (i == 0 || j == 0)
                {
                    cost[i, j] = i + j;
                    continue;
                }
                var byReplacing = cost[i - 1, j - 1] + (a[i - 1] == b[j - 1] ? 0 : 1);
                cost[i, j] = Math.Min(Math.Min(cost[i - 1, j], cost[i, j - 1]) + 1, byReplacing);
                if (i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1])
                    cost[i, j] = Math.Min(cost[i, j], cost[i - 2, j - 2] + 1);
            }
        }
        return cost[a.Length, b.Length];
    }
}
