using System.Text.RegularExpressions;

namespace Lint.Markup;

/// <summary>Searches C# and libraries, which are too large to parse for it, for signs that they make an id.</summary>
internal static partial class QuotedIds
{
    private static readonly string[] MarkupClues = ["Html", "TagHelper", "TagBuilder", "RenderTree", "System.Web.UI"];

    /// <summary>Whether a text has an id by itself between quotes, in a place where that may make an element.</summary>
    public static bool AreIn(string text, string id, bool isCSharp)
    {
        // The class of a resource file shows its markup in comments.
        if (text.Contains($"id=&quot;{id}&quot;", StringComparison.Ordinal))
            return true;
        var hasWords = IdFacts.HasSeveralWords(id);
        for (var at = Next(0); at >= 0; at = Next(at + 1))
        {
            var isQuoted = at > 0 && text[at - 1] is '"' or '\'' or '`'
                && text.AsSpan(at + id.Length) is ['"' or '\'' or '`' or '\\', ..];
            if (!isQuoted)
                continue;
            var before = IdFacts.Before(text, at - 1);
            if (!Search().IsMatch(before) && (isCSharp ? IsMadeByCSharp(before) : IsMadeByLibrary(before)))
                return true;
        }
        return false;

        int Next(int from) => text.IndexOf(id, from, StringComparison.Ordinal);

        // A plain word is in most libraries, and a list of words is mostly of keywords.
        bool IsMadeByLibrary(ReadOnlySpan<char> before) =>
            NameOfId().IsMatch(before) || hasWords && before.TrimEnd() is not [.., '"' or '\'', ','];

        // Most strings in C# are keys and names of other things.
        bool IsMadeByCSharp(ReadOnlySpan<char> before)
        {
            var line = before[(before.LastIndexOf('\n') + 1)..];
            var isInStyleOfHtml = char.IsLower(id[0]) && hasWords;
            return SpeaksOfIds().IsMatch(line) || HandsOn().IsMatch(line)
                && (isInStyleOfHtml || Array.Exists(MarkupClues, text.Contains));
        }
    }

    [GeneratedRegex(@"(?:getElementById|GetString|\sfor=)\(?\\?$", RegexOptions.RightToLeft)]
    private static partial Regex Search();

    [GeneratedRegex(@"(?:\bid|I[dD])[""']?\s*[=:,(]\s*\\?$", RegexOptions.RightToLeft)]
    private static partial Regex NameOfId();

    [GeneratedRegex(@"\bid\b|I[dD]\b|Html|Tag|\bconst\b")]
    private static partial Regex SpeaksOfIds();

    [GeneratedRegex(@"\breturn\b|=>|^\s*$|\bnew\b")]
    private static partial Regex HandsOn();
}
