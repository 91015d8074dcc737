namespace Lint.Rules.Core;

/// <summary>
/// Orders text with runs of digits as numbers, and ASCII as punctuation, digits, capitals, then small letters.
/// </summary>
internal static class NaturalOrder
{
    public static int Compare(ReadOnlySpan<char> a, ReadOnlySpan<char> b)
    {
        while (!a.IsEmpty && !b.IsEmpty)
        {
            var areNumbers = a[0] is >= '1' and <= '9' && b[0] is >= '1' and <= '9';
            int lengthA = areNumbers ? DigitCount(a) : 1, lengthB = areNumbers ? DigitCount(b) : 1;
            var order = areNumbers ? CompareDigits(a[..lengthA], b[..lengthB]) : Rank(a[0]) - Rank(b[0]);
            if (order != 0)
                return order;
            a = a[lengthA..];
            b = b[lengthB..];
        }
        return a.Length - b.Length;
    }

    private static int CompareDigits(ReadOnlySpan<char> a, ReadOnlySpan<char> b) =>
        a.Length == b.Length ? a.SequenceCompareTo(b) : a.Length - b.Length;

    private static int DigitCount(ReadOnlySpan<char> text) =>
        text.IndexOfAnyExceptInRange('0', '9') is >= 0 and var count ? count : text.Length;

    private static int Rank(char c) => c == '-' || char.IsAsciiLetterOrDigit(c) || c > 0x7F ? 0x100 + c : c;
}
