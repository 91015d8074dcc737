using System.Globalization;
using System.Numerics;

namespace Lint.Syntax;

/// <summary>JavaScript's conversions of numbers.</summary>
internal static class JsNumber
{
    /// <summary>What <c>String(value)</c> gives.</summary>
    public static string ToString(double value)
    {
        if (value == (int)value)
            return ((int)value).ToString(CultureInfo.InvariantCulture);
        if (!double.IsFinite(value))
            return double.IsNaN(value) ? "NaN" : value > 0 ? "Infinity" : "-Infinity";
        if (value < 0)
            return "-" + ToString(-value);
        var shortest = value.ToString("R", CultureInfo.InvariantCulture);
        if (shortest.Split('E') is not [var mantissa, var exponentText])
            return shortest;
        var digits = mantissa.Replace(".", "", StringComparison.Ordinal);
        return int.Parse(exponentText, CultureInfo.InvariantCulture) switch
        {
            >= 0 and < 21 and var exponent =>
                digits.Length > exponent + 1 ? digits.Insert(exponent + 1, ".") : digits.PadRight(exponent + 1, '0'),
            < 0 and > -7 and var exponent => "0." + new string('0', -exponent - 1) + digits,
            var exponent => mantissa + (exponent > 0 ? "e+" : "e-") + ToString(Math.Abs(exponent)),
        };
    }

    /// <summary>What <c>Number(text)</c> gives.</summary>
    public static double Parse(string text)
    {
        text = text.Trim().Trim('\uFEFF');
        return text switch
        {
            "" => 0,
            "Infinity" or "+Infinity" => double.PositiveInfinity,
            "-Infinity" => double.NegativeInfinity,
            ['0', 'x' or 'X', ..] => ParseDigits(text.AsSpan(2), 16),
            ['0', 'o' or 'O', ..] => ParseDigits(text.AsSpan(2), 8),
            ['0', 'b' or 'B', ..] => ParseDigits(text.AsSpan(2), 2),
            [.., >= '0' and <= '9' or '.'] when double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out var value) => value,
            _ => double.NaN,
        };
    }

    /// <summary>A whole number in a base up to 16, or NaN if the text has anything but its digits.</summary>
    public static double ParseDigits(ReadOnlySpan<char> digits, int radix)
    {
        var value = BigInteger.Zero;
        foreach (var digit in digits)
        {
            var worth = "0123456789abcdef".IndexOf(char.ToLowerInvariant(digit), StringComparison.Ordinal);
            if (worth < 0 || worth >= radix)
                return double.NaN;
            value = value * radix + worth;
        }

        // The cast from BigInteger truncates where JavaScript rounds.
        return digits.IsEmpty ? double.NaN : double.Parse(value.ToString(CultureInfo.InvariantCulture), CultureInfo.InvariantCulture);
    }

    /// <summary>What <c>value | 0</c> gives.</summary>
    public static int ToInt32(double value) =>
        double.IsFinite(value) ? unchecked((int)(long)(Math.Truncate(value) % 4294967296.0)) : 0;
}
