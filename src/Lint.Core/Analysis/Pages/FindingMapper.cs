using Lint.Markup;

namespace Lint.Analysis;

/// <summary>
/// Moves a script's findings to their places in its file, without those that server code causes, and without the fixes
/// that are not safe there.
/// </summary>
internal sealed class FindingMapper(EmbeddedScript script, SourceText file, MarkupEdits markup, ServerProofFixes proof)
{
    private readonly string text = script.Source.Text;

    public LintMessage? Map(LintMessage message)
    {
        if (message.Line < 1)
            return message;
        var start = OffsetOf(message.Line, message.Column);
        var end = message.EndLine is { } line ? OffsetOf(line, message.EndColumn ?? 1) : start;
        var span = new TextSpan(start, Math.Max(start, end));
        if (message.ToolCode is null && IsCausedByServer(message, span) || HidesEndTag(message, span))
            return null;
        start = script.ToFile(span.Start);
        end = Math.Max(start, script.ToFile(span.End, isEnd: true));
        return message.At(file.PositionOf(start), message.EndLine is null ? null : file.PositionOf(end)) with
        {
            Fix = message.Fix is { } fix ? Map(fix, message.RuleId, span) : null,
            Suggestions = [.. message.Suggestions.Select(MapSuggestion).OfType<LintSuggestion>()],
        };

        LintSuggestion? MapSuggestion(LintSuggestion item) =>
            Map(item.Fix, message.RuleId, span) is { } edit ? new(item.MessageId, item.Description, edit) : null;
    }

    private int OffsetOf(int line, int column)
    {
        var lineStart = script.Source.LineStart(Math.Clamp(line, 1, script.Source.LineCount));
        return Math.Clamp(lineStart + column - 1, 0, text.Length);
    }

    // Without its backslash, <\/script> would end the block.
    private bool HidesEndTag(LintMessage message, TextSpan span) => message.RuleId == "no-useless-escape"
        && span.Start > 0 && text.AsSpan(span.Start - 1) is ['<', '\\', '/' or '!', ..];

    private bool IsCausedByServer(LintMessage message, TextSpan span)
    {
        if (script.Splices.Count == 0)
            return false;
        if (message.Message.Contains(EmbeddedScript.Placeholder, StringComparison.Ordinal))
            return true;
        return script.SplicesAround(span)
            .Any(splice => splice.Server is { Kind: not ServerKind.Escape } && Causes(splice, message.RuleId, span));
    }

    private bool Causes(Splice splice, string? rule, TextSpan span)
    {
        var hole = splice.InScript;
        if (hole.Start < span.End && span.Start < hole.End || hole.Contains(span.Start))
            return hole.Contains(span) || MarkupRules.JudgesContent(rule) || splice.IsValue && IsOneToken(span);
        var isJustBefore = hole.End <= span.Start && text.AsSpan(hole.End..span.Start).TrimEnd(';').IsWhiteSpace();
        return MarkupRules.JudgesNeighbours(rule) && (hole.Start == span.End || isJustBefore);
    }

    private bool IsOneToken(TextSpan span) =>
        script.Tree!.NodeAt(span.Start) is (Identifier or Literal or TemplateElement) and var node
        && node.End >= span.End;

    private LintFix? Map(LintFix fix, string? ruleId, TextSpan finding)
    {
        if (fix.Start > fix.End)
            return null;
        var range = new TextSpan(Math.Clamp(fix.Start, 0, text.Length), Math.Clamp(fix.End, 0, text.Length));
        var change = Narrow(range, fix.Text);
        if (TouchesSplice(change) || !proof.Holds(ruleId, finding, range, change))
            return null;
        var start = script.ToFile(change.Start);
        var end = start + change.End - change.Start;
        if (!markup.ReadsTheSame(new(start, end, change.Text)))
            return null;

        // The whole range keeps other fixes of the same code out of this pass.
        var from = Math.Min(start, script.ToFile(range.Start));
        var to = Math.Max(end, script.ToFile(range.End, isEnd: true));
        return new LintFix(from, to, file.Text[from..start] + change.Text + file.Text[end..to]);
    }

    // Rules often replace more than they change.
    private TextEdit Narrow(TextSpan range, ReadOnlySpan<char> replacement)
    {
        var same = replacement.CommonPrefixLength(text.AsSpan(range.Start, range.Length));
        var (start, end) = (range.Start + same, range.End);
        replacement = replacement[same..];
        for (; start < end && replacement.Length > 0 && text[end - 1] == replacement[^1]; end--)
            replacement = replacement[..^1];
        return new(start, end, replacement.ToString());
    }

    private bool TouchesSplice(TextEdit change) =>
        change.Text.Contains(EmbeddedScript.Placeholder, StringComparison.Ordinal)
        || script.SplicesAround(new(change.Start, change.End)).Any(splice => Touches(change, splice));

    // Even an edit beside server code could change where that code ends, unless a delimiter ends it.
    private bool Touches(TextEdit change, Splice splice)
    {
        var code = splice.Server?.Kind == ServerKind.Code ? file.Slice(splice.InFile) : "";
        if (change.Start == splice.InScript.End)
            return code is not ("<text>" or [.., '@', ':'] or [.., '%', '>']);
        if (change.End == splice.InScript.Start)
            return code is not ("</text>" or ['<', '%', ..]) || change.Start == change.End;
        return change.Start < splice.InScript.End;
    }
}
