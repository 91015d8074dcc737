namespace Lint.Rules.Core;

/// <summary>Finds where each UTF-16 unit of a literal's value is written in the file.</summary>
internal static class LiteralPlaces
{
    /// <summary>Null for anything but a regular expression, a string, or a template that inserts nothing.</summary>
    public static List<TextSpan>? Of(Node node)
    {
        if (node is not (RegExpLiteral or StringLiteral or TemplateLiteral { Expressions: [] }))
            return null;
        var places = new List<TextSpan>();
        for (var offset = node.Start + 1; offset < node.End - 1;)
        {
            var (length, units) = node is RegExpLiteral ? (1, 1) : Measure(node.Tree.Text.AsSpan(offset..node.End));
            places.AddRange(Enumerable.Repeat(new TextSpan(offset, offset + length), units));
            offset += length;
        }
        return places;
    }

    private static (int Length, int Units) Measure(ReadOnlySpan<char> text) => text switch
    {
        ['\r', '\n', ..] => (2, 1),
        [not '\\', ..] => (1, 1),
        [_, '\r', '\n', ..] => (3, 0),
        [_, '\r' or '\n' or '\u2028' or '\u2029', ..] => (2, 0),
        [_, 'x', ..] => (4, 1),
        [_, 'u', '{', ..] => MeasureBraced(text),
        [_, 'u', ..] => (6, 1),
        [_, >= '0' and <= '3', >= '0' and <= '7', >= '0' and <= '7', ..] => (4, 1),
        [_, >= '0' and <= '7', >= '0' and <= '7', ..] => (3, 1),
        _ => (2, 1),
    };

    private static (int Length, int Units) MeasureBraced(ReadOnlySpan<char> text)
    {
        var close = text.IndexOf('}');
        return (close + 1, JsNumber.ParseDigits(text[3..close], 16) > char.MaxValue ? 2 : 1);
    }
}
