namespace Lint.Rules;

/// <summary>
/// Makes edits. Fixes whose ranges touch are applied in different passes, so a range is part of a fix's meaning.
/// </summary>
internal static class Fix
{
    public static TextEdit Replace(SyntaxElement element, string text) => new(element.Start, element.End, text);

    public static TextEdit Replace(TextSpan span, string text) => new(span.Start, span.End, text);

    public static TextEdit Replace(int start, int end, string text) => new(start, end, text);

    /// <summary>Replaces a range with several pieces of code, which are kept from running into each other.</summary>
    public static IEnumerable<TextEdit> Compose(TextSpan span, params string[] pieces) =>
        pieces.Select(piece => Insert(span.End, piece)).Prepend(Remove(span));

    public static TextEdit Remove(SyntaxElement element) => Replace(element, "");

    public static TextEdit Remove(TextSpan span) => Replace(span, "");

    public static TextEdit Remove(int start, int end) => new(start, end, "");

    public static TextEdit Insert(int offset, string text) => new(offset, offset, text);

    public static TextEdit Before(SyntaxElement element, string text) => Insert(element.Start, text);

    public static TextEdit After(SyntaxElement element, string text) => Insert(element.End, text);

    /// <summary>Widens an edit over an element, so that no other fix changes that element in the same pass.</summary>
    public static TextEdit? Guarding(this TextEdit edit, SyntaxElement element) =>
        edit.Guarding(element.Tree, element.Span);

    public static TextEdit? Guarding(this TextEdit edit, SyntaxTree tree, TextSpan span)
    {
        // The wider edit no longer shows where the old code meets the new.
        if (EditGuard.Merge(tree, [edit]) is not { } safe)
            return null;
        int start = Math.Min(span.Start, safe.Start), end = Math.Max(span.End, safe.End);
        return new(start, end, tree.Text[start..safe.Start] + safe.Text + tree.Text[safe.End..end]);
    }

    /// <summary>Widens an edit over the tokens on either side of an element.</summary>
    public static TextEdit? GuardingNeighbours(this TextEdit edit, SyntaxElement element)
    {
        var first = element.TokenBefore.Exists ? element.TokenBefore : element;
        var last = element.TokenAfter.Exists ? element.TokenAfter : element;
        return edit.Guarding(element.Tree, first.Through(last));
    }

    /// <summary>Joins edits that do not overlap into one, or gives null for none.</summary>
    public static TextEdit? Merge(string text, IEnumerable<TextEdit> edits)
    {
        TextEdit? merged = null;
        foreach (var edit in edits.OrderBy(edit => edit.Start).ThenBy(edit => edit.End))
        {
            if (merged?.End > edit.Start)
                throw new InvalidOperationException("The edits of one fix overlap.");
            merged = merged is { } sofar ? new(sofar.Start, edit.End, sofar.Text + text[sofar.End..edit.Start] + edit.Text) : edit;
        }
        return merged;
    }
}
