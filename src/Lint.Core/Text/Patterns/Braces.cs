using System.Globalization;

namespace Lint.Text;

/// <summary>Expands <c>{a,b}</c> and <c>{1..3}</c> as a shell does.</summary>
internal static class Braces
{
    private const int MaxPatterns = 100_000;
    private const int MaxDepth = 200;

    /// <exception cref="ConfigException">The pattern stands for too many.</exception>
    public static IReadOnlyList<string> Expand(string pattern)
    {
        var open = pattern.IndexOf('{');
        if (open < 0 || pattern.IndexOf('}', open) < 0)
            return [pattern];
        var results = new List<string>();
        Expand(pattern, 0, results, 0);
        return results;
    }

    private static void Expand(string pattern, int from, List<string> results, int depth)
    {
        if (results.Count > MaxPatterns || depth > MaxDepth)
            throw TooMany(pattern);
        for (var open = from; open < pattern.Length; open++)
        {
            if (pattern[open] == '\\')
            {
                open++;
            }
            else if (pattern[open] == '{' && ReadGroup(pattern, open, out var close) is { } choices)
            {
                if (open > 0 && pattern[open - 1] == '$')
                {
                    open = close;
                    continue;
                }
                foreach (var choice in choices)
                    Expand(string.Concat(pattern.AsSpan(0, open), choice, pattern.AsSpan(close + 1)), open, results, depth + 1);
                return;
            }
        }
        results.Add(pattern);
    }

    /// <summary>The choices between a brace and its partner, or null where the braces are just text.</summary>
    private static List<string>? ReadGroup(string pattern, int open, out int close)
    {
        var choices = new List<string>();
        var (start, depth) = (open + 1, 0);
        for (close = start; close < pattern.Length; close++)
        {
            var c = pattern[close];
            if (c == '\\')
            {
                close++;
            }
            else if (c == '{' || (c == '}' && depth > 0))
            {
                depth += c == '{' ? 1 : -1;
            }
            else if (depth == 0 && c is ',' or '}')
            {
                choices.Add(pattern[start..close]);
                start = close + 1;
                if (c == '}')
                    return choices.Count > 1 ? choices : ReadSequence(choices[0]);
            }
        }
        return null;
    }

    private static List<string>? ReadSequence(string body)
    {
        var parts = body.Split("..");
        var step = 1;
        if (parts.Length is not (2 or 3) || (parts.Length == 3 && !TryParse(parts[2], out step)))
            return null;
        var isLetters = parts[0].Length == 1 && parts[1].Length == 1 && char.IsAsciiLetter(parts[0][0]) && char.IsAsciiLetter(parts[1][0]);
        int first, last;
        if (isLetters)
            (first, last) = (parts[0][0], parts[1][0]);
        else if (!TryParse(parts[0], out first) || !TryParse(parts[1], out last))
            return null;

        var stride = Math.Max(1, Math.Abs((long)step));
        var count = (Math.Abs((long)last - first) / stride) + 1;
        if (count > MaxPatterns)
            throw TooMany($"{{{body}}}");
        var width =
            parts.Any(part => part.TrimStart('-') is ['0', _, ..]) ? Math.Max(parts[0].Length, parts[1].Length) : 0;
        var items = new List<string>();
        for (long i = 0, value = first; i < count; i++, value += last < first ? -stride : stride)
            items.Add(isLetters ? ((char)value).ToString() : value.ToString(
                $"D{Math.Max(0, value < 0 ? width - 1 : width)}", CultureInfo.InvariantCulture));
        return items;
    }

    private static bool TryParse(string text, out int value) =>
        int.TryParse(text, NumberStyles.AllowLeadingSign, CultureInfo.InvariantCulture, out value) && text[0] != '+';

    private static ConfigException TooMany(string pattern) =>
        new($"The braces in the pattern '{pattern}' stand for too many patterns. Use * instead.");
}
