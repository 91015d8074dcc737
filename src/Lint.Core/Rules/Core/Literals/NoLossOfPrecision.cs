using System.Globalization;
using System.Numerics;
using Lint.Syntax.Parsing;

namespace Lint.Rules.Core;

[Rule("no-loss-of-precision", RuleType.Problem, "Reports a number with more digits than JavaScript can hold.",
    Recommended = true)]
[Example("const id = 9007199254740993;", "const id = 9007199254740993n;")]
internal sealed class NoLossOfPrecision : Rule
{
    // A double holds any 15 decimal digits, or 13 hexadecimal ones.
    private const int LongestSafe = 15;

    public override void Register(RuleContext context) => context.On<NumberLiteral>(node =>
    {
        var mayLose = node.Length > LongestSafe || node.Chars.ContainsAny('e', 'E');
        if (mayLose && LosesDigits(node.Raw.Replace("_", "", StringComparison.Ordinal), node.Value))
            context.Report(node, "noLossOfPrecision",
                $"{Wording.Excerpt(node.Raw)} is rounded when it runs; write fewer digits, or use a BigInt.");
    });

    private static bool LosesDigits(string raw, double value)
    {
        if (double.IsInfinity(value))
            return true;
        var isOldOctal = raw[0] == '0' && !raw.AsSpan().ContainsAnyExceptInRange('0', '7');
        if (isOldOctal || raw is ['0', 'x' or 'X' or 'o' or 'O' or 'b' or 'B', ..])
            return new BigInteger(value).ToString(CultureInfo.InvariantCulture) != LiteralValues.BigInt(raw + "n");
        var mantissa = raw.Split('e', 'E')[0];
        var digits = mantissa.Replace(".", "", StringComparison.Ordinal).TrimStart('0');
        if (!mantissa.Contains('.'))
            digits = digits.TrimEnd('0');
        if (digits.Length == 0)
            return false;
        return value == 0 || digits.Length > 100 || RoundedDigits(value, digits.Length) != digits;
    }

    /// <summary>
    /// The first digits of a double's exact value, with a half rounded up as <c>toPrecision</c> does.
    /// </summary>
    private static string RoundedDigits(double value, int count)
    {
        var format = "E" + (count + 30).ToString(CultureInfo.InvariantCulture);
        var exact = value.ToString(format, CultureInfo.InvariantCulture).Remove(1, 1);
        var kept = BigInteger.Parse(exact.AsSpan(0, count), CultureInfo.InvariantCulture);
        var rounded = exact[count] >= '5' ? kept + 1 : kept;
        return rounded.ToString(CultureInfo.InvariantCulture)[..count];
    }
}
