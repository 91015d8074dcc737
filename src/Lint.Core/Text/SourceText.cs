using System.Buffers;

namespace Lint.Text;

/// <summary>The text of one file, with its lines found on demand.</summary>
internal sealed class SourceText
{
    public static readonly SearchValues<char> LineBreaks = SearchValues.Create("\r\n\u2028\u2029");

    private int[]? lineStarts;

    /// <summary>Takes text that may begin with U+FEFF, which then counts as a byte-order mark.</summary>
    public SourceText(string text)
    {
        HasBom = text.StartsWith('\uFEFF');
        Text = HasBom ? text[1..] : text;
    }

    /// <summary>The text without a byte-order mark.</summary>
    public string Text { get; }

    public bool HasBom { get; }

    public string TextWithBom => HasBom ? '\uFEFF' + Text : Text;

    public int LineCount => LineStarts.Length;

    private int[] LineStarts => lineStarts ??= FindLineStarts(Text);

    public string Slice(int start, int end) => Text[start..end];

    public string Slice(TextSpan span) => Text[span.Start..span.End];

    /// <summary>The 1-based line that holds an offset.</summary>
    public int LineOf(int offset)
    {
        var starts = LineStarts;
        int low = 0, high = starts.Length - 1;
        while (low < high)
        {
            var middle = (low + high + 1) >> 1;
            if (starts[middle] <= offset)
                low = middle;
            else
                high = middle - 1;
        }
        return low + 1;
    }

    public LinePosition PositionOf(int offset)
    {
        var line = LineOf(offset);
        return new(line, offset - LineStart(line));
    }

    public int OffsetOf(LinePosition position) => LineStart(position.Line) + position.Column;

    public int LineStart(int line) => LineStarts[line - 1];

    /// <summary>The offset of a 1-based line's line break, or the end of the text.</summary>
    public int LineEnd(int line)
    {
        if (line == LineCount)
            return Text.Length;
        var end = LineStarts[line] - 1;
        return end > 0 && Text[end] == '\n' && Text[end - 1] == '\r' ? end - 1 : end;
    }

    /// <summary>A 1-based line without its line break.</summary>
    public ReadOnlySpan<char> Line(int line) => Text.AsSpan(LineStart(line)..LineEnd(line));

    public bool HasLineBreak(int start, int end) =>
        start < end && Text.AsSpan(start, end - start).ContainsAny(LineBreaks);

    private static int[] FindLineStarts(string text)
    {
        var starts = new List<int>(text.Length / 24 + 1) { 0 };
        var offset = 0;
        while (text.AsSpan(offset).IndexOfAny(LineBreaks) is >= 0 and var distance)
        {
            offset += distance + 1;
            if (text[offset - 1] == '\r' && offset < text.Length && text[offset] == '\n')
                offset++;
            starts.Add(offset);
        }
        return [.. starts];
    }
}
