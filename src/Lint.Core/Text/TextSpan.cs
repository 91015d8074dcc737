namespace Lint.Text;

/// <summary>A range of UTF-16 offsets, end exclusive, that does not count a byte-order mark.</summary>
internal readonly record struct TextSpan(int Start, int End)
{
    public int Length => End - Start;

    public bool Contains(int offset) => Start <= offset && offset < End;

    public bool Contains(TextSpan other) => Start <= other.Start && other.End <= End;
}

/// <summary>A 1-based line and a 0-based column, as in ESTree.</summary>
internal readonly record struct LinePosition(int Line, int Column);

/// <summary>Replaces a range with new text. A start of -1 also removes the byte-order mark.</summary>
internal readonly record struct TextEdit(int Start, int End, string Text);
