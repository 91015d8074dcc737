namespace Lint.Markup;

/// <summary>Finds the ends of JavaScript's strings and comments in text that is not parsed.</summary>
internal static class JsLiterals
{
    /// <summary>Returns the end of the one at an offset, or the offset itself if none starts there.</summary>
    public static int Skip(ReadOnlySpan<char> text, int offset)
    {
        var rest = text[offset..];
        if (rest is ['/', '*', ..])
            return rest[2..].IndexOf("*/") is >= 0 and var close ? offset + close + 4 : text.Length;
        if (rest is ['/', '/', ..])
            return rest.IndexOfAny('\r', '\n') is >= 0 and var lineEnd ? offset + lineEnd : text.Length;
        if (rest[0] is not ('"' or '\'' or '`'))
            return offset;

        // A quote with no partner on its line may be in a regular expression.
        for (var i = 1; i < rest.Length && (rest[0] == '`' || rest[i] is not ('\r' or '\n')); i++)
        {
            if (rest[i] == rest[0])
                return offset + i + 1;
            i += rest[i] == '\\' ? 1 : 0;
        }
        return offset;
    }
}
