using System.Text;

namespace Lint.Analysis;

/// <summary>
/// Applies one pass of fixes: from the top of the file down, leaving out any that touches the one before.
/// </summary>
internal static class FixApplier
{
    /// <summary>Returns the new text, with its byte-order mark, or null if there is nothing to apply.</summary>
    public static string? Apply(SourceText source, IEnumerable<LintMessage> messages, Func<LintMessage, bool> shouldFix)
    {
        var fixable = messages.Where(m => m.Fix is not null && shouldFix(m)).OrderBy(m => m.Fix!.Start).ThenBy(m => m.Fix!.End).ToList();
        if (fixable.Count == 0)
            return null;

        var text = source.Text;
        var usesCrLf = UsesOnlyCrLf(text);
        var output = new StringBuilder(text.Length + 64).Append(source.HasBom ? "\uFEFF" : "");
        var done = int.MinValue;
        LintFix? previous = null;
        foreach (var message in fixable)
        {
            var fix = message.Fix!;
            if (fix.Start <= done || fix.Start > fix.End
                || (previous is not null && MayRunTogether(text, previous, fix)))
                continue;
            if (fix.Start < 0 && fix.End >= 0 || fix.Start == 0 && fix.Text.StartsWith('\uFEFF'))
                output.Clear();
            output.Append(text.AsSpan(Clamp(done)..Clamp(fix.Start)));
            if (usesCrLf && !ChoosesLineEnds(message.RuleId))
                AppendWithCrLf(output, fix.Text);
            else
                output.Append(fix.Text);
            (done, previous) = (fix.End, fix);
        }
        return done == int.MinValue ? null : output.Append(text.AsSpan(Clamp(done))).ToString();

        int Clamp(int offset) => Math.Clamp(offset, 0, text.Length);
    }

    /// <summary>
    /// Whether two fixes, each safe beside the other's old code, may join when both apply. The second then waits for a
    /// pass in which its rule sees the first one's result.
    /// </summary>
    private static bool MayRunTogether(string text, LintFix first, LintFix second)
    {
        if (first.Start < 0 || second.End > text.Length)
            return false;
        var between = text.AsSpan(first.End..second.Start);
        if (between is "!")
            return text.AsSpan(second.End).StartsWith("--") || second.Text.StartsWith("--", StringComparison.Ordinal);

        var startsLine = false;
        var areNeighbours = Blanks.Skip(between, ref startsLine).IsEmpty;
        if (!areNeighbours || !ChangesCode(text, first) || !ChangesCode(text, second))
            return false;
        var next = Blanks.Skip(second.Text, ref startsLine);
        if (next.IsEmpty)
            next = Blanks.Skip(text.AsSpan(second.End), ref startsLine);
        var isEnded = first.Text.AsSpan().TrimEnd() is [.., ';' or ','];
        return startsLine && !isEnded && Blanks.ContinuesLine(next);
    }

    private static bool ChangesCode(string text, LintFix fix) =>
        !JsChars.IsBlank(fix.Text) || !JsChars.IsBlank(text.AsSpan(fix.Start..fix.End));

    private static bool UsesOnlyCrLf(ReadOnlySpan<char> text) =>
        text.Count("\r\n") is > 0 and var count && count == text.Count('\n');

    private static bool ChoosesLineEnds(string? ruleId) =>
        ruleId is not null && (ruleId.EndsWith("linebreak-style", StringComparison.Ordinal) || ruleId == "prettier/prettier");

    // Rules write "\n" whatever the file uses, which would leave a Windows file with mixed line ends.
    private static void AppendWithCrLf(StringBuilder output, string text)
    {
        foreach (var c in text)
        {
            if (c == '\n' && (output.Length == 0 || output[^1] != '\r'))
                output.Append('\r');
            output.Append(c);
        }
    }
}
