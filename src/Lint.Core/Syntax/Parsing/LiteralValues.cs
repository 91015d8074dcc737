using System.Globalization;
using System.Net;
using System.Numerics;
using System.Text;

namespace Lint.Syntax.Parsing;

/// <summary>Works out what the text of a literal stands for.</summary>
internal static class LiteralValues
{
    public static double Number(ReadOnlySpan<char> raw)
    {
        if (TryShortDecimal(raw, out var value))
            return value;
        if (raw.Contains('_'))
            raw = raw.ToString().Replace("_", "", StringComparison.Ordinal);
        if (RadixOf(raw, out var digits) is not 10 and var radix)
        {
            if (digits.Length < 13)
                return Small(digits, radix);

            // A cast would cut digits off, and parsing rounds them.
            var exact = Big(digits, radix).ToString(CultureInfo.InvariantCulture);
            return double.Parse(exact, CultureInfo.InvariantCulture);
        }
        return double.Parse(raw, NumberStyles.Float, CultureInfo.InvariantCulture);
    }

    // Up to 15 digits and their power of ten are both exact in a double, so one division rounds correctly.
    private static bool TryShortDecimal(ReadOnlySpan<char> raw, out double value)
    {
        value = 0;
        if (raw.Length > 15 || raw is ['0', not '.', ..])
            return false;
        long digits = 0, scale = 0;
        foreach (var c in raw)
        {
            if (c == '.')
                scale = 1;
            else if (char.IsAsciiDigit(c))
                (digits, scale) = (digits * 10 + (c - '0'), scale * 10);
            else
                return false;
        }
        value = (double)digits / Math.Max(scale, 1);
        return true;
    }

    /// <summary>The decimal digits of a literal that ends in <c>n</c>.</summary>
    public static string BigInt(ReadOnlySpan<char> raw)
    {
        var plain = raw[..^1].ToString().Replace("_", "", StringComparison.Ordinal);
        return RadixOf(plain, out var digits) is not 10 and var radix ? Big(digits, radix).ToString(CultureInfo.InvariantCulture) : plain;
    }

    public static int DigitValue(char c) =>
        char.IsAsciiDigit(c) ? c - '0' : char.IsAsciiHexDigit(c) ? (c | 0x20) - 'a' + 10 : 99;

    /// <summary>
    /// Decodes the escapes between a string's or template's delimiters. Gives null, and where, if one is not valid.
    /// </summary>
    public static string? Unescape(ReadOnlySpan<char> raw, bool template, int ecmaVersion, out int badOffset)
    {
        badOffset = 0;
        if (!raw.ContainsAny('\\', '\r'))
            return raw.ToString();
        var value = new StringBuilder(raw.Length);
        for (var i = 0; i < raw.Length;)
        {
            badOffset = i;
            var c = raw[i++];
            if (c == '\\')
            {
                if (!AppendEscape(value, raw, ref i, template, ecmaVersion))
                    return null;
            }
            else if (c != '\r')
                value.Append(c);
            else if (i == raw.Length || raw[i] != '\n')
                value.Append('\n');
        }
        return value.ToString();
    }

    /// <summary>Reads what follows <c>\u</c>, or gives -1.</summary>
    public static int UnicodeEscape(ReadOnlySpan<char> text, ref int i, int ecmaVersion)
    {
        if (i >= text.Length || text[i] != '{' || ecmaVersion < 2015)
            return Hex(text, ref i, 4);
        var length = text[++i..].IndexOf('}');
        var value = length > 0 ? Hex(text, ref i, length) : -1;
        i++;
        return value;
    }

    /// <summary>Decodes the character references in JSX text.</summary>
    public static string JsxText(ReadOnlySpan<char> raw) =>
        raw.Contains('&') ? WebUtility.HtmlDecode(raw.ToString()) : raw.ToString();

    private static bool AppendEscape(
        StringBuilder value, ReadOnlySpan<char> raw, ref int i, bool template, int ecmaVersion)
    {
        var c = raw[i++];
        if (c is 'x' or 'u')
        {
            var code = c == 'x' ? Hex(raw, ref i, 2) : UnicodeEscape(raw, ref i, ecmaVersion);
            if (code < 0)
                return false;
            value.AppendCodePoint(code);
        }
        else if (template && char.IsAsciiDigit(c) && (c != '0' || (i < raw.Length && char.IsAsciiDigit(raw[i]))))
            return false;
        else if (c is >= '0' and <= '7')
        {
            var code = c - '0';
            for (var more = c < '4' ? 2 : 1; more > 0 && i < raw.Length && raw[i] is >= '0' and <= '7'; more--)
                code = code * 8 + raw[i++] - '0';
            value.Append((char)code);
        }
        else if (!JsChars.IsLineBreak(c))
            value.Append(c switch
            {
                'n' =>
                '\n',
                'r' => '\r',
                't' => '\t',
                'b' => '\b',
                'f' => '\f',
                'v' => '\v',
                _ => c
            });
        else if (c == '\r' && i < raw.Length && raw[i] == '\n')
            i++;
        return true;
    }

    private static int Hex(ReadOnlySpan<char> text, ref int i, int length)
    {
        var value = 0;
        for (; length > 0; length--, i++)
        {
            if (i >= text.Length || !char.IsAsciiHexDigit(text[i]) || (value = value * 16 + DigitValue(text[i])) > 0x10FFFF)
                return -1;
        }
        return value;
    }

    private static int RadixOf(ReadOnlySpan<char> raw, out ReadOnlySpan<char> digits)
    {
        var radix =
            raw.Length < 2 || raw[0] != '0' ? 10 : (raw[1] | 0x20) switch { 'x' => 16, 'o' => 8, 'b' => 2, _ => 10 };
        digits = radix == 10 ? raw : raw[2..];
        return radix == 10 && raw[0] == '0' && !raw.ContainsAnyExceptInRange('0', '7') ? 8 : radix;
    }

    private static long Small(ReadOnlySpan<char> digits, int radix)
    {
        var value = 0L;
        foreach (var digit in digits)
            value = value * radix + DigitValue(digit);
        return value;
    }

    private static BigInteger Big(ReadOnlySpan<char> digits, int radix)
    {
        if (digits.Length < 13)
            return Small(digits, radix);
        var half = digits.Length / 2;
        var lowBits = BitOperations.Log2((uint)radix) * (digits.Length - half);
        return (Big(digits[..half], radix) << lowBits) + Big(digits[half..], radix);
    }
}
