using System.Text;
using System.Text.RegularExpressions;

namespace Lint.Rules.Core;

/// <summary>Matches a module's name against patterns in the style of .gitignore.</summary>
internal sealed class ModulePatterns(IEnumerable<string> patterns, bool caseSensitive = false)
{
    private readonly (bool Negated, Regex Regex)[] rules = [.. patterns
        .Where(pattern => pattern.Trim() != "" && pattern[0] != '#')
        .Select(pattern => Compile(pattern, caseSensitive))];

    /// <summary>What is below a matched folder matches too, whatever later patterns say.</summary>
    public bool Matches(string name) => FoldersOf(name).Append(name).Any(MatchesExactly);

    private static IEnumerable<string> FoldersOf(string name) =>
        from index in Enumerable.Range(0, name.Length)
        where index > 0 && name[index] == '/'
        select name[..(index + 1)];

    private static (bool Negated, Regex Regex) Compile(string pattern, bool caseSensitive)
    {
        var negated = pattern[0] == '!';
        var options = RegexOptions.CultureInvariant | (caseSensitive ? RegexOptions.None : RegexOptions.IgnoreCase);
        return (negated, new Regex(Translate(negated ? pattern[1..] : pattern), options));
    }

    private bool MatchesExactly(string path) =>
        Array.FindLast(rules, rule => rule.Regex.IsMatch(path)) is { Regex: not null, Negated: false };

    private static string Translate(string pattern)
    {
        if (!pattern.EndsWith("\\ ", StringComparison.Ordinal))
            pattern = pattern.TrimEnd();
        var regex = new StringBuilder(pattern.AsSpan().TrimEnd('/').Contains('/') || pattern == "/" ? "^" : "(?:^|/)");
        var rest = pattern.AsSpan(pattern.StartsWith('/') ? 1 : 0);
        for (var startsSegment = true; !rest.IsEmpty;)
        {
            var (translated, length) = rest switch
            {
                ['*', '*', '/', ..] when startsSegment => ("(?:.*/)?", 3),
                ['*', '*'] when startsSegment => (".+", 2),
                ['*'] when startsSegment => ("[^/]+", 1),
                ['*', ..] => ("[^/]*", 1),
                ['?', ..] => ("[^/]", 1),
                ['\\', var escaped, ..] => (Regex.Escape(escaped.ToString()), 2),
                ['[', ..] when rest.IndexOf(']') is > 1 and var close => (CharacterClass(rest[1..close]), close + 1),
                _ => (Regex.Escape(rest[0].ToString()), 1),
            };
            regex.Append(translated);
            startsSegment = rest[length - 1] == '/';
            rest = rest[length..];
        }
        return regex.Append(pattern.EndsWith('/') ? "$" : "/?$").ToString();
    }

    // Unlike git, ESLint takes a leading ! or ^ for one more character of the class.
    private static string CharacterClass(ReadOnlySpan<char> body)
    {
        var ranges = new StringBuilder();
        while (!body.IsEmpty)
        {
            var isRange = body is [_, '-', _, ..];
            var (low, high) = (body[0], isRange ? body[2] : body[0]);
            if (low <= high)
                ranges.Append(null, $"\\u{(int)low:X4}-\\u{(int)high:X4}");
            body = body[(isRange ? 3 : 1)..];
        }
        return ranges.Length == 0 ? "(?!)" : $"[{ranges}]";
    }
}
