namespace Lint.Rules.Core;

internal static class Escapes
{
    /// <summary>The offset of each backslash that starts an escape in a literal.</summary>
    public static IEnumerable<int> In(Node literal)
    {
        var text = literal.Tree.Text;
        for (var from = literal.Start; from < literal.End;)
        {
            var offset = text.IndexOf('\\', from, literal.End - from);
            if (offset < 0)
                break;
            yield return offset;
            from = offset + 2;
        }
    }

    /// <summary>
    /// Whether the escape at a backslash is octal, <c>\8</c> or <c>\9</c>, which a template cannot have.
    /// </summary>
    public static bool IsLegacy(string text, int offset) =>
        text[offset + 1] is '8' or '9' || OctalAt(text, offset) is not null;

    /// <summary>The digits of the octal escape at a backslash, if it is one. <c>\0</c> alone is not.</summary>
    public static string? OctalAt(string text, int offset)
    {
        // The largest is \377.
        var longest = text[offset + 1] < '4' ? 3 : 2;
        var candidates = text.Substring(offset + 1, Math.Min(longest, text.Length - offset - 1));
        var digits = string.Concat(candidates.TakeWhile(c => c is >= '0' and <= '7'));
        return digits == "" || (digits == "0" && text[offset + 2] is not ('8' or '9')) ? null : digits;
    }
}
