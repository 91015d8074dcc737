using System.Net;

namespace Lint.Markup;

/// <summary>
/// Whether the server and the browser still take a script for the same markup after an edit of its text.
/// </summary>
internal sealed class MarkupEdits(MarkupDocument document, ScriptRegion region)
{
    // Longer than any mark below, and than the name of any character reference.
    private const int Margin = 40;

    private static readonly string[] ScriptMarks = ["</script", "<script", "<!--", "-->"];
    private static readonly string[] WebFormsMarks = ["<%", "%>"];

    /// <param name="edit">In the file's offsets. It touches no server code.</param>
    public bool ReadsTheSame(TextEdit edit)
    {
        var change = new Change(
            Before: document.Text[Math.Max(region.Span.Start, edit.Start - Margin)..edit.Start],
            Removed: document.Text[edit.Start..edit.End],
            Inserted: edit.Text,
            After: document.Text[edit.End..Math.Min(region.Span.End, edit.End + Margin)]);
        var suitsServer = document.IsRazor ? SuitsRazor(edit, change) : change.KeepsAll(WebFormsMarks);
        var suitsBrowser = region.Kind == ScriptKind.Handler ? SuitsAttribute(change) : change.KeepsAll(ScriptMarks);
        return suitsServer && suitsBrowser;
    }

    private bool SuitsRazor(TextEdit edit, Change change)
    {
        // The letters around an @ decide whether it starts code or is part of an e-mail address.
        var touchesAt = change.Inserted.Contains('@') || change.Before.EndsWith('@') || change.After.StartsWith('@');
        if (touchesAt || MayExtendExpression(edit.Start))
            return false;
        var isInLine = document.Server.Lines.Exists(line => line.Contains(edit.Start));
        if (isInLine && change.Involves("\r\n"))
            return false;
        return !MayChangeTag(edit, change);
    }

    // As in '@Model.Name.\a', where a name after the dot would be more C#.
    private bool MayExtendExpression(int offset)
    {
        var end = document.Text.AsSpan(0, offset).TrimEnd(".?!").Length;
        return end > 0 && end < offset && document.IsServerCode(end - 1);
    }

    // Between <text> and </text>, Razor takes each < for the start of a tag, even inside a script.
    private bool MayChangeTag(TextEdit edit, Change change)
    {
        foreach (var block in document.Server.TextBlocks)
        {
            if (block.Start < region.Span.Start || !block.Contains(edit.Start))
                continue;
            var earlier = document.Masked(new(block.Start, edit.Start));
            var mayBeInTag = earlier.Contains('<');
            if (change.Involves(mayBeInTag ? "<>/=\"'" : "<"))
                return true;
        }
        return false;
    }

    private bool SuitsAttribute(Change change)
    {
        var forbidden = region.Quote == '\0' ? "\"'`<>= \t\r\n\f" : region.Quote.ToString();
        if (change.Inserted.AsSpan().ContainsAny(forbidden))
            return false;
        var isEmptied = change.New == "" && region.Quote == '\0';
        return !isEmptied && CountReferences(change.New) == CountReferences(change.Old);
    }

    // Browsers decode some references even without their semicolon.
    private static int CountReferences(string text) => text.Split('&').Skip(1).Count(rest =>
    {
        var reference = $"&{string.Concat(rest.TakeWhile(c => char.IsAsciiLetterOrDigit(c) || c == '#'))};";
        return WebUtility.HtmlDecode(reference) != reference;
    });

    private sealed record Change(string Before, string Removed, string Inserted, string After)
    {
        public string Old => Before + Removed + After;

        public string New => Before + Inserted + After;

        public bool Involves(string characters) => (Removed + Inserted).AsSpan().ContainsAny(characters);

        public bool KeepsAll(string[] marks) => Array.TrueForAll(marks, mark => Count(Old, mark) == Count(New, mark));

        private static int Count(string text, string mark) => text.ToLowerInvariant().AsSpan().Count(mark);
    }
}
