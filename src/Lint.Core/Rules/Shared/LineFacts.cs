namespace Lint.Rules;

internal static class LineFacts
{
    /// <summary>Whether a line with neither code nor a comment lies between two elements.</summary>
    public static bool HasBlankLineUntil(this SyntaxElement element, SyntaxElement next)
    {
        for (var item = element; item.End <= next.Start && item.ItemAfter.Exists; item = item.ItemAfter)
        {
            if (item.ItemAfter.Line - item.EndLine > 1)
                return true;
        }
        return false;
    }

    /// <summary>Whether only white space stands before an element on its line.</summary>
    public static bool StartsLine(this SyntaxElement element) => JsChars.IsBlank(element.LinePrefix());

    /// <summary>What stands before an element on its line.</summary>
    public static ReadOnlySpan<char> LinePrefix(this SyntaxElement element) =>
        element.Tree.Text.AsSpan(element.Tree.Source.LineStart(element.Line)..element.Start);

    /// <summary>What stands after an element on its last line.</summary>
    public static ReadOnlySpan<char> LineSuffix(this SyntaxElement element) =>
        element.Tree.Text.AsSpan(element.End..Math.Max(element.End, element.Tree.Source.LineEnd(element.EndLine)));

    /// <summary>Whether a token or comment before this one ends on its first line.</summary>
    public static bool FollowsOnLine(this SyntaxElement element) =>
        element.ItemBefore is { Exists: true } before && before.OnSameLine(element);

    public static string[] SplitLines(string text) =>
        text.Split(["\r\n", "\r", "\n", "\u2028", "\u2029"], StringSplitOptions.None);
}
