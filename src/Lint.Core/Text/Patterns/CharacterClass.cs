namespace Lint.Text;

/// <summary>A pattern's <c>[a-z]</c>, <c>[!a]</c> or <c>[[:digit:]]</c>.</summary>
internal sealed class CharacterClass
{
    private readonly List<Func<char, bool>> members = [];
    private bool isNegated;

    /// <summary>
    /// Reads the class at a bracket and moves past it. Gives null, and stays, if the bracket is never closed.
    /// </summary>
    public static CharacterClass? Read(string pattern, ref int position)
    {
        var result = new CharacterClass();
        var i = position + 1;
        result.isNegated = i < pattern.Length && pattern[i] is '!' or '^';
        var start = result.isNegated ? ++i : i;
        while (i < pattern.Length)
        {
            if (pattern[i] == ']' && i > start)
            {
                position = i + 1;
                return result;
            }
            if (ReadNamed(pattern, ref i) is { } named)
            {
                result.members.Add(named);
                continue;
            }
            var low = ReadCharacter(pattern, ref i);
            var high = low;
            if (i + 1 < pattern.Length && pattern[i] == '-' && pattern[i + 1] != ']')
            {
                i++;
                high = ReadCharacter(pattern, ref i);
            }
            if (low <= high)
                result.members.Add(c => low <= c && c <= high);
        }
        return null;
    }

    public bool Contains(char c) => members.Count > 0 && members.Exists(member => member(c)) != isNegated;

    private static char ReadCharacter(string pattern, ref int i)
    {
        if (pattern[i] == '\\' && i + 1 < pattern.Length)
            i++;
        return pattern[i++];
    }

    private static Func<char, bool>? ReadNamed(string pattern, ref int i)
    {
        var end = pattern.AsSpan(i).StartsWith("[:") ? pattern.IndexOf(":]", i + 2, StringComparison.Ordinal) : -1;
        Func<char, bool>? test = end < 0 ? null : pattern[(i + 2)..end] switch
        {
            "alnum" => char.IsLetterOrDigit,
            "alpha" => char.IsLetter,
            "ascii" => char.IsAscii,
            "blank" => c => c == '\t' || char.IsSeparator(c),
            "cntrl" => char.IsControl,
            "digit" => char.IsDigit,
            "graph" => c => !char.IsSeparator(c) && !char.IsControl(c),
            "lower" => char.IsLower,
            "print" => c => !char.IsControl(c),
            "punct" => char.IsPunctuation,
            "space" => char.IsWhiteSpace,
            "upper" => char.IsUpper,
            "word" => c => c == '_' || char.IsLetterOrDigit(c),
            "xdigit" => char.IsAsciiHexDigit,
            _ => null,
        };
        if (test is not null)
            i = end + 2;
        return test;
    }
}
