using System.Globalization;
using System.Text;

namespace Lint.Syntax;

/// <summary>JavaScript's classes of characters.</summary>
internal static class JsChars
{
    /// <summary>What <c>\s</c> matches and <c>trim</c> removes, which is not what .NET counts as white space.</summary>
    public const string Whitespace = "\t\n\v\f\r \u00A0\u1680"
        + "\u2000\u2001\u2002\u2003\u2004\u2005\u2006\u2007\u2008\u2009\u200A\u2028\u2029\u202F\u205F\u3000\uFEFF";

    public static bool IsLineBreak(char c) => c is '\n' or '\r' or '\u2028' or '\u2029';

    public static bool IsWhitespace(char c) =>
        c is ' ' or (>= '\t' and <= '\r') || (c >= 0xA0 && Whitespace.Contains(c));

    public static ReadOnlySpan<char> Trim(ReadOnlySpan<char> text) => text.Trim(Whitespace);

    public static bool IsBlank(ReadOnlySpan<char> text) => text.TrimStart(Whitespace).IsEmpty;

    public static bool IsAsciiNamePart(char c) => char.IsAsciiLetterOrDigit(c) || c is '_' or '$';

    public static bool IsNameStart(int c) => c < 128
        ? char.IsAsciiLetter((char)c) || c is '_' or '$'
        : (CharUnicodeInfo.GetUnicodeCategory(c) is <= UnicodeCategory.OtherLetter or UnicodeCategory.LetterNumber && c != 0x2E2F)
            || c is 0x1885 or 0x1886 or 0x2118 or 0x212E or 0x309B or 0x309C;

    public static bool IsNamePart(int c) => c < 128
        ? IsAsciiNamePart((char)c)
        : IsNameStart(c)
            || CharUnicodeInfo.GetUnicodeCategory(c) is UnicodeCategory.NonSpacingMark or UnicodeCategory.SpacingCombiningMark
                or UnicodeCategory.DecimalDigitNumber or UnicodeCategory.ConnectorPunctuation
            || c is 0x200C or 0x200D or 0xB7 or 0x387 or (>= 0x1369 and <= 0x1371) or 0x19DA or 0x30FB or 0xFF65;

    /// <summary>Whether text is spelt as a name. It may be a reserved word.</summary>
    public static bool IsName(string text)
    {
        var first = true;
        foreach (var rune in text.EnumerateRunes())
        {
            if (!(first ? IsNameStart(rune.Value) : IsNamePart(rune.Value)))
                return false;
            first = false;
        }
        return !first;
    }

    /// <summary>Appends a code point, which unlike a <see cref="Rune"/> may be half of a surrogate pair.</summary>
    public static void AppendCodePoint(this StringBuilder text, int codePoint)
    {
        if (codePoint > 0xFFFF)
            text.Append(char.ConvertFromUtf32(codePoint));
        else
            text.Append((char)codePoint);
    }
}
