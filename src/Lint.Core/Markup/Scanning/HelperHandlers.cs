using System.Text.RegularExpressions;

namespace Lint.Markup;

/// <summary>
/// Finds the handlers that a view hands to an HTML helper, as in <c>new { onchange = "save(" + id + ")" }</c>.
/// </summary>
internal sealed partial class HelperHandlers(string text)
{
    private const int LongestKey = 120;

    private readonly List<ServerSpan> spans = [];

    public static IEnumerable<ScriptRegion> In(string text, ServerCode code)
    {
        foreach (var literal in code.Strings)
        {
            var from = Math.Max(0, literal.Start - LongestKey);
            if (text.AsSpan(from..literal.Start).TrimEnd() is not [.., '=' or ','])
                continue;
            var name = Key().Match(text[from..literal.Start]).Groups["name"].Value.ToLowerInvariant();
            if (HtmlNames.IsEventHandler(name) && new HelperHandlers(text).Read(literal.Start) is { } region)
                yield return region;
        }
    }

    /// <summary>Null unless the value is a string, or a sum that starts with one.</summary>
    private ScriptRegion? Read(int start)
    {
        var offset = start;
        while (ReadTerm(ref offset))
        {
            if (text[offset] != '+')
            {
                var ownSpans = spans.FindAll(span => span.End > span.Start);
                return new(new(start, offset), ScriptKind.Handler) { OwnSpans = ownSpans, IsNew = true };
            }
            spans.Add(new(offset, ++offset, ServerKind.Escape));
        }
        return null;
    }

    /// <summary>Reads up to the next <c>+</c>, or to the end of the value.</summary>
    private bool ReadTerm(ref int offset)
    {
        var start = offset;
        for (var depth = 0; offset < text.Length && (depth > 0 || text[offset] is not ('+' or ',' or '}'));)
        {
            var isConditional = depth == 0 && text.AsSpan(offset) is ['?', not ('.' or '['), ..];
            depth += text[offset] is '(' or '[' or '{' ? 1 : text[offset] is ')' or ']' or '}' ? -1 : 0;
            if (isConditional || depth < 0 || text[offset] == ';')
                return false;
            offset = Math.Max(CSharpLiterals.Skip(text, offset), offset + 1);
        }
        if (offset == text.Length)
            return false;

        var term = text.AsSpan(start..offset);
        var (first, end) = (offset - term.TrimStart().Length, start + term.TrimEnd().Length);
        var quote = first + text.AsSpan(first).IndexOfAnyExcept('$', '@');
        var isPlainString = text[quote] == '"' && CSharpLiterals.Skip(text, first) == end
            && !text.AsSpan(quote).StartsWith("\"\"\"");
        if (!isPlainString)
        {
            spans.Add(new(start, offset, ServerKind.Value));
            return true;
        }
        spans.Add(new(start, quote + 1, ServerKind.Escape));
        ReadContent(quote + 1, end - 1, text[first..quote]);
        spans.Add(new(end - 1, offset, ServerKind.Escape));
        return true;
    }

    private void ReadContent(int offset, int end, string prefix)
    {
        var (isVerbatim, isInterpolated) = (prefix.Contains('@'), prefix.Contains('$'));
        while (offset < end)
        {
            var (c, next) = (text[offset], text[offset + 1]);
            var isDoubled = c == next && (c == '"' && isVerbatim || c is '{' or '}' && isInterpolated);
            var isEscape = c == '\\' && !isVerbatim;
            if (isDoubled || isEscape && next is '"' or '\'' or '\\')
                spans.Add(new(offset, offset + 1, ServerKind.Escape));
            else if (isEscape)
                spans.Add(new(offset, offset + 2, ServerKind.Comment));
            else if (c == '{' && isInterpolated)
                spans.Add(new(offset, EndOfHole(offset, end), ServerKind.Value));
            offset = Math.Max(offset + (isDoubled || isEscape ? 2 : 1), spans[^1].End);
        }
    }

    private int EndOfHole(int offset, int end)
    {
        var depth = 0;
        do
        {
            depth += text[offset] == '{' ? 1 : text[offset] == '}' ? -1 : 0;
            offset = Math.Max(CSharpLiterals.Skip(text, offset), offset + 1);
        }
        while (depth > 0 && offset < end);
        return Math.Min(offset, end);
    }

    // A member of an anonymous object, or an item of a dictionary. OnClick would be a property of some class.
    [GeneratedRegex("""([{,]\s*(@?(?<name>on\w+)|\["(?<name>on\w+)"\])\s*=|\{\s*"(?<name>on\w+)"\s*,)\s*$""")]
    private static partial Regex Key();
}
