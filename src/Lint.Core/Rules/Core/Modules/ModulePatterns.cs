using System.Text;
using System.Text.RegularExpressions;

namespace Lint.Rules.Core;

/// <summary>Matches a module's name against patterns in the style of .gitignore.</summary>
internal sealed class ModulePatterns(IEnumerable<string> patterns, bool caseSensitive = false)
{
    private readonly (bool Negated, Regex Regex)[] rules = [.. patterns
        .Where(pattern => pattern.Trim() != "" && pattern[0] != '#')
        .Select(pattern => (pattern[0] == '!', new Regex(
            Translate(pattern[0] == '!' ? pattern[1..] : pattern), RegexOptions.CultureInvariant | (caseSensitive ? RegexOptions.None : RegexOptions.IgnoreCase))))];

    /// <summary>What is below a matched folder matches too, whatever later patterns say.</summary>
    public bool Matches(string name) =>
        Enumerable.Range(0, name.Length).Where(index => index > 0 && name[index] == '/').Select(index => name[..(index + 1)]).Append(name).Any(MatchesExactly);

    private bool MatchesExactly(string path) => Array.FindLast(rules, rule => rule.Regex.IsMatch(path)) is { Regex: not null, Negated: false };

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
                ['[', ..] when rest.IndexOf(']') is > 1 and var close => (CharacterClass(rest[1..close].ToString()), close + 1),
                _ => (Regex.Escape(rest[0].ToString()), 1),
            };
            regex.Append(translated);
            startsSegment = rest[length - 1] == '/';
            rest = rest[length..];
        }
        return regex.Append(pattern.EndsWith('/') ? "$" : "/?$").ToString();
    }

    private static string CharacterClass(string body)
    {
        var ranges = new StringBuilder();
        var negated = body[0] is '!' or '^';
        for (var i = negated ? 1 : 0; i < body.Length; i++)
        {
            var (low, high) = (body[i], i + 2 < body.Length && body[i + 1] == '-' ? body[i += 2] : body[i]);
            if (low <= high)
                ranges.Append(null, $"\\u{(int)low:X4}-\\u{(int)high:X4}");
        }
        return ranges.Length == 0 ? "(?!)" : $"[{(negated ? "^/" : "")}{ranges}]";
    }
}
