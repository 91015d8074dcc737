using System.Diagnostics;
using Lint.Configuration;
using Lint.Markup;
using Lint.Rules;

namespace Lint.Analysis;

/// <summary>Runs the rules that judge a file by its facts.</summary>
internal static class PageRuleRun
{
    public static IEnumerable<LintMessage> Run(RulePass pass, PageContext page, SourceText file)
    {
        var messages = new List<LintMessage>();
        foreach (var rule in pass.Rules.Where(rule => rule.Rule is PageRule))
        {
            var started = Stopwatch.GetTimestamp();
            messages.AddRange(((PageRule)rule.Rule!).Check(page).Select(finding => ToMessage(finding, rule, file)));
            pass.Times?.AddRule(rule.Id, Stopwatch.GetElapsedTime(started).TotalMilliseconds);
        }
        return messages;
    }

    private static LintMessage ToMessage(PageFinding finding, ConfiguredRule rule, SourceText file)
    {
        var standing = rule.Hints == HintPolicy.All ? Standing.Hint : Standing.Reported;
        var message = new LintMessage((LintSeverity)rule.Severity, finding.Message)
        {
            RuleId = rule.Id,
            MessageId = finding.MessageId,
            Standing = finding.IsWithdrawn ? Standing.Withdrawn : standing,
            Level = Math.Max(rule.Level, finding.IsNew ? AnalysisLevels.Second : AnalysisLevels.First),
            Suggestions = Suggest(finding, file) is { } suggestion ? [suggestion] : [],
        };
        return message.At(file.PositionOf(finding.Span.Start), file.PositionOf(finding.Span.End));
    }

    /// <summary>Only where the wrong name stands once, inside a string.</summary>
    private static LintSuggestion? Suggest(PageFinding finding, SourceText file)
    {
        if (finding.Correction is not var (wrong, right) || wrong.Length == 0)
            return null;
        if (!right.All(c => IdFacts.IsIdChar(c) || c == '.'))
            return null;
        var code = file.Slice(finding.Span);
        var places = Enumerable.Range(1, Math.Max(0, code.Length - wrong.Length - 1)).Where(StandsAt).ToList();
        if (places is not [var place])
            return null;
        var start = finding.Span.Start + place;
        return new("useNearest", $"Change it to '{right}'.", new LintFix(start, start + wrong.Length, right));

        bool StandsAt(int at) => code[at - 1] is '"' or '\'' or '`' or '/' or '#' or '='
            && code.AsSpan(at).StartsWith(wrong) && !IdFacts.IsIdChar(code[at + wrong.Length]);
    }
}
