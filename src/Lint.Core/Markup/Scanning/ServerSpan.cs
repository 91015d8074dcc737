namespace Lint.Markup;

internal enum ServerKind
{
    /// <summary>Code whose value is written to the page.</summary>
    Value,

    /// <summary>Statements and control flow, which write nothing themselves.</summary>
    Code,
    Comment,

    /// <summary>The first <c>@</c> of <c>@@</c>.</summary>
    Escape,
}

/// <summary>A part of a view that the server runs or drops, so that the browser never sees it.</summary>
internal sealed record ServerSpan(int Start, int End, ServerKind Kind);

/// <summary>A comment outside scripts, with and without its delimiters.</summary>
internal sealed record OuterComment(TextSpan Span, TextSpan Body);

/// <summary>What the server's side of a file holds, each list in source order.</summary>
internal sealed class ServerCode
{
    public List<ServerSpan> Spans { get; } = [];

    /// <summary>C# string literals, with their quotes.</summary>
    public List<TextSpan> Strings { get; } = [];

    public List<OuterComment> Comments { get; } = [];

    /// <summary>The markup after each of Razor's <c>@:</c>, which a line break ends.</summary>
    public List<TextSpan> Lines { get; } = [];

    /// <summary>Razor's <c>&lt;text&gt;</c> elements, in the order in which they end.</summary>
    public List<TextSpan> TextBlocks { get; } = [];

    public static ServerCode OfCSharp(string text)
    {
        var code = new ServerCode();
        code.Spans.Add(new(0, text.Length, ServerKind.Code));
        code.ScanCSharp(text, 0, text.Length);
        return code;
    }

    /// <summary>Notes the C# literal or comment at an offset, and returns its end; or the offset itself if there is none.</summary>
    public int Skip(string text, int offset)
    {
        if (text.AsSpan(offset) is ['/', '/' or '*', ..])
        {
            var isBlock = text[offset + 1] == '*';
            var close = isBlock ? text.IndexOf("*/", offset + 2, StringComparison.Ordinal) : CSharpLiterals.EndOfLine(text, offset);
            var end = close < 0 ? text.Length : isBlock ? close + 2 : close;
            Comments.Add(new(new(offset, end), new(offset + 2, close < 0 ? end : close)));
            return end;
        }
        var after = CSharpLiterals.Skip(text, offset);
        if (after > offset && text[offset] != '\'')
            Strings.Add(new(offset, after));
        return after;
    }

    public void ScanCSharp(string text, int offset, int end)
    {
        while (offset < end)
            offset = Math.Max(Skip(text, offset), offset + 1);
    }
}
