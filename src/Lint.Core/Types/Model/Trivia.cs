namespace Lint.Types;

internal static class Trivia
{
    /// <summary>The first offset from <paramref name="start"/> that is in neither a space nor a comment.</summary>
    public static int Skip(string text, int start, int limit)
    {
        var offset = start;
        while (offset < limit && LengthAtStart(text.AsSpan(offset..limit)) is > 0 and var length)
            offset += length;
        return offset;
    }

    private static int LengthAtStart(ReadOnlySpan<char> text) => text switch
    {
        ['/', '/', ..] => text.IndexOfAny(SourceText.LineBreaks) is >= 0 and var end ? end : text.Length,
        ['/', '*', .. var rest] => rest.IndexOf("*/") is >= 0 and var end ? end + "/**/".Length : text.Length,
        _ => char.IsWhiteSpace(text[0]) || text[0] == '\uFEFF' ? 1 : 0,
    };
}
