using System.Text;

namespace Lint.Analysis;

/// <summary>Applies one pass of fixes: from the top of the file down, leaving out any that touches the one before.</summary>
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
        foreach (var message in fixable)
        {
            var fix = message.Fix!;
            if (fix.Start <= done || fix.Start > fix.End)
                continue;
            if (fix.Start < 0 && fix.End >= 0 || fix.Start == 0 && fix.Text.StartsWith('\uFEFF'))
                output.Clear();
            output.Append(text.AsSpan(Clamp(done)..Clamp(fix.Start)));
            if (usesCrLf && !ChoosesLineEnds(message.RuleId))
                AppendWithCrLf(output, fix.Text);
            else
                output.Append(fix.Text);
            done = fix.End;
        }
        return done == int.MinValue ? null : output.Append(text.AsSpan(Clamp(done))).ToString();

        int Clamp(int offset) => Math.Clamp(offset, 0, text.Length);
    }

    private static bool UsesOnlyCrLf(ReadOnlySpan<char> text) => text.Count("\r\n") is > 0 and var count && count == text.Count('\n');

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
