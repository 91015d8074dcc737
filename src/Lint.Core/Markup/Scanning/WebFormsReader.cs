namespace Lint.Markup;

/// <summary>Finds <c>&lt;% %&gt;</c>, as Web Forms and some HTML templates have it, and the server controls that stand inside scripts.</summary>
internal static class WebFormsReader
{
    // Keeps a script full of "<a:" from being searched to its end each time.
    private const int LongestControl = 4000;

    public static ServerCode Read(string text)
    {
        var code = new ServerCode();
        var isInScript = false;
        for (var start = text.IndexOf('<'); start >= 0; start = text.IndexOf('<', Math.Max(start + 1, code.Spans.LastOrDefault()?.End ?? 0)))
        {
            if (text.AsSpan(start).StartsWith("<%") && !ReadBlock(text, start, code))
                break;
            if (HtmlNames.IsNameAt(text, start + 1, "script") || HtmlNames.IsNameAt(text, start + 1, "/script"))
                isInScript = text[start + 1] != '/';
            else if (isInScript && EndOfControl(text, start) is { } end)
                code.Spans.Add(new(start, end, ServerKind.Value));
        }
        return code;
    }

    private static bool ReadBlock(string text, int start, ServerCode code)
    {
        var isComment = text.AsSpan(start).StartsWith("<%--");
        var close = text.IndexOf(isComment ? "--%>" : "%>", start + (isComment ? 4 : 2), StringComparison.Ordinal);
        if (close < 0)
            return false;
        var end = close + (isComment ? 4 : 2);
        code.Spans.Add(new(start, end, isComment ? ServerKind.Comment : text.AsSpan(start + 2).TrimStart()[0] is '=' or ':' or '#' or '$' or '-' ? ServerKind.Value : ServerKind.Code));
        if (isComment)
            code.Comments.Add(new(new(start, end), new(start + 4, close)));
        else
            code.ScanCSharp(text, start, close);
        return true;
    }

    /// <summary>The end of a control such as <c>&lt;asp:Literal runat="server" /&gt;</c>, if one starts here.</summary>
    private static int? EndOfControl(string text, int start)
    {
        var name = HtmlNames.NameAt(text, start + 1);
        if (!name.Contains(':') || !name.All(c => c == ':' || Words.IsNameChar(c)))
            return null;
        var control = text.Substring(start, Math.Min(LongestControl, text.Length - start));
        var end = 0;
        do
            end = control.IndexOf('>', end + 1);
        while (end > 0 && control[end - 1] == '%');
        if (end < 0 || !control.AsSpan(0, end).Contains("runat", StringComparison.OrdinalIgnoreCase))
            return null;
        return start + (control[end - 1] != '/' && control.IndexOf($"</{name}>", end, StringComparison.OrdinalIgnoreCase) is >= 0 and var close ? close + $"</{name}>".Length : end + 1);
    }
}
