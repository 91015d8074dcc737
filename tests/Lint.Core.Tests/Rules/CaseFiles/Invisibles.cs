using System.Globalization;
using System.Text.RegularExpressions;

namespace Lint.Tests.Rules;

/// <summary>Spells out the characters that a reader cannot see, or that an editor would drop on saving.</summary>
internal static partial class Invisibles
{
    public static string Show(string text) => Unseen().Replace(text, match => match.Value switch
    {
        " " => "␠",
        "\t" => "␉",
        "\r" => "␍",
        "\n" => "␊",
        var other => $"‹{(int)other[0]:X4}›",
    });

    public static string Read(string text) => Spelled().Replace(text, match => match.Value switch
    {
        "␠" => " ",
        "␉" => "\t",
        "␍" => "\r",
        "␊" => "\n",
        var other => ((char)int.Parse(other[1..^1], NumberStyles.HexNumber, CultureInfo.InvariantCulture)).ToString(),
    });

    [GeneratedRegex(@" (?= *$)|\n(?=\n*\z)|[\p{Cc}\p{Cf}\p{Z}\p{Mn}-[ \n]]", RegexOptions.Multiline)]
    private static partial Regex Unseen();

    [GeneratedRegex("[␠␉␍␊]|‹[0-9A-F]{4}›")]
    private static partial Regex Spelled();
}
