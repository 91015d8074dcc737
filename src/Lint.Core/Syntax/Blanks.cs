namespace Lint.Syntax;

/// <summary>Reads the white space and comments between two tokens, in text that has no tree.</summary>
internal static class Blanks
{
    public static bool HasLineBreak(ReadOnlySpan<char> text) => text.ContainsAny(SourceText.LineBreaks);

    /// <summary>The text from its first token on.</summary>
    /// <param name="text">Starts between two tokens.</param>
    /// <param name="passedLineBreak">Is set if a line ends before that token.</param>
    public static ReadOnlySpan<char> Skip(ReadOnlySpan<char> text, scoped ref bool passedLineBreak)
    {
        while (!text.IsEmpty)
        {
            var length = text switch
            {
                ['/', '/', ..] => text.IndexOfAny(SourceText.LineBreaks),
                ['/', '*', .. var rest] => rest.IndexOf("*/") is >= 0 and var close ? close + "/**/".Length : -1,
                _ => JsChars.IsWhitespace(text[0]) ? 1 : 0,
            };
            if (length <= 0)
                return length == 0 ? text : [];
            passedLineBreak |= HasLineBreak(text[..length]);
            text = text[length..];
        }
        return text;
    }

    /// <summary>
    /// Whether code that starts a statement or a member can also be read as the rest of the line above.
    /// </summary>
    public static bool ContinuesLine(ReadOnlySpan<char> code) =>
        code is ['(' or '[' or '`' or '/' or '+' or '-' or '*' or '<', ..]
        || StartsWithWord(code, "in")
        || StartsWithWord(code, "instanceof");

    private static bool StartsWithWord(ReadOnlySpan<char> code, string word) =>
        code.StartsWith(word) && (code.Length == word.Length || !JsChars.IsNamePart(code[word.Length]));
}
