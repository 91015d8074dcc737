namespace Lint.Cli.Editor;

/// <summary>One version of a file that is open in the editor.</summary>
internal sealed class Document(string uri, string path, int? version, string text)
{
    public string Uri => uri;

    public string Path => path;

    public int? Version => version;

    /// <summary>As the editor has it, which may be with a byte-order mark.</summary>
    public string Text => text;

    /// <summary>As the linter counts it: without that mark, and with JavaScript's two further line breaks.</summary>
    public SourceText Source => field ??= new SourceText(text);

    private int MarkLength => text.StartsWith('\uFEFF') ? 1 : 0;

    private List<int> LineStarts => field ??= FindLineStarts();

    public Document With(ContentChange change, int? newVersion)
    {
        if (change.Range is not { } range)
            return new Document(uri, path, newVersion, change.Text);
        var start = IndexOf(range.Start);
        var end = Math.Max(start, IndexOf(range.End));
        return new Document(uri, path, newVersion, string.Concat(text.AsSpan(0, start), change.Text, text.AsSpan(end)));
    }

    /// <summary>Where a message is in <see cref="Source"/>. A plugin may report any line and column.</summary>
    public TextSpan SpanOf(LintMessage message)
    {
        var start = OffsetOf(message.Line, message.Column);
        var end = message is { EndLine: { } line, EndColumn: { } column } ? OffsetOf(line, column) : start;
        return new TextSpan(start, Math.Max(start, end));
    }

    public TextRange RangeOf(TextSpan span) => new(PositionOf(span.Start), PositionOf(span.End));

    /// <summary>The offset in <see cref="Source"/>.</summary>
    public int OffsetOf(Position position) => IndexOf(position) - MarkLength;

    public TextEdit ToEdit(LintFix fix) => new(RangeOf(new TextSpan(fix.Start, fix.End)), fix.Text);

    /// <summary>Replaces only the stretch that differs, so that the cursor and marks outside it stay.</summary>
    public TextEdit EditTo(string wanted)
    {
        var start = text.AsSpan().CommonPrefixLength(wanted);
        var kept = 0;
        while (kept < Math.Min(text.Length, wanted.Length) - start && text[^(kept + 1)] == wanted[^(kept + 1)])
            kept++;
        if (IsInsidePair(start))
            start--;
        if (IsInsidePair(text.Length - kept))
            kept--;
        return ToEdit(new LintFix(start - MarkLength, text.Length - kept - MarkLength, wanted[start..^kept]));
    }

    // No position stands between the halves of a character, or of a line break.
    private bool IsInsidePair(int index) => index > 0 && index < text.Length
        && (char.IsLowSurrogate(text[index]) || text[index - 1] == '\r' && text[index] == '\n');

    private int OffsetOf(int line, int column)
    {
        if (line > Source.LineCount)
            return Source.Text.Length;
        return line < 1 ? 0 : Math.Min(Source.LineStart(line) + Math.Max(column - 1, 0), Source.LineEnd(line));
    }

    private Position PositionOf(int offset)
    {
        var index = Math.Clamp(offset + MarkLength, 0, text.Length);
        var found = LineStarts.BinarySearch(index);
        var line = found >= 0 ? found : ~found - 1;
        return new Position(line, index - LineStarts[line]);
    }

    private int IndexOf(Position position)
    {
        if (position.Line >= LineStarts.Count)
            return text.Length;
        var start = LineStarts[Math.Max(position.Line, 0)];
        var length = text.AsSpan(start).IndexOfAny('\r', '\n');
        return start + Math.Clamp(position.Character, 0, length < 0 ? text.Length - start : length);
    }

    private List<int> FindLineStarts()
    {
        List<int> starts = [0];
        while (text.AsSpan(starts[^1]).IndexOfAny('\r', '\n') is >= 0 and var length)
        {
            var end = starts[^1] + length;
            starts.Add(end + (text.AsSpan(end).StartsWith("\r\n") ? 2 : 1));
        }
        return starts;
    }
}
