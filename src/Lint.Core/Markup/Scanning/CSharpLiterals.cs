using System.Runtime.CompilerServices;

namespace Lint.Markup;

/// <summary>Finds the end of C#'s string and character literals, so that the brackets inside them are not counted.</summary>
internal static class CSharpLiterals
{
    /// <summary>Returns the end of the literal at an offset, or the offset itself if none starts there.</summary>
    public static int Skip(string text, int offset)
    {
        if (text[offset] == '\'')
            return SkipCharacter(text, offset);
        var quote = offset;
        while (quote < text.Length && quote < offset + 5 && text[quote] is '$' or '@')
            quote++;
        if (quote == text.Length || text[quote] != '"')
            return offset;

        var prefix = text.AsSpan(offset..quote);
        var quotes = text.AsSpan(quote).IndexOfAnyExcept('"') is >= 0 and var run ? run : text.Length - quote;
        if (quotes < 3 || prefix.Contains('@'))
            return SkipString(text, quote + 1, isVerbatim: prefix.Contains('@'), isInterpolated: prefix.Contains('$'));
        return text.IndexOf(new string('"', quotes), quote + quotes, StringComparison.Ordinal) is >= 0 and var close ? close + quotes : text.Length;
    }

    public static int EndOfLine(string text, int offset) => text.AsSpan(offset).IndexOfAny('\r', '\n') is >= 0 and var length ? offset + length : text.Length;

    private static int SkipCharacter(string text, int offset)
    {
        var rest = text.AsSpan(offset, Math.Min(12, text.Length - offset));
        return rest switch
        {
            [_, '\\', _, ..] when rest[3..].IndexOf('\'') is >= 0 and var length => offset + 4 + length,
            [_, _, '\'', ..] => offset + 3,
            _ => offset,
        };
    }

    private static int SkipString(string text, int offset, bool isVerbatim, bool isInterpolated)
    {
        RuntimeHelpers.EnsureSufficientExecutionStack();
        var depth = 0;
        while (offset < text.Length)
        {
            var c = text[offset];
            var isDoubled = offset + 1 < text.Length && text[offset + 1] == c;
            if (depth > 0)
            {
                depth += c == '{' ? 1 : c == '}' ? -1 : 0;
                offset = Math.Max(Skip(text, offset), offset + 1);
            }
            else if (c == '\\' && !isVerbatim || isDoubled && (c == '"' && isVerbatim || c == '{' && isInterpolated))
            {
                offset += 2;
            }
            else if (c == '"' || c is '\r' or '\n' && !isVerbatim)
            {
                return offset + 1;
            }
            else
            {
                depth = c == '{' && isInterpolated ? 1 : 0;
                offset++;
            }
        }
        return text.Length;
    }
}
