namespace Lint.Analysis;

/// <summary>Finds <c>/* eslint-ignore-file */</c> before any code, without parsing the file.</summary>
internal static class IgnoreFileDirective
{
    public static bool IsAtTop(string text)
    {
        var offset = text.StartsWith("#!", StringComparison.Ordinal) ? EndOfLine(text, 0) : 0;
        while (true)
        {
            while (offset < text.Length && (char.IsWhiteSpace(text[offset]) || text[offset] == '\uFEFF'))
                offset++;
            if (text.AsSpan(offset).StartsWith("//"))
            {
                offset = EndOfLine(text, offset);
                continue;
            }
            if (!text.AsSpan(offset).StartsWith("/*") || text.IndexOf("*/", offset + 2, StringComparison.Ordinal) is not (>= 0 and var close))
                return false;
            if (Directive.Parse(text, new(offset, close + 2), new(offset + 2, close), isBlock: true) is { Kind: DirectiveKind.IgnoreFile })
                return true;
            offset = close + 2;
        }
    }

    private static int EndOfLine(string text, int offset) =>
        text.AsSpan(offset).IndexOfAny(SourceText.LineBreaks) is >= 0 and var length ? offset + length : text.Length;
}
