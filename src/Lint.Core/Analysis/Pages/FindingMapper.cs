using Lint.Markup;

namespace Lint.Analysis;

/// <summary>Moves a script's findings to their places in its file, without those that server code causes or the fixes that would touch it.</summary>
internal sealed class FindingMapper(EmbeddedScript script, SourceText file, bool isRazor)
{
    private readonly string text = script.Source.Text;

    public LintMessage? Map(LintMessage message)
    {
        if (message.Line < 1)
            return message;
        var start = OffsetOf(message.Line, message.Column);
        var span = new TextSpan(start, message.EndLine is { } line ? Math.Max(start, OffsetOf(line, message.EndColumn ?? 1)) : start);
        if (message.ToolCode is null && IsCausedByServer(message, span) || HidesEndTag(message, span))
            return null;
        start = script.ToFile(span.Start);
        return message.At(file.PositionOf(start), message.EndLine is null ? null : file.PositionOf(Math.Max(start, script.ToFile(span.End, isEnd: true)))) with
        {
            Fix = message.Fix is { } fix ? Map(fix) : null,
            Suggestions = [.. message.Suggestions.Select(item => Map(item.Fix) is { } edit ? new LintSuggestion(item.MessageId, item.Description, edit) : null).OfType<LintSuggestion>()],
        };
    }

    private int OffsetOf(int line, int column) => Math.Clamp(script.Source.LineStart(Math.Clamp(line, 1, script.Source.LineCount)) + column - 1, 0, text.Length);

    // Without its backslash, <\/script> would end the block.
    private bool HidesEndTag(LintMessage message, TextSpan span) =>
        message.RuleId == "no-useless-escape" && span.Start > 0 && text.AsSpan(span.Start - 1) is ['<', '\\', '/' or '!', ..];

    private bool IsCausedByServer(LintMessage message, TextSpan span)
    {
        if (script.Splices.Count == 0)
            return false;
        if (message.Message.Contains(EmbeddedScript.Placeholder, StringComparison.Ordinal))
            return true;
        foreach (var splice in script.SplicesAround(span).Where(splice => splice.Server is { Kind: not ServerKind.Escape }))
        {
            var hole = splice.InScript;
            var isCause = hole.Start < span.End && span.Start < hole.End || hole.Contains(span.Start)
                ? hole.Contains(span) || MarkupRules.JudgesContent(message.RuleId) || splice.IsValue && IsOneToken(span)
                : MarkupRules.JudgesNeighbours(message.RuleId) && (hole.Start == span.End || hole.End <= span.Start && text.AsSpan(hole.End..span.Start).TrimEnd(';').IsWhiteSpace());
            if (isCause)
                return true;
        }
        return false;
    }

    private bool IsOneToken(TextSpan span) => script.Tree!.NodeAt(span.Start) is (Identifier or Literal or TemplateElement) and var node && node.End >= span.End;

    private LintFix? Map(LintFix fix)
    {
        // Rules often replace more than they change.
        var (start, end, replacement) = (Math.Clamp(fix.Start, 0, text.Length), Math.Clamp(fix.End, 0, text.Length), fix.Text.AsMemory());
        for (; start < end && replacement.Length > 0 && text[start] == replacement.Span[0]; start++)
            replacement = replacement[1..];
        for (; start < end && replacement.Length > 0 && text[end - 1] == replacement.Span[^1]; end--)
            replacement = replacement[..^1];

        // Even an edit beside server code could change where that code ends.
        var inserted = replacement.ToString();
        return start > end || script.SplicesAround(new(start, end)).Any(splice => start <= splice.InScript.End) || !IsPlainText(inserted)
            ? null
            : new LintFix(script.ToFile(start), script.ToFile(start) + end - start, inserted);
    }

    /// <summary>Whether the server and the browser will take the text as it is.</summary>
    private bool IsPlainText(string inserted)
    {
        if (isRazor && inserted.Contains('@') || inserted.Contains(EmbeddedScript.Placeholder, StringComparison.Ordinal) || inserted.Contains("<%", StringComparison.Ordinal))
            return false;
        return script.Region.Kind != ScriptKind.Handler
            ? !inserted.Contains("</", StringComparison.Ordinal)
            : !inserted.AsSpan().ContainsAny(script.Region.Quote == '\0' ? "&\"'<> \t\r\n" : $"&{script.Region.Quote}");
    }
}
