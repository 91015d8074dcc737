using System.Globalization;
using System.Text;

namespace Lint.Rules;

/// <summary>Small helpers for the words of messages and for users' names.</summary>
internal static class Wording
{
    public static string Capitalized(this string text) =>
        text.Length == 0 ? text : char.ToUpperInvariant(text[0]) + text[1..];

    /// <summary>"1 line" or "2 lines".</summary>
    public static string Count(int count, string noun) => $"{count} {noun}{(count == 1 ? "" : "s")}";

    /// <summary>Code as a message can show it: on one line, and not too long.</summary>
    public static string Excerpt(string code)
    {
        const int Longest = 80;
        var lineEnd = code.AsSpan().IndexOfAny(SourceText.LineBreaks);
        var length = Math.Min(lineEnd < 0 ? code.Length : lineEnd, Longest);
        if (length == code.Length)
            return code;
        var splitsPair = length > 0 && char.IsHighSurrogate(code[length - 1]);
        return code[..(splitsPair ? length - 1 : length)] + "...";
    }

    /// <summary>Whether a name starts with a letter that has a lower-case form.</summary>
    public static bool StartsWithCapital(string name) => Rune.ToLowerInvariant(FirstRune(name)) != FirstRune(name);

    /// <summary>Whether a name starts with a letter that has an upper-case form.</summary>
    public static bool StartsWithSmallLetter(string name) => Rune.ToUpperInvariant(FirstRune(name)) != FirstRune(name);

    /// <summary>The first code point, or U+FFFD if there is none.</summary>
    public static Rune FirstRune(ReadOnlySpan<char> text)
    {
        Rune.DecodeFromUtf16(text, out var first, out _);
        return first;
    }

    /// <summary>The length of text as a reader counts it.</summary>
    public static int GraphemeCount(string text) =>
        Ascii.IsValid(text) ? text.Length : new StringInfo(text).LengthInTextElements;
}
